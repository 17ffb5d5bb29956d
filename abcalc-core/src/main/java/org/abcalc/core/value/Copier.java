package org.abcalc.core.value;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Copies the views of a host's objects in a value. It counts as it goes, since their parts may be shared or endless.
 *
 * <p>The copy of a bean lacks the fields that cannot be copied: those that lead back to a bean around it, and those of a
 * type that formulas cannot use. A list is never shortened, since a sum over it would be wrong without notice.
 */
public final class Copier {
    private final Context context;
    private long bytes;

    /** The beans around the part that is being copied. */
    private @Nullable Set<Object> beans;

    private Copier(Context context) {
        this.context = context;
    }

    /** Returns the value with every view of a host's object in it replaced by a copy, within the limits. */
    public static Value detach(Value value, Context context) {
        return Sizes.isBorrowed(value) ? Objects.requireNonNull(new Copier(context).copy(value)) : value;
    }

    /** Returns null for what leads back to a bean around it. */
    private @Nullable Value copy(Value value) {
        if (!Sizes.isBorrowed(value)) {
            count(Sizes.of(value));
            return value;
        }
        if (value instanceof ListValue list) {
            return copyList(list);
        }
        RecordValue record = (RecordValue) value;
        count(3L * Sizes.CONTAINER + 2L * RecordValue.FIELD_BYTES * record.size());
        Object bean = record.bean();
        return bean == null ? copyRecord(record) : copyBean(record, bean);
    }

    private @Nullable Value copyList(ListValue list) {
        count(Sizes.CONTAINER + 4L * list.size());
        Value[] items = new Value[list.size()];
        // Beans are copied last, so that no getter runs for a list that turns out to lead back.
        boolean hasBeans = false;
        for (int i = 0; i < items.length; i++) {
            Value item = list.get(i);
            Object bean = beanOf(item);
            Value kept = bean == null ? copy(item) : item;
            if (kept == null || (beans != null && beans.contains(bean))) {
                return null;
            }
            hasBeans |= bean != null;
            items[i] = kept;
        }
        for (int i = 0; hasBeans && i < items.length; i++) {
            if (beanOf(items[i]) != null) {
                items[i] = Objects.requireNonNull(copy(items[i]));
            }
        }
        return ListValue.of(items, context);
    }

    private static @Nullable Object beanOf(Value value) {
        return value instanceof RecordValue record ? record.bean() : null;
    }

    private @Nullable Value copyRecord(RecordValue record) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : record.names()) {
            Value field = copy(record.field(name, context));
            if (field == null) {
                return null;
            }
            fields.put(name, field);
        }
        return BeanCopy.of(record, RecordValue.of(fields, context));
    }

    private @Nullable Value copyBean(RecordValue record, Object bean) {
        if (beans == null) {
            beans = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        if (!beans.add(bean)) {
            return null;
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : record.names()) {
            long before = bytes;
            Value field = copyIfUsable(record, name);
            if (field == null) {
                bytes = before;
            } else {
                fields.put(name, field);
            }
        }
        beans.remove(bean);
        return BeanCopy.of(record, RecordValue.of(fields, context));
    }

    private @Nullable Value copyIfUsable(RecordValue bean, String name) {
        try {
            return copy(bean.field(name, context));
        } catch (CalculatorException e) {
            RecordValue.passOverUnusable(e, context);
            return null;
        }
    }

    private void count(long more) {
        context.charge(4);
        bytes += more;
        Limits.checkSize(bytes, context.settings());
    }
}
