package org.abcalc.core.value;

import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/** A view of a host's map or Java record for one evaluation. A field is converted when it is read. */
final class HostRecord extends RecordValue {
    private static final long serialVersionUID = 1L;
    private static final Object ABSENT = new Object();

    private final transient Object source;
    private final transient Context context;
    private final int level;
    private transient @Nullable Map<String, @Nullable Object> byName;

    HostRecord(Object source, int level, Context context) {
        this.source = source;
        this.level = level;
        this.context = context;
    }

    @Override
    @Nullable
    Value exactly(String name) {
        context.charge(OwnRecord.STEPS_PER_FIELD);
        Object field;
        if (source instanceof Map<?, ?> map) {
            field = lookUp(byName == null ? map : byName, name);
        } else {
            RecordComponents components = RecordComponents.of(source);
            field = components.names().contains(name) ? components.read(source, name) : ABSENT;
        }
        return field == ABSENT ? null : HostValues.view(field, level + 1, context);
    }

    private static @Nullable Object lookUp(Map<?, ?> map, String name) {
        try {
            Object field = map.get(name);
            return field != null || map.containsKey(name) ? field : ABSENT;
        } catch (ClassCastException keysAreNotStrings) {
            return ABSENT;
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's map failed", e);
        }
    }

    @Override
    Collection<String> names() {
        if (!(source instanceof Map<?, ?> map)) {
            return RecordComponents.of(source).names();
        }
        if (byName == null) {
            int size = size();
            context.charge((long) OwnRecord.STEPS_PER_FIELD * size);
            Sizes.check((long) OwnRecord.FIELD_BYTES * size, context);
            byName = index(map);
        }
        return byName.keySet();
    }

    private static Map<String, @Nullable Object> index(Map<?, ?> map) {
        Map<String, @Nullable Object> index = new LinkedHashMap<>();
        try {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                index.put(nameOf(entry.getKey()), entry.getValue());
            }
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's map failed", e);
        }
        return index;
    }

    private static String nameOf(@Nullable Object key) {
        if (key instanceof Enum<?> constant) {
            return constant.name();
        }
        if (key instanceof CharSequence
                || key instanceof Number
                || key instanceof Character
                || key instanceof Boolean
                || key instanceof TemporalAccessor
                || key instanceof UUID) {
            return key.toString();
        }
        throw Failure.type("The host's map has a key that cannot name a field. Use strings as keys.");
    }

    @Override
    public int size() {
        try {
            return source instanceof Map<?, ?> map ? map.size() : names().size();
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's map failed", e);
        }
    }

    @Override
    public Map<String, Value> asMap() {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : names()) {
            fields.put(name, field(name, context));
        }
        return Collections.unmodifiableMap(fields);
    }

    private Object writeReplace() {
        return HostValues.detach(this, context);
    }
}
