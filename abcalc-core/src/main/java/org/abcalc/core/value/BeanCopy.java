package org.abcalc.core.value;

import java.util.Collection;
import java.util.Map;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** The copy of a bean that has more than its fields: second names for some, or the name of an enum's constant. */
final class BeanCopy extends RecordValue {
    private static final long serialVersionUID = 1L;

    private final RecordValue fields;
    private final Map<String, String> secondNames;
    private final @Nullable String constantName;

    private BeanCopy(RecordValue fields, Map<String, String> secondNames, @Nullable String constantName) {
        super(
                fields.bytes() + (constantName == null ? 0 : (long) Text.BYTES_PER_CHAR * constantName.length()),
                fields.depth(),
                fields.isBorrowed());
        this.fields = fields;
        this.secondNames = secondNames;
        this.constantName = constantName;
        this.unsettled = fields.unsettled;
    }

    /** Returns the copied fields of a record, with the names that it has beside theirs. */
    static RecordValue of(RecordValue original, RecordValue fields) {
        return original.secondNames().isEmpty() && original.constantName() == null
                ? fields
                : new BeanCopy(fields, original.secondNames(), original.constantName());
    }

    @Override
    public Map<String, String> secondNames() {
        return secondNames;
    }

    @Override
    public @Nullable String constantName() {
        return constantName;
    }

    @Override
    protected @Nullable Value exactly(String name) {
        return fields.exactly(name);
    }

    @Override
    public Collection<String> names() {
        return fields.names();
    }

    @Override
    public int size() {
        return fields.size();
    }

    @Override
    public Map<String, Value> asMap() {
        return fields.asMap();
    }

    @Override
    RecordValue withExactly(String name, Value value, Context context) {
        return new BeanCopy(fields.withExactly(name, value, context), secondNames, null);
    }
}
