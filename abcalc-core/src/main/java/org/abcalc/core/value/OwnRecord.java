package org.abcalc.core.value;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A record that the engine holds. */
final class OwnRecord extends RecordValue {

    private static final long serialVersionUID = 1L;

    private final Map<String, Value> fields;

    OwnRecord(Map<String, Value> fields, long weight, int depth, boolean borrowed) {
        super(weight, depth, borrowed);
        this.fields = fields;
    }

    static OwnRecord build(Map<String, Value> fields, Context context) {
        context.charge((long) STEPS_PER_FIELD * fields.size());
        long bytes = 3L * Sizes.CONTAINER;
        int levels = 1;
        boolean borrows = false;
        boolean unsettled = false;
        for (Map.Entry<String, Value> field : fields.entrySet()) {
            bytes += FIELD_BYTES + (long) Text.BYTES_PER_CHAR * field.getKey().length() + Sizes.of(field.getValue());
            levels = Math.max(levels, Sizes.depth(field.getValue()) + 1);
            borrows |= Sizes.isBorrowed(field.getValue());
            unsettled |= Sizes.isUnsettled(field.getValue());
        }
        Limits.checkSize(bytes, context.settings());
        Limits.checkDepth(levels, context.settings());
        OwnRecord record = new OwnRecord(fields, bytes, levels, borrows);
        record.unsettled = unsettled;
        return record;
    }

    @Override
    protected @Nullable Value exactly(String name) {
        return fields.get(name);
    }

    @Override
    public Collection<String> names() {
        return fields.keySet();
    }

    @Override
    public int size() {
        return fields.size();
    }

    @Override
    public Map<String, Value> asMap() {
        return Collections.unmodifiableMap(fields);
    }

    @Override
    RecordValue withExactly(String name, Value value, Context context) {
        Map<String, Value> changed = new LinkedHashMap<>(fields);
        changed.put(name, value);
        return build(changed, context);
    }

    private Object writeReplace() {
        return DeepValue.replacing(this);
    }
}
