package org.abcalc.core.value;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A view of a host's record with some fields replaced or added. The others are still converted only when read. */
final class ChangedRecord extends RecordValue {
    private static final long serialVersionUID = 1L;

    private final RecordValue original;
    private final RecordValue changes;
    private final transient Context context;
    private final transient Set<String> names;

    ChangedRecord(RecordValue original, RecordValue changes, Context context) {
        super(original.bytes() + changes.bytes() + (long) FIELD_BYTES * original.size(), changes.depth(), true);
        Limits.checkSize(bytes(), context.settings());
        context.charge((long) STEPS_PER_FIELD * original.size());
        this.original = original;
        this.changes = changes;
        this.context = context;
        this.names = new LinkedHashSet<>(original.names());
        names.addAll(changes.names());
    }

    @Override
    protected @Nullable Value exactly(String name) {
        Value changed = changes.exactly(name);
        return changed == null && names.contains(name) ? original.exactly(name) : changed;
    }

    @Override
    RecordValue withExactly(String name, Value value, Context evaluation) {
        return new ChangedRecord(original, changes.withExactly(name, value, evaluation), evaluation);
    }

    /** A changed bean is another object than the original, but is copied and compared by the same rules. */
    @Override
    public @Nullable Object bean() {
        return original.bean() == null ? null : this;
    }

    @Override
    public RecordValue withoutCircles() {
        return original.bean() == null ? this : (RecordValue) Copier.detach(this, context);
    }

    @Override
    public Collection<String> names() {
        return names;
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public Map<String, Value> asMap() {
        return readAll(context);
    }

    private Object writeReplace() {
        return Copier.detach(this, context);
    }

    @Override
    protected boolean declares(String name) {
        return original.declares(name);
    }

    @Override
    protected boolean tellsApart(String one, String other) {
        return original.tellsApart(one, other);
    }

    @Override
    public Map<String, String> secondNames() {
        return original.secondNames();
    }

    @Override
    public @Nullable Object hostField(String name) {
        return changes.names().contains(name) ? null : original.hostField(name);
    }

    @Override
    public boolean hasInField(String name, Object object) {
        return !changes.names().contains(name) && original.hasInField(name, object);
    }
}
