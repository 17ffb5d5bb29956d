package org.abcalc.core.value;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Turns what a host passes into values. Nothing else of a Java object is ever reachable from a formula. */
public final class HostValues {
    private HostValues() {}

    /** Converts an object for one evaluation: collections, maps and records are viewed, not copied. */
    public static Value view(@Nullable Object object, Context context) {
        return view(object, 1, context);
    }

    /** Converts an object to a value that no longer depends on it. */
    public static Value copy(@Nullable Object object, Context context) {
        return detach(view(object, context), context);
    }

    static Value view(@Nullable Object object, int level, Context context) {
        if (object instanceof Num number) {
            return number;
        }
        if (object instanceof String string) {
            return new Text(string);
        }
        if (object instanceof Boolean truth) {
            return truth ? Bool.TRUE : Bool.FALSE;
        }
        try {
            return object == null ? Null.VALUE : convert(object, level, context);
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's " + object.getClass().getName() + " failed", e);
        }
    }

    private static Value convert(Object object, int level, Context context) {
        if (object instanceof Number number) {
            return HostNumbers.convert(number, context);
        }
        // Another subclass of Value could be mutable, or lie about its kind.
        if (object instanceof Value value && isOwn(value)) {
            return value;
        }
        if (object instanceof Map<?, ?>) {
            Sizes.checkDepth(level, context);
            return new HostRecord(object, level, context);
        }
        if (object instanceof Collection<?> || object.getClass().isArray()) {
            Sizes.checkDepth(level, context);
            return new HostList(object, level, context);
        }
        if (object instanceof Character character) {
            return new Char(character);
        }
        if (object instanceof Enum<?> constant) {
            return new Text(constant.name());
        }
        if (object instanceof CharSequence text) {
            Sizes.check((long) Text.BYTES_PER_CHAR * text.length(), context);
            context.charge(text.length() / 4);
            return new Text(text.toString());
        }
        Value temporal = HostDates.convert(object, context);
        return temporal == null ? convertHolder(object, level, context) : temporal;
    }

    private static Value convertHolder(Object object, int level, Context context) {
        Sizes.checkDepth(level, context);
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
        throw Failure.type("A formula cannot use a " + object.getClass().getName() + ". The host can pass numbers,"
                + " text, booleans, enums, dates, periods, lists, arrays, maps and records.");
    }

    private static boolean isOwn(Value value) {
        return value instanceof Text
                || value instanceof Bool
                || value instanceof Null
                || value instanceof Composite
                || value instanceof Percent
                || value instanceof Char
                || value instanceof DateValue
                || value instanceof PeriodValue;
    }

    /** Returns the value with every view of a host's object in it replaced by a copy, within the limits. */
    public static Value detach(Value value, Context context) {
        return Sizes.isBorrowed(value) ? new Copier(context).copy(value) : value;
    }

    /** Counts as it copies, since the parts of a host's structure may be shared or endless. */
    private static final class Copier {
        private final Context context;
        private long bytes;

        Copier(Context context) {
            this.context = context;
        }

        Value copy(Value value) {
            if (!Sizes.isBorrowed(value)) {
                count(Sizes.of(value));
                return value;
            }
            if (value instanceof ListValue list) {
                count(Sizes.CONTAINER + 4L * list.size());
                Value[] items = new Value[list.size()];
                for (int i = 0; i < items.length; i++) {
                    items[i] = copy(list.get(i));
                }
                return ListValue.of(items, context);
            }
            RecordValue record = (RecordValue) value;
            count(3L * Sizes.CONTAINER + 2L * OwnRecord.FIELD_BYTES * record.size());
            Map<String, Value> fields = new LinkedHashMap<>();
            for (String name : record.names()) {
                fields.put(name, copy(record.field(name, context)));
            }
            return RecordValue.of(fields, context);
        }

        private void count(long more) {
            context.charge(4);
            bytes += more;
            Sizes.check(bytes, context);
        }
    }
}
