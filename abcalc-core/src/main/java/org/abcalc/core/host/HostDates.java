package org.abcalc.core.host;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Calendar;
import java.util.Date;
import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Converts Java's dates, times and amounts of time. */
final class HostDates {
    private static final int STEPS = 30;
    private static final int STEPS_PER_UNIT = 1500;

    private HostDates() {}

    /** Converts an {@link Instant}, an {@link OffsetDateTime} or a {@link ZonedDateTime}. */
    static Value moment(Object object, Context context) {
        context.charge(STEPS);
        try {
            if (object instanceof Instant instant) {
                return inOwnZone(instant, context);
            }
            return DateValue.of(
                    object instanceof OffsetDateTime date ? date.toZonedDateTime() : (ZonedDateTime) object);
        } catch (DateTimeException | ArithmeticException e) {
            throw DateValue.outOfRange();
        }
    }

    /** Converts the other kinds, and returns null for any other object. */
    static @Nullable Value convert(Object object, Context context) {
        context.charge(STEPS);
        try {
            return object instanceof TemporalAmount amount ? period(amount, context) : date(object, context);
        } catch (DateTimeException | ArithmeticException e) {
            throw object instanceof TemporalAmount ? PeriodValue.tooLong() : DateValue.outOfRange();
        }
    }

    private static @Nullable Value date(Object object, Context context) {
        if (object instanceof ChronoLocalDate date) {
            return DateValue.of(LocalDate.from(date).atStartOfDay());
        }
        if (object instanceof ChronoLocalDateTime<?> date) {
            return DateValue.of(LocalDateTime.from(date));
        }
        if (object instanceof ChronoZonedDateTime<?> date) {
            return DateValue.of(ZonedDateTime.from(date));
        }

        if (object instanceof Instant instant) {
            return inOwnZone(instant, context);
        }
        if (object instanceof LocalTime time) {
            return new PeriodValue(0, Duration.ofNanos(time.toNanoOfDay()));
        }
        if (object instanceof YearMonth month) {
            return DateValue.of(month.atDay(1).atStartOfDay());
        }
        if (object instanceof Year year) {
            return Num.of(year.getValue());
        }
        if (object instanceof ZoneId zone) {
            return new Text(zone.getId());
        }
        if (object instanceof Calendar calendar) {
            return DateValue.of(LegacyDates.modern(calendar));
        }
        return object instanceof Date date ? date(LegacyDates.modern(date), context) : null;
    }

    private static DateValue inOwnZone(Instant instant, Context context) {
        return DateValue.of(instant.atZone(context.settings().zone()));
    }

    private static PeriodValue period(TemporalAmount amount, Context context) {
        if (amount instanceof Duration duration) {
            return new PeriodValue(0, duration);
        }
        if (amount instanceof Period period) {
            return new PeriodValue(period.toTotalMonths(), Duration.ofDays(period.get(ChronoUnit.DAYS)));
        }
        long months = 0;
        Duration duration = Duration.ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            context.charge(STEPS_PER_UNIT);
            long count = amount.get(unit);
            long monthsInUnit = unit.getDuration().dividedBy(ChronoUnit.MONTHS.getDuration());
            if (monthsInUnit > 0) {
                months = Math.addExact(months, Math.multiplyExact(count, monthsInUnit));
            } else {
                duration = duration.plus(unit.getDuration().multipliedBy(count));
            }
        }
        return new PeriodValue(months, duration);
    }
}
