package org.abcalc.core.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.jspecify.annotations.Nullable;

/** A date with a time of day: local ones count on the wall clock, zoned ones on the time line. */
public final class DateValue extends CountedValue {
    private static final long serialVersionUID = 1L;
    private static final int LAST_YEAR = 9999;

    private final LocalDateTime wallClock;
    private final @Nullable ZonedDateTime zoned;

    private DateValue(LocalDateTime wallClock, @Nullable ZonedDateTime zoned) {
        if (!isInRange(wallClock.toLocalDate())) {
            throw outOfRange();
        }
        this.wallClock = wallClock;
        this.zoned = zoned;
    }

    /** Tells whether the language has a day. */
    public static boolean isInRange(LocalDate day) {
        return day.getYear() >= 1 && day.getYear() <= LAST_YEAR;
    }

    /** Returns the start of a day, as a local date. */
    public static DateValue of(LocalDate day) {
        return of(day.atStartOfDay());
    }

    /** Returns a local date. */
    public static DateValue of(LocalDateTime local) {
        return new DateValue(local, null);
    }

    /** Returns a zoned date. */
    public static DateValue of(ZonedDateTime zoned) {
        return new DateValue(zoned.toLocalDateTime(), zoned);
    }

    /** Returns the failure for a date that the language does not have. */
    public static Failure outOfRange() {
        return Failure.value(Message.of("date.out-of-range").with("last", LAST_YEAR));
    }

    /** Adds a period, its months first. */
    public DateValue plus(PeriodValue period) {
        try {
            return zoned == null
                    ? of(wallClock
                            .plusMonths(period.months())
                            .plusSeconds(period.duration().toSeconds())
                            .plusNanos(period.duration().toNanosPart()))
                    : of(zoned.plusMonths(period.months()).plus(period.duration()));
        } catch (DateTimeException | ArithmeticException e) {
            throw outOfRange();
        }
    }

    /** Returns the date on the time line, a local one being in this zone. */
    public ZonedDateTime in(ZoneId zone) {
        return zoned == null ? wallClock.atZone(zone) : zoned;
    }

    TemporalLiteral literal() {
        return zoned == null
                ? new TemporalLiteral.Local(wallClock)
                : new TemporalLiteral.Zoned(zoned.toOffsetDateTime());
    }

    private boolean isWholeDay() {
        return wallClock.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    /** Returns the day that a local date starts, or else null. */
    public @Nullable LocalDate wholeLocalDay() {
        return zoned == null && isWholeDay() ? wallClock.toLocalDate() : null;
    }

    @Override
    public long bytes() {
        return 5 * SMALL_OBJECT;
    }

    @Override
    public Kind kind() {
        return Kind.DATE;
    }

    @Override
    public boolean isZoned() {
        return zoned != null;
    }

    @Override
    public LocalDate asLocalDate() {
        if (!isWholeDay()) {
            throw Failure.value(Message.of("date.has-time").with("date", this)).leaving();
        }
        return wallClock.toLocalDate();
    }

    @Override
    public LocalDateTime asLocalDateTime() {
        return wallClock;
    }

    @Override
    public ZonedDateTime asZonedDateTime() {
        if (zoned == null) {
            throw Failure.value(Message.of("date.has-no-zone").with("date", this))
                    .leaving();
        }
        return zoned;
    }

    @Override
    public Object toJava() {
        if (zoned != null) {
            return zoned;
        }
        return isWholeDay() ? wallClock.toLocalDate() : wallClock;
    }

    private Object identity() {
        return zoned == null ? wallClock : zoned.toInstant();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DateValue date && identity().equals(date.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return "#" + Notation.neutral(literal()) + "#";
    }
}
