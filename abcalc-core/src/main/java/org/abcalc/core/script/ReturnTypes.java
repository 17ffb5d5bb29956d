package org.abcalc.core.script;

import static java.util.Map.entry;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** Turns a function's result into what the method of a host's interface returns. */
final class ReturnTypes {
    private static final Map<Class<?>, Function<Value, Object>> CONVERSIONS = Map.ofEntries(
            entry(Boolean.class, Value::asBoolean),
            entry(Byte.class, value -> (byte) within(value, Byte.MIN_VALUE, Byte.MAX_VALUE)),
            entry(Short.class, value -> (short) within(value, Short.MIN_VALUE, Short.MAX_VALUE)),
            entry(Integer.class, Value::asInt),
            entry(Long.class, Value::asLong),
            entry(Float.class, ReturnTypes::asFloat),
            entry(Double.class, Value::asDouble),
            entry(BigInteger.class, Value::asBigInteger),
            entry(BigDecimal.class, Value::asBigDecimal),
            entry(Character.class, ReturnTypes::asChar),
            entry(String.class, Value::asString),
            entry(CharSequence.class, Value::asString),
            entry(LocalDate.class, Value::asLocalDate),
            entry(LocalDateTime.class, Value::asLocalDateTime),
            entry(ZonedDateTime.class, Value::asZonedDateTime),
            entry(OffsetDateTime.class, value -> value.asZonedDateTime().toOffsetDateTime()),
            entry(Instant.class, Value::asInstant),
            entry(Duration.class, Value::asDuration),
            entry(Period.class, Value::asPeriod));

    private ReturnTypes() {}

    static @Nullable Object convert(Method method, Value value) {
        Class<?> type = method.getReturnType();
        if (type == Value.class) {
            return value;
        }
        if (type == void.class || (value.isNull() && !type.isPrimitive())) {
            return null;
        }
        if (method.getDeclaringClass() == Comparator.class) {
            // Only the sign counts, so a difference may be a fraction, or too large for an int.
            return value.asBigDecimal().signum();
        }
        Function<Value, Object> conversion =
                CONVERSIONS.get(MethodType.methodType(type).wrap().returnType());
        if (conversion != null) {
            return conversion.apply(value);
        }
        Object object = value.toJava();
        if (!type.isInstance(object)) {
            throw Failure.type(Message.of("script.result-type")
                    .with("function", method.getName())
                    .with("type", type.getSimpleName()));
        }
        return object;
    }

    private static int within(Value value, int least, int most) {
        int number = value.asInt();
        if (number < least || number > most) {
            throw Failure.value(Message.of("script.result-range")
                    .with("least", least)
                    .with("most", most)
                    .with("number", number));
        }
        return number;
    }

    private static float asFloat(Value value) {
        float number = value.asBigDecimal().floatValue();
        if (Float.isInfinite(number)) {
            throw Failure.value(Message.of("script.result-not-float"));
        }
        return number;
    }

    private static char asChar(Value value) {
        String text = value.asString();
        if (text.length() != 1) {
            throw Failure.value(Message.of("script.result-not-char").with("count", text.length()));
        }
        return text.charAt(0);
    }
}
