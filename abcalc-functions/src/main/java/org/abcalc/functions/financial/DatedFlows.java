package org.abcalc.functions.financial;

import static org.abcalc.functions.support.Domains.atLeast;
import static org.abcalc.functions.support.Domains.requireLength;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.PowerSum;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;

/** Cash flows on calendar days, discounted over years of 365 days. */
final class DatedFlows {
    private static final int DAYS_IN_YEAR = 365;
    private static final int STEPS_PER_FLOW = 120;
    private static final int BYTES_PER_FLOW = 300;

    private final NavigableMap<Long, Real> byDay = new TreeMap<>();

    /** Flows whole years apart have an exact sum, so each day of the year is summed on its own. */
    private final NavigableMap<Long, NavigableMap<Long, Real>> byDayOfYear = new TreeMap<>();

    /** The most days that divide the year and all distances. */
    private long unit = DAYS_IN_YEAR;

    private final boolean startsWithEarliest;

    /** Reads the argument with the amounts, and the next one with their dates. */
    DatedFlows(Call call, Reals reals, int index) {
        List<Num> amounts = atLeast(call, index, 1);
        List<Value> dates = call.asList(index + 1);
        requireLength(call, index + 1, dates.size(), amounts.size());
        call.charge((long) STEPS_PER_FLOW * dates.size());
        call.reserve((long) BYTES_PER_FLOW * dates.size());
        long[] days =
                dates.stream().mapToLong(date -> day(call, index + 1, date)).toArray();
        long start = Arrays.stream(days).min().orElseThrow();
        startsWithEarliest = days[0] == start;
        for (int i = 0; i < days.length; i++) {
            byDay.merge(days[i] - start, reals.of(amounts.get(i)), Real::plus);
        }
        byDay.forEach((day, amount) -> {
            unit = Longs.gcd(unit, day);
            byDayOfYear
                    .computeIfAbsent(day % DAYS_IN_YEAR, unused -> new TreeMap<>())
                    .put(day - day % DAYS_IN_YEAR, amount);
        });
    }

    private static long day(Call call, int index, Value date) {
        if (date.kind() != Value.Kind.DATE) {
            throw Dates.notADate(call, index, Message.of("argument.not-dates"), date);
        }
        return date.asLocalDateTime().toLocalDate().toEpochDay();
    }

    boolean startsWithEarliest() {
        return startsWithEarliest;
    }

    /** Returns each day's total, in order of time, with the units since the earliest day as its exponent. */
    List<PowerSum.Term> terms() {
        return byDay.entrySet().stream()
                .map(flow -> new PowerSum.Term(flow.getValue(), flow.getKey() / unit))
                .toList();
    }

    long unitsPerYear() {
        return DAYS_IN_YEAR / unit;
    }

    /** Returns the worth on the earliest day, for a yearly growth factor. */
    Real presentValue(Real growth) {
        Real yearly = growth.inverse();
        Real perUnit = yearly.power(growth.reals().of(unit).over(DAYS_IN_YEAR));
        return discounted(byDayOfYear, unit, perUnit, years -> discounted(years, DAYS_IN_YEAR, yearly, flow -> flow));
    }

    /** Horner's rule, for a factor that discounts so many days. */
    private static <T> Real discounted(NavigableMap<Long, T> flows, long days, Real factor, Function<T, Real> amount) {
        Real sum = factor.reals().of(0);
        long later = flows.lastKey();
        for (Map.Entry<Long, T> flow : flows.descendingMap().entrySet()) {
            sum = sum.times(factor.power((later - flow.getKey()) / days)).plus(amount.apply(flow.getValue()));
            later = flow.getKey();
        }
        return sum.times(factor.power(later / days));
    }
}
