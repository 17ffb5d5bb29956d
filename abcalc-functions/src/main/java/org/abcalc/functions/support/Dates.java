package org.abcalc.functions.support;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;

/** Reads date arguments. */
public final class Dates {
    /** The last year of a date; the first is 1. */
    public static final int LAST_YEAR = 9999;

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
}
