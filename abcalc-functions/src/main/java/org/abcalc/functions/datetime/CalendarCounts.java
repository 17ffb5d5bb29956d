package org.abcalc.functions.datetime;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.LongUnaryOperator;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.functions.support.Dates;

/** Counts days, months or years: n of them are complete once the first date, moved by n, is reached. */
final class CalendarCounts {
    private static final int STEPS_PER_COUNT = 25;
    private static final int STEPS_PER_ZONED_COUNT = 150;

    private CalendarCounts() {}

    /** Returns the complete units from one date to another, on the wall clock of the first. */
    static long between(Call call, Value from, Value to, ChronoUnit unit) {
        LocalDateTime start = from.asLocalDateTime();
        if (!from.isZoned() && !to.isZoned()) {
            call.charge(STEPS_PER_COUNT);
            LocalDateTime end = to.asLocalDateTime();
            long estimate = unit.between(start, end);
            // Without a zone, all days are equally long.
            return unit == ChronoUnit.DAYS ? estimate : settle(estimate, n -> end.compareTo(start.plus(n, unit)));
        }
        call.charge(STEPS_PER_ZONED_COUNT);
        ZonedDateTime first = Dates.moment(call, from);
        ZoneId zone = first.getZone();
        ZonedDateTime end = Dates.moment(call, to).withZoneSameInstant(zone);
        return settle(unit.between(start, end.toLocalDateTime()), n -> {
            ZonedDateTime moved =
                    from.isZoned() ? first.plus(n, unit) : start.plus(n, unit).atZone(zone);
            return end.toInstant().compareTo(moved.toInstant());
        });
    }

    /**
     * Corrects an estimate, which can be off by one at the end of a month or at a clock change.
     *
     * @param endAgainst compares the end with the start moved by so many units
     */
    private static long settle(long estimate, LongUnaryOperator endAgainst) {
        int direction = Long.signum(endAgainst.applyAsLong(0));
        if (direction == 0) {
            return 0;
        }
        long count = Long.signum(estimate) == direction ? estimate : 0;
        while (Long.signum(endAgainst.applyAsLong(count + direction)) != -direction) {
            count += direction;
        }
        while (Long.signum(endAgainst.applyAsLong(count)) == -direction) {
            count -= direction;
        }
        return count;
    }
}
