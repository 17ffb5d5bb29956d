package org.abcalc.rules;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * A value that the database computes for each row.
 *
 * @param sql the value; for a percent, its fraction
 * @param isPercent the rows on which it is a percent, which a choice can make differ
 * @param isDecimal whether SQL computes with it in decimals, where an integer type might overflow
 * @param constant the value, if it is the same for all rows. The SQL is then a bare parameter, or NULL.
 */
record Operand(
        Sql sql,
        Type type,
        Sql isPercent,
        boolean isDecimal,
        @Nullable Value constant) {
    private static final int MOST_DIGITS = 1000;
    private static final int WHOLE_DIGITS = 20;
    private static final int PLACES = 18;
    private static final String DECIMAL = "DECIMAL(" + (WHOLE_DIGITS + PLACES) + ", " + PLACES + ")";

    static Operand of(Sql sql, Type type) {
        return new Operand(sql, type, Sql.NEVER, false, null);
    }

    static Operand decimal(Sql sql, Sql isPercent) {
        return new Operand(sql, Type.NUMBER, isPercent, true, null);
    }

    static Operand of(Truth test) {
        if (test.equals(Truth.NULL)) {
            // A database may reduce the CASE to a NULL of no type.
            return of(Value.of(null));
        }
        Sql sql = Sql.of(
                "CASE WHEN %s THEN TRUE WHEN %s THEN FALSE END", test.exactly().whenTrue(), test.whenFalse());
        return of(sql, Type.BOOLEAN);
    }

    static Operand of(Value constant) {
        Type type = Type.of(constant);
        if (type == null) {
            throw new Untranslatable();
        }
        Sql sql = switch (type) {
            case NUMBER -> Sql.parameter(decimalOf(constant));
            case TEXT -> Sql.parameter(storable(constant.asString()));
            case BOOLEAN -> Sql.parameter(constant.asBoolean());
            case DATE -> {
                // A database rounds to microseconds.
                LocalDateTime time = constant.asLocalDateTime();
                Untranslatable.unless(time.equals(time.truncatedTo(ChronoUnit.MICROS)));
                yield Sql.parameter(Objects.requireNonNull(constant.toJava()));
            }
            case NULL -> Sql.plain("NULL");
        };
        return new Operand(sql, type, constant.kind() == Value.Kind.PERCENT ? Sql.ALWAYS : Sql.NEVER, true, constant);
    }

    private static BigDecimal decimalOf(Value number) {
        BigDecimal digits = number.asBigDecimal();
        Untranslatable.unless(digits.precision() + Math.abs((long) digits.scale()) <= MOST_DIGITS);
        BigDecimal exact = quotient(number.numerator(), number.denominator());
        return exact.setScale(Math.max(0, exact.scale()));
    }

    /** Refuses a fraction such as 1/3, which no decimal holds. */
    static BigDecimal quotient(BigInteger dividend, BigInteger divisor) {
        try {
            return new BigDecimal(dividend).divide(new BigDecimal(divisor));
        } catch (ArithmeticException e) {
            throw new Untranslatable();
        }
    }

    /** A database may refuse U+0000, and half a surrogate pair would reach it as another character. */
    private static String storable(String text) {
        Untranslatable.unless(text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE));
        return text;
    }

    /** Returns the type that two operands share. */
    static Type typeOf(Operand one, Operand other) {
        Untranslatable.unless(one.type == other.type || one.type == Type.NULL || other.type == Type.NULL);
        return one.type == Type.NULL ? other.type : one.type;
    }

    /** Returns the SQL with a type of its own, for where a database would guess that of a parameter and round it. */
    Sql typed() {
        if (constant == null || type == Type.NULL) {
            return sql;
        }
        String name = switch (type) {
            case NUMBER -> {
                Untranslatable.unless(constant.isExact()
                        && sql.parameters().get(0) instanceof BigDecimal number
                        && number.scale() <= PLACES
                        && number.precision() - number.scale() <= WHOLE_DIGITS);
                yield DECIMAL;
            }
            case TEXT -> "VARCHAR";
            case DATE -> "TIMESTAMP";
            default -> "BOOLEAN";
        };
        return Sql.of("CAST(%s AS " + name + ")", sql);
    }

    Sql isNull() {
        if (constant != null || type == Type.NULL) {
            return type == Type.NULL ? Sql.ALWAYS : Sql.NEVER;
        }
        return Sql.of("%s IS NULL", sql);
    }

    Sql isPresent() {
        return constant != null || type == Type.NULL ? isNull().otherwise() : Sql.of("%s IS NOT NULL", sql);
    }

    /** Returns this operand with null as an empty cell beside a value of a type. No date is like an empty cell. */
    Operand withBlankAs(Type other) {
        if (other == Type.DATE || other == Type.NULL || (constant != null && type != Type.NULL)) {
            return this;
        }
        if (type == Type.NULL) {
            return of(Value.of(other == Type.NUMBER ? 0 : other == Type.TEXT ? "" : false));
        }
        String blank = other == Type.NUMBER ? "0" : other == Type.TEXT ? "''" : "FALSE";
        return new Operand(Sql.of("COALESCE(%s, " + blank + ")", sql), type, isPercent, isDecimal, null);
    }
}
