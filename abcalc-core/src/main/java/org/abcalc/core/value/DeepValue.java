package org.abcalc.core.value;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * What travels in the place of a deeply nested list or record: a flat list of its levels, the innermost first.
 * Serialization takes kilobytes of stack for each level of the objects themselves.
 */
final class DeepValue implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A value of up to so many levels travels as it is. */
    private static final int SHALLOW = 8;

    private final List<Level> levels = new ArrayList<>();

    /**
     * One list or record.
     *
     * @param names the names of a record's fields, or null for a list
     * @param parts each a value, or the index of an earlier level
     */
    private record Level(@Nullable List<String> names, List<Object> parts, long bytes, int depth)
            implements Serializable {}

    private DeepValue() {}

    /** Returns what is to be serialized for one of the engine's own lists or records. */
    static Object replacing(Composite value) {
        if (value.depth() <= SHALLOW) {
            return value;
        }
        DeepValue deep = new DeepValue();
        deep.add(value, new IdentityHashMap<>());
        return deep;
    }

    /** Adds a value after its deep parts, unless it is there already, and returns its index. */
    private int add(Composite value, IdentityHashMap<Composite, Integer> indexes) {
        Integer known = indexes.get(value);
        if (known != null) {
            return known;
        }
        List<Object> parts = new ArrayList<>(value.size());
        for (Value part : value.parts()) {
            parts.add(part instanceof Composite inner && inner.depth() > SHALLOW ? add(inner, indexes) : part);
        }
        List<String> names = value instanceof RecordValue record ? new ArrayList<>(record.names()) : null;
        levels.add(new Level(names, parts, value.bytes(), value.depth()));
        indexes.put(value, levels.size() - 1);
        return levels.size() - 1;
    }

    private Object readResolve() {
        List<Value> built = new ArrayList<>(levels.size());
        for (Level level : levels) {
            Value[] parts = level.parts.stream()
                    .map(part -> part instanceof Integer index ? built.get(index) : (Value) part)
                    .toArray(Value[]::new);
            if (level.names == null) {
                built.add(OwnList.arranged(parts, level.bytes, level.depth, false));
            } else {
                Map<String, Value> fields = new LinkedHashMap<>();
                for (int i = 0; i < parts.length; i++) {
                    fields.put(level.names.get(i), parts[i]);
                }
                built.add(new OwnRecord(fields, level.bytes, level.depth, false));
            }
        }
        return built.get(built.size() - 1);
    }
}
