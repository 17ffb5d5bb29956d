package org.abcalc.functions.spreadsheet;

import static org.abcalc.functions.support.Dates.FIRST_AGREED_SERIAL;
import static org.abcalc.functions.support.Dates.LAST_SERIAL;
import static org.abcalc.functions.support.Dates.SERIAL_EPOCH;

import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Values;

/** Reads a date in the forms that a spreadsheet takes: as a date, as text, or as a serial number that counts days. */
final class SerialDates {

    private static final int STEPS_PER_DATE = 150;

    private SerialDates() {}

    /** Returns the days since the epoch on a date's own wall clock, or the days in a period. */
    static Num serial(Call call, Value temporal) {
        call.charge(STEPS_PER_DATE);
        Object length = temporal.kind() == Value.Kind.DATE ? sinceEpoch(temporal.asLocalDateTime()) : temporal;
        return (Num) call.divide(length, Duration.ofDays(1));
    }

    // Duration.between is slow for dates that are centuries apart, where it catches an overflow.
    private static Duration sinceEpoch(LocalDateTime date) {
        return Duration.ofDays(date.toLocalDate().toEpochDay() - SERIAL_EPOCH.toEpochDay())
                .plusNanos(date.toLocalTime().toNanoOfDay());
    }

    /** Returns the serial number of a day that a function computed from an argument. */
    static long serial(Call call, int index, LocalDate day) {
        long serial = day.toEpochDay() - SERIAL_EPOCH.toEpochDay();
        requireAgreed(call, index, serial);
        return serial;
    }

    /** Tells whether an argument is given as a serial number. */
    static boolean isSerial(Call call, int index) {
        Value value = call.value(index);
        if (Values.isText(value)) {
            return call.settings().numbersFromText() && EnteredText.number(call, Values.text(call, value)) != null;
        }
        return value.isNull() || Values.isNumeric(value);
    }

    /** Returns an argument's day, for a function that looks at its year, month or day of the month. */
    static LocalDate calendarDay(Call call, int index) {
        LocalDate day = countedDay(call, index);
        if (isSerial(call, index)) {
            requireAgreed(call, index, day.toEpochDay() - SERIAL_EPOCH.toEpochDay());
        }
        return day;
    }

    /** Returns an argument's day, for a function that only counts days, about which spreadsheets always agree. */
    static LocalDate countedDay(Call call, int index) {
        if (isSerial(call, index)) {
            return day(call, index, Cells.number(call, index));
        }
        Value value = call.value(index);
        if (Values.isText(value)) {
            String text = Values.text(call, value);
            value = EnteredText.temporal(call, text);
            if (value == null || value.kind() != Value.Kind.DATE) {
                throw Complaints.invalid(
                        call, index, Message.of("calendar.not-date-text").with("text", Values.shortened(text)));
            }
        }
        if (value.kind() != Value.Kind.DATE) {
            throw Complaints.wrongType(call, index, Message.of("argument.not-date"), value);
        }
        return Dates.day(call, value);
    }

    /** Returns the day of a serial number. */
    static LocalDate day(Call call, int index, Num serial) {
        call.charge(STEPS_PER_DATE);
        Arithmetic m = Arithmetic.of(call);
        if (serial.signum() < 0 || m.compare(serial, Num.of(LAST_SERIAL + 1)) >= 0) {
            throw Complaints.invalid(
                    call, index, Message.of("calendar.serial-out-of-range").with("high", LAST_SERIAL));
        }
        return SERIAL_EPOCH.plusDays(
                Math.min(m.round(serial, 0, RoundingMode.DOWN).asLong(), LAST_SERIAL));
    }

    /** Refuses a serial number whose place in the calendar differs between spreadsheets. */
    static void requireAgreed(Call call, int index, long serial) {
        if (serial < FIRST_AGREED_SERIAL) {
            throw Complaints.invalid(call, index, Message.of("calendar.serial-too-early"));
        }
    }
}
