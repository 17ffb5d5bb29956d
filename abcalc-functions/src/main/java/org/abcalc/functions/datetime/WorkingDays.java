package org.abcalc.functions.datetime;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Arguments;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Counts Mondays to Fridays by numbering them in a row, so that the distance costs nothing. */
final class WorkingDays {
    private static final int HOLIDAYS = 2;
    // Day 0 of the epoch is a Thursday.
    private static final int DAYS_AFTER_MONDAY = 3;
    private static final int BYTES_PER_HOLIDAY = 64;
    private static final int STEPS_PER_CALL = 100;
    private static final int STEPS_PER_HOLIDAY = 40;

    private WorkingDays() {}

    /** The body of Workday. */
    static @Nullable LocalDate later(Call call) {
        NavigableSet<Long> holidays = holidays(call);
        if (holidays == null) {
            return null;
        }
        LocalDate start = Dates.day(call, call.value(0));
        int days = Arguments.clampedInt(call, 1);
        if (days == 0) {
            return start;
        }
        int direction = Integer.signum(days);
        long origin = days > 0 ? latest(start) : earliest(start);
        long target = origin + days;
        for (long holiday : days > 0
                ? holidays.tailSet(origin, false)
                : holidays.headSet(origin, false).descendingSet()) {
            if ((target - holiday) * direction >= 0) {
                target += direction;
            }
        }
        LocalDate day =
                LocalDate.ofEpochDay(Math.floorDiv(target, 5) * 7 + Math.floorMod(target, 5) - DAYS_AFTER_MONDAY);
        Dates.checkYear(call, 1, day.getYear());
        return day;
    }

    /** The body of NetworkDays. */
    static @Nullable Long count(Call call) {
        NavigableSet<Long> holidays = holidays(call);
        if (holidays == null) {
            return null;
        }
        LocalDate from = Dates.day(call, call.value(0));
        LocalDate to = Dates.day(call, call.value(1));
        return from.isAfter(to) ? -count(to, from, holidays) : count(from, to, holidays);
    }

    private static long count(LocalDate from, LocalDate to, NavigableSet<Long> holidays) {
        long first = earliest(from);
        long end = latest(to) + 1;
        return end - first - holidays.subSet(first, end).size();
    }

    /** The number of the first weekday on or after a day. */
    private static long earliest(LocalDate day) {
        long days = day.toEpochDay() + DAYS_AFTER_MONDAY;
        return Math.floorDiv(days, 7) * 5 + Math.min(Math.floorMod(days, 7), 5);
    }

    /** The number of the last weekday on or before a day. */
    private static long latest(LocalDate day) {
        return earliest(day.plusDays(1)) - 1;
    }

    /** The numbers of the holidays that fall on weekdays, or null if a holiday is null. */
    private static @Nullable NavigableSet<Long> holidays(Call call) {
        call.charge(STEPS_PER_CALL);
        NavigableSet<Long> numbers = new TreeSet<>();
        if (!call.has(HOLIDAYS)) {
            return numbers;
        }
        Value given = call.value(HOLIDAYS);
        List<Value> holidays = given.kind() == Value.Kind.LIST ? given.asList() : List.of(given);
        Allocations.list(call, holidays.size(), BYTES_PER_HOLIDAY);
        for (Value holiday : holidays) {
            call.charge(STEPS_PER_HOLIDAY);
            if (Values.isBlank(call, holiday)) {
                continue;
            }
            if (holiday.isNull()) {
                return null;
            }
            if (holiday.kind() != Value.Kind.DATE) {
                throw Dates.notADate(call, HOLIDAYS, Message.of("argument.not-date-or-dates"), holiday);
            }
            LocalDate day = Dates.day(call, holiday);
            if (earliest(day) == latest(day)) {
                numbers.add(earliest(day));
            }
        }
        return numbers;
    }
}
