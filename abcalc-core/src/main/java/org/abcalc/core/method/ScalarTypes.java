package org.abcalc.core.method;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/** The Java types for numbers, booleans, text, dates and periods. */
final class ScalarTypes {
    private static final int UUID_LENGTH = 36;
    private static final Map<Class<?>, JavaType> TYPES = new HashMap<>();

    // Of overloads, the one that comes first here wins, so that nothing is lost that need not be.
    static {
        add(BigDecimal.class, ValueType.NUMBER, "number", (value, index, call) -> value.asBigDecimal());
        add(Number.class, ValueType.NUMBER, "number", (value, index, call) -> value.asBigDecimal());
        add(BigInteger.class, ValueType.INTEGER, "number", or(Value::asBigInteger, Message.of("argument.not-whole")));
        narrow(BigInteger.class, value -> number(value).isWhole());
        addWhole(Long.class, Long.MIN_VALUE, Long.MAX_VALUE, whole -> whole);
        addWhole(Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE, whole -> (int) whole);
        addWhole(Short.class, Short.MIN_VALUE, Short.MAX_VALUE, whole -> (short) whole);
        addWhole(Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE, whole -> (byte) whole);
        add(Double.class, ValueType.NUMBER, "number", or(Value::asDouble, Message.of("method.not-double")));
        add(Float.class, ValueType.NUMBER, "number", or(ScalarTypes::asFloat, Message.of("method.not-float")));
        add(Boolean.class, ValueType.BOOLEAN, "condition", (value, index, call) -> call.isTrue(value));
        add(String.class, ValueType.STRING, "text", (value, index, call) -> value.asString());
        add(CharSequence.class, ValueType.STRING, "text", (value, index, call) -> value.asString());
        add(Character.class, ValueType.CHAR, "char", or(ScalarTypes::asChar, Message.of("method.not-char")));
        add(UUID.class, ValueType.STRING, "uuid", or(ScalarTypes::asUuid, Message.of("method.not-uuid")));
        add(
                Currency.class,
                ValueType.STRING,
                "currency",
                or(value -> Currency.getInstance(value.asString()), Message.of("method.not-currency")));
        add(
                Locale.class,
                ValueType.STRING,
                "locale",
                or(
                        value -> new Locale.Builder()
                                .setLanguageTag(value.asString())
                                .build(),
                        Message.of("method.not-locale")));
        add(
                URI.class,
                ValueType.STRING,
                "uri",
                or(value -> URI.create(value.asString()), Message.of("method.not-uri")));
        add(LocalDate.class, ValueType.DATE, "date", or(Value::asLocalDate, Message.of("method.not-day")));
        narrow(LocalDate.class, value -> value.toJava() instanceof LocalDate);
        add(LocalDateTime.class, ValueType.DATE, "date", (value, index, call) -> value.asLocalDateTime());
        narrow(LocalDateTime.class, value -> !value.isZoned());
        add(ZonedDateTime.class, ValueType.DATE, "date", (value, index, call) -> moment(value, call));
        add(
                OffsetDateTime.class,
                ValueType.DATE,
                "date",
                (value, index, call) -> moment(value, call).toOffsetDateTime());
        add(
                Instant.class,
                ValueType.DATE,
                "date",
                (value, index, call) -> moment(value, call).toInstant());
        add(Duration.class, ValueType.PERIOD, "period", or(Value::asDuration, Message.of("method.not-duration")));
        narrow(Duration.class, value -> value.toJava() instanceof Duration);
        add(Period.class, ValueType.PERIOD, "period", or(Value::asPeriod, Message.of("method.not-whole-days")));
    }

    private ScalarTypes() {}

    /** Returns the type for a class, if it is one of these. */
    static @Nullable JavaType of(Class<?> type) {
        return type.isEnum() ? ofEnum(type) : TYPES.get(boxed(type));
    }

    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static JavaType ofEnum(Class<?> type) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
        return JavaType.of(
                ValueType.STRING,
                JavaTypes.nounFor(type),
                TYPES.size(),
                value -> Kinds.isText(Kinds.byName(value)),
                (value, index, call) -> {
                    String name = value.asString();
                    String spelling = constants.containsKey(name) ? name : Names.find(name, constants.keySet(), call);
                    if (spelling == null) {
                        throw Complaints.invalid(
                                call,
                                index,
                                Message.of("method.not-constant").with("choices", List.copyOf(constants.keySet())));
                    }
                    return constants.get(spelling);
                });
    }

    private static void add(Class<?> type, ValueType declared, String noun, JavaType.Reader reader) {
        TYPES.put(type, JavaType.of(declared, noun, TYPES.size(), value -> isOf(declared, value), reader));
    }

    private static void narrow(Class<?> type, Predicate<Value> test) {
        TYPES.put(type, Objects.requireNonNull(TYPES.get(type)).onlyIf(test));
    }

    private static void addWhole(Class<?> type, long least, long most, LongFunction<Object> box) {
        Num from = Num.of(least);
        Num to = Num.of(most);
        Predicate<Value> fits = value -> {
            Num number = number(value);
            return number.compareTo(from) >= 0 && number.compareTo(to) <= 0 && number.isWhole();
        };
        add(type, ValueType.INTEGER, "number", (value, index, call) -> {
            if (!fits.test(value)) {
                throw Complaints.invalid(
                        call,
                        index,
                        Message.of("method.out-of-range").with("least", least).with("most", most));
            }
            return box.apply(value.asLong());
        });
        narrow(type, fits);
    }

    private static boolean isOf(ValueType declared, Value value) {
        return switch (declared) {
            case NUMBER, INTEGER -> Kinds.numeric(value) != null;
            case BOOLEAN -> Kinds.truth(value) != null;
            case CHAR -> Kinds.isText(value) && value.size() == 1;
            case STRING -> Kinds.isText(value);
            case DATE -> value.kind() == Value.Kind.DATE;
            default -> value.kind() == Value.Kind.PERIOD;
        };
    }

    /** Returns the reader that uses an accessor, and states a requirement if that refuses the value. */
    private static JavaType.Reader or(Function<Value, Object> accessor, Message requirement) {
        return (value, index, call) -> {
            try {
                return accessor.apply(value);
            } catch (CalculatorException | IllegalArgumentException | IllformedLocaleException refused) {
                throw Complaints.invalid(call, index, requirement);
            }
        };
    }

    private static Num number(Value value) {
        return Objects.requireNonNull(Kinds.numeric(value));
    }

    private static float asFloat(Value value) {
        BigDecimal number = value.asBigDecimal();
        float nearest = number.floatValue();
        if (Float.isInfinite(nearest) || (nearest == 0 && number.signum() != 0)) {
            throw new IllegalArgumentException();
        }
        return nearest;
    }

    private static char asChar(Value value) {
        if (value.asString().length() != 1) {
            throw new IllegalArgumentException();
        }
        return value.asString().charAt(0);
    }

    /** The JDK also reads shortened forms such as 1-2-3-4-5. */
    private static UUID asUuid(Value value) {
        if (value.size() != UUID_LENGTH) {
            throw new IllegalArgumentException();
        }
        return UUID.fromString(value.asString());
    }

    private static ZonedDateTime moment(Value date, Call call) {
        return date.isZoned()
                ? date.asZonedDateTime()
                : date.asLocalDateTime().atZone(call.settings().zone());
    }
}
