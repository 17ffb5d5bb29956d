package org.abcalc.core.value;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/** Values by name: the engine's own, or a view of a host's map or Java record. */
public abstract sealed class RecordValue extends Composite permits OwnRecord, HostRecord {
    private static final long serialVersionUID = 1L;

    RecordValue() {}

    RecordValue(long weight, int depth, boolean borrowed) {
        super(weight, depth, borrowed);
    }

    /** Returns a record of these fields, within the limits. It keeps the map. */
    public static RecordValue of(Map<String, Value> fields, Context context) {
        return OwnRecord.build(fields, context);
    }

    /** Returns the field that is spelled exactly so. */
    abstract @Nullable Value exactly(String name);

    /** Returns the names of the fields. */
    abstract Collection<String> names();

    /** Returns the field of this name in any letter case; the exact spelling wins. */
    final @Nullable Value find(String name, Context context) {
        Value field = exactly(name);
        if (field != null) {
            return field;
        }
        String spelling = Names.find(name, names(), context);
        return spelling == null ? null : exactly(spelling);
    }

    /** Returns the field, or fails and suggests the nearest name. */
    final Value field(String name, Context context) {
        Value field = find(name, context);
        if (field == null) {
            throw Failure.name(
                    "Unknown field " + Names.quote(name) + "." + Names.hint(Names.nearest(name, names(), context)));
        }
        return field;
    }

    /** Returns the record with a field replaced or added. */
    final RecordValue with(String name, Value value, Context context) {
        String spelling = exactly(name) == null ? Names.find(name, names(), context) : name;
        Map<String, Value> fields = new LinkedHashMap<>(asMap());
        fields.put(spelling == null ? name : spelling, value);
        return of(fields, context);
    }

    @Override
    final Collection<Value> parts() {
        return asMap().values();
    }

    @Override
    public final Kind kind() {
        return Kind.RECORD;
    }

    @Override
    public final Object toJava() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        asMap().forEach((name, value) -> fields.put(name, value.toJava()));
        return Collections.unmodifiableMap(fields);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RecordValue record && asMap().equals(record.asMap());
    }

    @Override
    public final int hashCode() {
        return asMap().hashCode();
    }
}
