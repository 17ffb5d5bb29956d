package org.abcalc.core.host;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Converts what a function returns. Its collections, arrays and maps are copied, since the function may change them at
 * its next call. Values in them stay as they are, and Java records and beans are viewed, so nothing that is only passed along gets
 * converted.
 */
public final class Snapshot {
    private static final int STEPS_PER_PART = 4;

    private final HostContext context;
    private long bytes;

    /** The containers inside the outermost one. Each is its own view until it is copied, which ends a circle. */
    private @Nullable IdentityHashMap<Object, Value> met;

    private Snapshot(HostContext context) {
        this.context = context;
    }

    /** Converts a function's result. */
    public static Value of(@Nullable Object returned, HostContext context) {
        if (returned instanceof CountedValue own) {
            return own;
        }
        Value[] items = returned == null || context.types().claims(returned.getClass()) ? null : asValues(returned);
        if (items != null) {
            context.charge((long) STEPS_PER_PART * items.length);
            return ListValue.of(items, context);
        }
        Value value = HostValues.view(returned, context);
        return returned instanceof Value || !Sizes.isBorrowed(value) ? value : new Snapshot(context).copy(value, 1);
    }

    /** Returns the items if they are all values already, as those of most built-in functions are. */
    private static Value @Nullable [] asValues(@Nullable Object returned) {
        if (!(returned instanceof ArrayList<?> list) || list.getClass() != ArrayList.class) {
            return null;
        }
        Value[] items = new Value[list.size()];
        for (int i = 0; i < items.length; i++) {
            if (!(list.get(i) instanceof CountedValue item)) {
                return null;
            }
            items[i] = item;
        }
        return items;
    }

    private Value copy(Value view, int level) {
        if (view instanceof HostList list) {
            count(Sizes.CONTAINER + 4L * list.size());
            Value[] items = new Value[list.size()];
            for (int i = 0; i < items.length; i++) {
                items[i] = part(list.unconverted(i), level + 1);
            }
            return ListValue.of(items, context);
        }
        return view instanceof HostRecord record && record.isMap() ? copyFields(record, level) : view;
    }

    private Value copyFields(HostRecord map, int level) {
        count(3L * Sizes.CONTAINER + 2L * RecordValue.FIELD_BYTES * map.size());
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : map.names()) {
            try {
                fields.put(name, part(map.unconverted(name), level + 1));
            } catch (CalculatorException e) {
                if (e.kind() != CalculatorException.Kind.TYPE) {
                    throw e;
                }
                // A field that no formula can use is an error only if one reads it.
                return map;
            }
        }
        return RecordValue.of(fields, context);
    }

    private Value part(@Nullable Object object, int level) {
        Value value = HostValues.view(object, level, context);
        if (Sizes.isBorrowed(value) && !(object instanceof Value)) {
            if (met == null) {
                met = new IdentityHashMap<>();
            }
            Object source = value instanceof HostList list ? list.source() : object;
            Value known = met.putIfAbsent(source, value);
            if (known == null) {
                value = copy(value, level);
                met.put(source, value);
                return value;
            }
            value = known;
        }
        count(Sizes.of(value));
        return value;
    }

    private void count(long more) {
        context.charge(STEPS_PER_PART);
        bytes += more;
        Limits.checkSize(bytes, context.settings());
    }
}
