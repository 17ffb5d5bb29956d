package org.abcalc.core.operator;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.PeriodValue;

/** Sums, differences, multiples and ratios of dates and periods. */
final class DateArithmetic {
    private static final int STEPS = 30;
    private static final int NANO_PLACES = 9;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final Num LARGEST_PART = Num.of(1L << 61);

    // A period has at most 28 digits, so this many keep its nanoseconds whatever the calculator's precision.
    private static final int WORKING_DIGITS = 60;

    private DateArithmetic() {}

    static Value add(Value left, Value right, boolean subtracts, Context context) {
        context.charge(isInDays(left, right) ? Costs.DAYS : STEPS);
        if (right instanceof PeriodValue period) {
            PeriodValue signed = subtracts ? period.negate() : period;
            if (left instanceof DateValue date) {
                return date.plus(signed);
            }
            if (left instanceof PeriodValue first) {
                return first.plus(signed);
            }
        }
        if (right instanceof DateValue date) {
            if (!subtracts && left instanceof PeriodValue period) {
                return date.plus(period);
            }
            if (subtracts && left instanceof DateValue end) {
                return new PeriodValue(0, between(date, end, context));
            }
        }
        throw Kinds.mismatch(subtracts ? Message.of("operator.subtract") : Message.of("operator.add"), left, right);
    }

    private static boolean isInDays(Value left, Value right) {
        return Kinds.isDay(left) ? Kinds.isDay(right) || isWholeDays(right) : isWholeDays(left) && Kinds.isDay(right);
    }

    private static boolean isWholeDays(Value value) {
        return value instanceof PeriodValue period && period.isWholeDays();
    }

    static Duration between(DateValue start, DateValue end, Context context) {
        if (!start.isZoned() && !end.isZoned()) {
            LocalDateTime first = start.asLocalDateTime();
            LocalDateTime last = end.asLocalDateTime();
            long days = last.toLocalDate().toEpochDay() - first.toLocalDate().toEpochDay();
            return Duration.ofSeconds(
                    days * SECONDS_PER_DAY,
                    last.toLocalTime().toNanoOfDay() - first.toLocalTime().toNanoOfDay());
        }
        ZoneId zone = context.settings().zone();
        // Not Duration.between, which overflows and recovers through an exception beyond 292 years.
        ZonedDateTime from = start.in(zone);
        ZonedDateTime to = end.in(zone);
        return Duration.ofSeconds(to.toEpochSecond() - from.toEpochSecond(), to.getNano() - from.getNano());
    }

    /** Multiplies or divides. Months stay months if they stay whole; else the period takes its one length. */
    static PeriodValue scale(PeriodValue period, Num factor, boolean divides, Arithmetic arithmetic) {
        Arithmetic m = arithmetic.withPrecision(WORKING_DIGITS);
        m.charge(4L * STEPS);
        Num months = scaled(Num.of(period.months()), factor, divides, m);
        boolean keepsMonths = m.isWhole(months);
        Num seconds = scaled(seconds(keepsMonths ? period.duration() : period.length()), factor, divides, m);
        BigDecimal rounded =
                m.round(seconds, NANO_PLACES, RoundingMode.HALF_EVEN).decimal();
        BigDecimal whole = rounded.setScale(0, RoundingMode.FLOOR);
        return new PeriodValue(
                keepsMonths ? months.asLong() : 0,
                Duration.ofSeconds(
                        whole.longValueExact(),
                        rounded.subtract(whole).movePointRight(NANO_PLACES).longValueExact()));
    }

    private static Num scaled(Num part, Num factor, boolean divides, Arithmetic m) {
        Num result = divides ? m.divide(part, factor) : m.multiply(part, factor);
        if (m.compare(result.abs(), LARGEST_PART) > 0) {
            throw PeriodValue.tooLong();
        }
        return result;
    }

    /** Divides two periods. Months by months need no length: a year is twelve of them. */
    static Num ratio(PeriodValue dividend, PeriodValue divisor, Arithmetic m) {
        m.charge(STEPS);
        if (dividend.duration().isZero() && divisor.duration().isZero()) {
            return m.divide(Num.of(dividend.months()), Num.of(divisor.months()));
        }
        return m.divide(seconds(dividend.length()), seconds(divisor.length()));
    }

    private static Num seconds(Duration duration) {
        if (duration.getNano() == 0) {
            return Num.of(duration.toSeconds());
        }
        return Num.of(
                BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), NANO_PLACES)));
    }
}
