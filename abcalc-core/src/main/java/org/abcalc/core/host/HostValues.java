package org.abcalc.core.host;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Turns what a host passes into values. Nothing else of a Java object is ever reachable from a formula. */
public final class HostValues {
    /** The classes that are none of the things that come first. Testing an object for interfaces is slow. */
    private static final ClassValue<Boolean> IS_PLAIN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return !Map.class.isAssignableFrom(type)
                    && !Collection.class.isAssignableFrom(type)
                    && !CharSequence.class.isAssignableFrom(type)
                    && !TemporalAccessor.class.isAssignableFrom(type)
                    && !TemporalAmount.class.isAssignableFrom(type);
        }
    };

    private HostValues() {}

    /** Converts an object for one evaluation: collections, maps and records are viewed, not copied. */
    public static Value view(@Nullable Object object, HostContext context) {
        return object instanceof CountedValue value ? value : view(object, 1, context);
    }

    /** Converts an object to a value that no longer depends on it. */
    public static Value copy(@Nullable Object object, HostContext context) {
        return Sizes.settle(Copier.detach(view(object, context), context));
    }

    /** Converts an object that lies at this level of the host's lists and records. */
    public static Value view(@Nullable Object object, int level, HostContext context) {
        // Another subclass of Value could be mutable, or lie about its kind.
        if (object instanceof CountedValue value) {
            return value;
        }
        if (object == null) {
            return Null.VALUE;
        }
        return context.types().isEmpty() ? convert(object, level, context) : ListedObjects.view(object, level, context);
    }

    /** Tells whether a record or an enum is nothing else that has a conversion. */
    static boolean isPlain(Class<?> type) {
        return IS_PLAIN.get(type);
    }

    /** Tells whether an object is of a JDK class that can be read on any thread, as it takes no lock and calls nothing. */
    public static boolean runsNoHostCode(Object object) {
        Class<?> type = object.getClass();
        return type == ArrayList.class
                || type == HashMap.class
                || type == LinkedHashMap.class
                || type == ConcurrentHashMap.class
                || type.isArray()
                || (type.getClassLoader() == null && (object instanceof Number || object instanceof TemporalAccessor))
                || type.getName().startsWith("java.util.ImmutableCollections$");
    }

    /** Classes are tested before interfaces, which is quicker. */
    static Value convert(Object object, int level, HostContext context) {
        if (object instanceof String string) {
            return new Text(string);
        }
        if (object.getClass() == BigDecimal.class
                || object instanceof Integer
                || object instanceof Long
                || object instanceof Double) {
            return HostNumbers.convert((Number) object, context);
        }

        if (object instanceof AbstractMap<?, ?> || (object instanceof Record && isPlain(object.getClass()))) {
            return new HostRecord(object, level, context);
        }
        if (object instanceof Enum<?> constant && isPlain(object.getClass())) {
            return new Text(constant.name());
        }
        if (object instanceof LocalDate day) {
            return DateValue.of(day);
        }
        if (object instanceof LocalDateTime time) {
            return DateValue.of(time);
        }
        if (object instanceof Instant || object instanceof OffsetDateTime || object instanceof ZonedDateTime) {
            return HostDates.moment(object, context);
        }
        if (object instanceof Boolean truth) {
            return Bool.of(truth.booleanValue());
        }
        try {
            return convertOther(object, level, context);
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failure.host(
                    Message.of("host.object-failed")
                            .with("type", object.getClass().getName()),
                    e);
        }
    }

    private static Value convertOther(Object object, int level, HostContext context) {
        if (object instanceof Number number) {
            return context.askHost(number, () -> HostNumbers.convert(number, context));
        }
        if (object instanceof ArrayList<?>) {
            return new HostList(object, level, context);
        }
        if (object instanceof Map<?, ?>) {
            return new HostRecord(object, level, context);
        }
        if (object instanceof Collection<?> || object.getClass().isArray()) {
            return new HostList(object, level, context);
        }
        if (object instanceof Enum<?> constant) {
            return new Text(constant.name());
        }
        return context.askHost(object, () -> convertRare(object, level, context));
    }

    private static Value convertRare(Object object, int level, HostContext context) {
        if (object instanceof Character character) {
            return new Char(character);
        }
        if (object instanceof CharSequence text) {
            Limits.checkSize((long) Text.BYTES_PER_CHAR * text.length(), context.settings());
            context.charge(text.length() / 4);
            return new Text(text.toString());
        }
        Value temporal = HostDates.convert(object, context);
        return temporal == null ? convertHolder(object, level, context) : temporal;
    }

    private static Value convertHolder(Object object, int level, HostContext context) {
        Limits.checkDepth(level, context.settings());
        if (object instanceof Record) {
            return new HostRecord(object, level, context);
        }
        if (object instanceof Optional<?> optional) {
            return view(optional.orElse(null), level + 1, context);
        }
        if (object instanceof OptionalInt optional) {
            return optional.isPresent() ? Num.of(optional.getAsInt()) : Null.VALUE;
        }
        if (object instanceof OptionalLong optional) {
            return optional.isPresent() ? Num.of(optional.getAsLong()) : Null.VALUE;
        }
        if (object instanceof OptionalDouble optional) {
            return optional.isPresent() ? HostNumbers.convert(optional.getAsDouble(), context) : Null.VALUE;
        }
        String identifier = HostIdentifiers.textOf(object);
        if (identifier != null) {
            context.charge(HostIdentifiers.STEPS + identifier.length() / 4);
            return new Text(identifier);
        }
        throw Failure.type(
                Message.of("host.unlisted-type").with("type", object.getClass().getName()));
    }
}
