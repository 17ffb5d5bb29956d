package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;

/** Reads date arguments. */
public final class Dates {
    /** The last year of a date; the first is 1. */
    public static final int LAST_YEAR = 9999;

    /** The day with a spreadsheet's serial number 0. */
    public static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    /** Spreadsheets disagree about earlier days, since some count a 29 February 1900. */
    public static final int FIRST_AGREED_SERIAL = 61;

    /** The serial number of the last day. */
    public static final int LAST_SERIAL = 2_958_465;

    private static final long MILLIS_PER_DAY = 86_400_000;

    private static final int STEPS_PER_DAY = 30;
    private static final int STEPS_PER_MOMENT = 50;

    private Dates() {}

    /** Returns the day on a date's own wall clock. */
    public static LocalDate day(Call call, Value date) {
        call.charge(STEPS_PER_DAY);
        return date.asLocalDateTime().toLocalDate();
    }

    /** Returns a date on the time line, where a local one is in the calculator's zone. */
    public static ZonedDateTime moment(Call call, Value date) {
        call.charge(STEPS_PER_MOMENT);
        return date.isZoned()
                ? date.asZonedDateTime()
                : date.asLocalDateTime().atZone(call.settings().zone());
    }

    /** Returns the present day in the calculator's zone. */
    public static LocalDate today(Call call) {
        return now(call).toLocalDate();
    }

    /** Returns the present moment in the calculator's zone. */
    public static ZonedDateTime now(Call call) {
        call.charge(STEPS_PER_MOMENT);
        return call.now().atZone(call.settings().zone());
    }

    /** Refuses a result in a year that no date has, and blames an argument for it. */
    public static void checkYear(Call call, int index, long year) {
        if (year < 1 || year > LAST_YEAR) {
            throw Complaints.invalid(
                    call, index, Message.of("calendar.date-out-of-range").with("year", LAST_YEAR));
        }
    }

    /** Returns the date of a serial number, to the millisecond, which is as far as a spreadsheet's digits go. */
    public static LocalDateTime ofSerial(Call call, int index, Num serial) {
        call.charge(STEPS_PER_MOMENT);
        Arithmetic m = Arithmetic.of(call);
        if (serial.signum() < 0 || m.compare(serial, Num.of(LAST_SERIAL + 1)) >= 0) {
            throw Complaints.invalid(
                    call, index, Message.of("calendar.serial-out-of-range").with("high", LAST_SERIAL));
        }
        if (m.compare(serial, Num.of(FIRST_AGREED_SERIAL)) < 0) {
            throw Complaints.invalid(call, index, Message.of("calendar.serial-too-early"));
        }
        call.chargeFor(serial);
        long millis = serial.toDecimal(Arithmetic.EXACT_DIGITS)
                .multiply(BigDecimal.valueOf(MILLIS_PER_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        return SERIAL_EPOCH
                .atStartOfDay()
                .plus(Duration.ofMillis(Math.min(millis, (LAST_SERIAL + 1) * MILLIS_PER_DAY - 1)));
    }

    /** Returns the TYPE failure for what is no date. A number may be a spreadsheet's, and is told how to become one. */
    public static CalculatorException notADate(Call call, int index, Message complaint, Value found) {
        return Complaints.wrongType(
                call,
                index,
                found instanceof Num ? complaint.then(Message.of("advice.serial-number")) : complaint,
                found);
    }
}
