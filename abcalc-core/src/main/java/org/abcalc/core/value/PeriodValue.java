package org.abcalc.core.value;

import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.jspecify.annotations.Nullable;

/** Whole months and a duration; either may be negative. */
public final class PeriodValue extends CountedValue {
    private static final long serialVersionUID = 1L;

    // Far beyond any date, and small enough that no sum or negation overflows.
    private static final long MOST_SECONDS = 1L << 60;
    private static final long SECONDS_PER_DAY = 86_400;

    private final int months;
    private final Duration duration;

    /** Creates the period, unless it is too long. */
    public PeriodValue(long months, Duration duration) {
        long seconds = duration.toSeconds();
        if (months > Integer.MAX_VALUE
                || months < -Integer.MAX_VALUE
                || seconds > MOST_SECONDS
                || seconds < -MOST_SECONDS) {
            throw tooLong();
        }
        this.months = (int) months;
        this.duration = duration;
    }

    /** Returns the failure for a period that the language does not have. */
    public static Failure tooLong() {
        return Failure.value(Message.of("period.too-long"));
    }

    /** Returns the whole months. */
    public long months() {
        return months;
    }

    /** Returns all but the months. */
    public Duration duration() {
        return duration;
    }

    /** Returns the one length that comparing needs: a whole year is 365 days, and a month left over is 30. */
    public Duration length() {
        return duration.plusDays(months / 12 * 365L + months % 12 * 30L);
    }

    /** Returns the sum, unless it is too long. */
    public PeriodValue plus(PeriodValue other) {
        return new PeriodValue(months() + other.months, duration.plus(other.duration));
    }

    /** Returns the period that goes the other way. */
    public PeriodValue negate() {
        return new PeriodValue(-months, duration.negated());
    }

    /** Tells whether it has no part of a day. */
    public boolean isWholeDays() {
        return duration.toSeconds() % SECONDS_PER_DAY == 0 && duration.toNanosPart() == 0;
    }

    TemporalLiteral literal() {
        return new TemporalLiteral.Span(months, duration);
    }

    private boolean fitsPeriod() {
        long days = duration.toDays();
        return days == (int) days && duration.equals(Duration.ofDays(days));
    }

    @Override
    public long bytes() {
        return 5 * SMALL_OBJECT;
    }

    @Override
    public Kind kind() {
        return Kind.PERIOD;
    }

    @Override
    public Duration asDuration() {
        if (months != 0) {
            throw Failure.value(Message.of("period.has-months").with("period", this))
                    .leaving();
        }
        return duration;
    }

    @Override
    public Period asPeriod() {
        if (!fitsPeriod()) {
            throw Failure.value(Message.of("period.has-time").with("period", this))
                    .leaving();
        }
        return Period.of(months / 12, months % 12, (int) duration.toDays());
    }

    @Override
    public TemporalAmount asTemporalAmount() {
        return new Amount(months, duration);
    }

    @Override
    public Object toJava() {
        if (months == 0) {
            return duration;
        }
        return fitsPeriod() ? asPeriod() : asTemporalAmount();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeriodValue period && months == period.months && duration.equals(period.duration);
    }

    @Override
    public int hashCode() {
        return 31 * months + duration.hashCode();
    }

    @Override
    public String toString() {
        return "#" + Notation.neutral(literal()) + "#";
    }

    private record Amount(int months, Duration duration) implements TemporalAmount {
        @Override
        public long get(TemporalUnit unit) {
            if (!getUnits().contains(unit)) {
                throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
            }
            return unit == ChronoUnit.MONTHS ? months : duration.get(unit);
        }

        @Override
        public List<TemporalUnit> getUnits() {
            return List.of(ChronoUnit.MONTHS, ChronoUnit.SECONDS, ChronoUnit.NANOS);
        }

        @Override
        public Temporal addTo(Temporal temporal) {
            Temporal moved = temporal.plus(Period.ofMonths(months));
            boolean wholeDays = duration.equals(Duration.ofDays(duration.toDays()));
            return wholeDays && !moved.isSupported(ChronoUnit.SECONDS)
                    ? moved.plus(duration.toDays(), ChronoUnit.DAYS)
                    : moved.plus(duration);
        }

        @Override
        public Temporal subtractFrom(Temporal temporal) {
            return new Amount(-months, duration.negated()).addTo(temporal);
        }
    }
}
