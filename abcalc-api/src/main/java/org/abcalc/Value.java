package org.abcalc;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.abcalc.internal.ListedTypes;
import org.jspecify.annotations.Nullable;

/**
 * A value of the language. Immutable, thread-safe, and serializable between JVMs that run the same version.
 *
 * <p>An accessor throws a {@link CalculatorException} rather than lose something: TYPE for a value of another kind,
 * VALUE for one that does not fit. The numeric accessors read a percent as its fraction.
 */
public abstract class Value implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_PLACES = 1_000_000;

    /** The kinds of value. */
    public enum Kind {
        /** A number of any size: {@code 1.5}. */
        NUMBER,
        /** A percent: {@code 19%}. */
        PERCENT,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        /** One code point: {@code 'a'}. */
        CHAR,
        /** Text: {@code "abc"}. */
        STRING,
        /** A date with a time of day, local or zoned: {@code #2020-12-15#}. */
        DATE,
        /** Whole months and a duration: {@code #1 year 2 hours#}. */
        PERIOD,
        /** Values in order: {@code (1; 2)}. */
        LIST,
        /** Values by name: <code>{price: 5; qty: 2}</code>. */
        RECORD,
        /** {@code null}. */
        NULL
    }

    /** The limits and the zone for values that are made without a calculator. */
    private static final class Defaults {
        static final Settings SETTINGS =
                new Settings(Calculator.builder().locale(Locale.ROOT).zone(ZoneOffset.UTC));
    }

    /** For the engine alone, which refuses values of other classes. */
    protected Value() {}

    /**
     * Converts a Java object, copying lists and maps.
     *
     * @param object null, a {@code Value}, any {@code Number} (a {@code double} or {@code float} means its shortest
     *     decimal), {@code CharSequence}, {@code Character}, {@code Boolean}, enum (as its name), {@code java.time}
     *     date, time or amount, {@code java.util.Date} or {@code Calendar}, or (as text) {@code UUID}, {@code
     *     Currency}, {@code Locale} or {@code URI}; or a collection, array, {@code Map}, record or {@code Optional} of
     *     those. A calculator also takes its {@linkplain Calculator.Builder#beans(Class...) beans} and {@linkplain
     *     Calculator.Builder#convert(Class, Converter) converted types} wherever it takes these.
     * @throws CalculatorException for any other object, NaN, an infinity, or a structure beyond the default limits
     */
    public static Value of(@Nullable Object object) {
        return of(object, ListedTypes.NONE);
    }

    static Value of(@Nullable Object object, ListedTypes types) {
        return Engines.engine().valueOf(object, Defaults.SETTINGS, types);
    }

    /** Returns a percent: {@code Value.percent(19)} is {@code 19%}. */
    public static Value percent(Number amount) {
        return Engines.engine().percent(Objects.requireNonNull(amount, "amount"), Defaults.SETTINGS);
    }

    /** Returns a number that is marked as rounded, so that {@link #isExact()} is false for what is computed from it. */
    public static Value approximate(BigDecimal number) {
        return Engines.engine().approximate(number, Defaults.SETTINGS);
    }

    /** Returns the kind. */
    public abstract Kind kind();

    /** Tells whether this is the null value. */
    public final boolean isNull() {
        return kind() == Kind.NULL;
    }

    /** Returns false for a number or percent that was rounded to the precision, and for a list or record with one. */
    public boolean isExact() {
        return true;
    }

    /** Tells whether this is a date on the time line, rather than a local date or something else. */
    public boolean isZoned() {
        return false;
    }

    /** Returns the number of items in a list, fields in a record, or code points in a string or char. */
    public int size() {
        throw Engines.engine().hasNoSize(kind());
    }

    /** Returns a number without trailing zeros. A fraction such as 1/3 is rounded to the calculator's precision. */
    public BigDecimal asBigDecimal() {
        throw isNot(Kind.NUMBER);
    }

    /** Returns a number with the given number of decimal places, rounded half up: 19.9 to 2 places is {@code 19.90}. */
    public final BigDecimal asBigDecimal(int places) {
        return asBigDecimal(places, RoundingMode.HALF_UP);
    }

    /**
     * Returns a number with the given number of decimal places. A fraction such as 1/3 is rounded once, from its exact
     * value.
     *
     * @param places the scale of the result; a negative one rounds to tens, hundreds and so on. A scale beyond a million,
     *     positive or negative, is a LIMIT error unless the number itself is about that long.
     * @param rounding how to round. With {@link RoundingMode#UNNECESSARY}, a number of more places is a VALUE error.
     */
    public final BigDecimal asBigDecimal(int places, RoundingMode rounding) {
        Objects.requireNonNull(rounding, "rounding");
        BigInteger numerator = numerator();
        BigInteger denominator = denominator();
        // A calculator with a higher maxDigits can have made a number that needs more.
        long most = Math.max(MOST_PLACES, (places < 0 ? numerator : denominator).bitLength());
        if (Math.abs((long) places) > most) {
            throw Engines.engine().tooManyDigits(most);
        }
        try {
            return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, rounding);
        } catch (ArithmeticException e) {
            throw Engines.engine().doesNotFitPlaces(places);
        }
    }

    /** Returns a whole number. */
    public BigInteger asBigInteger() {
        throw isNot(Kind.NUMBER);
    }

    /** Returns a whole number that fits a {@code long}. */
    public long asLong() {
        BigInteger whole = asBigInteger();
        if (whole.bitLength() >= Long.SIZE) {
            throw Engines.engine().doesNotFit(long.class);
        }
        return whole.longValue();
    }

    /** Returns a whole number that fits an {@code int}. */
    public final int asInt() {
        long whole = asLong();
        if (whole != (int) whole) {
            throw Engines.engine().doesNotFit(int.class);
        }
        return (int) whole;
    }

    /** Returns the nearest {@code double}, unless the number is too large or too small for one. */
    public double asDouble() {
        BigDecimal number = asBigDecimal();
        double nearest = number.doubleValue();
        if (Double.isInfinite(nearest) || (nearest == 0 && number.signum() != 0)) {
            throw Engines.engine().doesNotFit(double.class);
        }
        return nearest;
    }

    /** Returns the numerator of a number in lowest terms, with the number's sign. */
    public BigInteger numerator() {
        throw isNot(Kind.NUMBER);
    }

    /** Returns the positive denominator of a number in lowest terms. */
    public BigInteger denominator() {
        throw isNot(Kind.NUMBER);
    }

    /** Returns a boolean. A whole number is true unless it is zero. */
    public boolean asBoolean() {
        throw isNot(Kind.BOOLEAN);
    }

    /** Returns the text of a string or char. {@link #toString()} and {@link Calculator#format} print any value. */
    public String asString() {
        throw isNot(Kind.STRING);
    }

    /** Returns a date whose time of day is midnight. For the day of any date, use {@link #asLocalDateTime()}. */
    public LocalDate asLocalDate() {
        throw isNot(Kind.DATE);
    }

    /** Returns what the wall clock shows at a date; for a zoned one, in its own zone. */
    public LocalDateTime asLocalDateTime() {
        throw isNot(Kind.DATE);
    }

    /** Returns a zoned date. */
    public ZonedDateTime asZonedDateTime() {
        throw isNot(Kind.DATE);
    }

    /** Returns the moment of a zoned date. */
    public final Instant asInstant() {
        return asZonedDateTime().toInstant();
    }

    /** Returns a period that has no months. */
    public Duration asDuration() {
        throw isNot(Kind.PERIOD);
    }

    /** Returns a period of whole months and days. */
    public Period asPeriod() {
        throw isNot(Kind.PERIOD);
    }

    /** Returns any period, in the units {@code MONTHS}, {@code SECONDS} and {@code NANOS} (0 to 999,999,999). */
    public TemporalAmount asTemporalAmount() {
        throw isNot(Kind.PERIOD);
    }

    /** Returns the items of a list, unmodifiable. */
    public List<Value> asList() {
        throw isNot(Kind.LIST);
    }

    /** Returns the fields of a record in order, unmodifiable. */
    public Map<String, Value> asMap() {
        throw isNot(Kind.RECORD);
    }

    /**
     * Returns the plain Java object: {@code BigDecimal} for a number or a percent's fraction; {@code Boolean}; {@code
     * String} for a string or char; {@code LocalDate} for a local date at midnight, else {@code LocalDateTime} or
     * {@code ZonedDateTime}; {@code Duration} for a period without months, else {@code Period} or, if it has both months
     * and hours, a {@code TemporalAmount}; a {@code List} or {@code Map} of such objects; or null.
     */
    public abstract @Nullable Object toJava();

    /**
     * Returns the content for a JSON library. It is what {@link #toJava()} gives, but with ISO 8601 text for a date or a
     * period, and the name for an enum that is listed as a bean. Jackson 2 and 3 use this by themselves.
     */
    @JsonValue
    public final @Nullable Object toPlainData() {
        return Engines.engine().plainData(this);
    }

    /** Tells whether the other is a value of the same kind with the same content. 1.50 equals 1.5. */
    @Override
    public abstract boolean equals(@Nullable Object other);

    @Override
    public abstract int hashCode();

    /** Returns a literal in neutral notation, which reads back as this value (a fraction, to the precision). */
    @Override
    public abstract String toString();

    private CalculatorException isNot(Kind wanted) {
        return Engines.engine().wrongKind(wanted, kind());
    }
}
