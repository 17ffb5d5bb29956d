package org.abcalc.core.value;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Hint;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** Values by name: the engine's own, or a view of a host's map, Java record or bean. */
public abstract non-sealed class RecordValue extends Composite {
    /** What a field counts for, apart from its name and value. */
    public static final int FIELD_BYTES = 64;

    /** The cost of finding or storing a field. */
    protected static final int STEPS_PER_FIELD = 20;

    private static final int STEPS_PER_FAILURE = 800;
    private static final long serialVersionUID = 1L;

    /** Creates a view of a host's object. */
    protected RecordValue() {}

    RecordValue(long weight, int depth, boolean borrowed) {
        super(weight, depth, borrowed);
    }

    /** Returns a record of these fields, within the limits. It keeps the map. */
    public static RecordValue of(Map<String, Value> fields, Context context) {
        return OwnRecord.build(fields, context);
    }

    /** Returns the field that is spelled exactly so. */
    protected abstract @Nullable Value exactly(String name);

    /** Returns the names of the fields. */
    public abstract Collection<String> names();

    /** Returns the host's object if this is a view of a bean, whose fields may lead back to it. */
    public @Nullable Object bean() {
        return null;
    }

    /** Returns the second names of a bean's fields, such as {@code isPaid}, each with the first. */
    public Map<String, String> secondNames() {
        return Map.of();
    }

    /** Returns the name of the enum's constant that this is, if that is listed as a bean. */
    public @Nullable String constantName() {
        return null;
    }

    /** Returns a field as the host has it, or null if it is not the host's. */
    public @Nullable Object hostField(String name) {
        return null;
    }

    /** Tells whether this is a bean whose field equals an object of the host's, as Java compares them. */
    public boolean hasInField(String name, Object object) {
        return false;
    }

    /** Returns the record in a form that can be read to its end: for a bean, its copy. */
    public RecordValue withoutCircles() {
        return this;
    }

    /** Returns the field of this name in any letter case; the exact spelling wins. */
    public final @Nullable Value find(String name, Context context) {
        Value field = exactly(name);
        if (field != null) {
            return field;
        }
        String spelling = otherSpelling(name, context);
        return spelling == null ? null : exactly(spelling);
    }

    private @Nullable String otherSpelling(String name, Context context) {
        String spelling = Names.find(name, names(), context);
        if (spelling == null) {
            return secondNames().isEmpty() ? null : firstName(name, context);
        }
        return tellsApart(name, spelling) ? null : spelling;
    }

    private @Nullable String firstName(String name, Context context) {
        String second = Names.find(name, secondNames().keySet(), context);
        return second == null ? null : secondNames().get(second);
    }

    /** Returns the field, or fails and suggests the nearest name. */
    public final Value field(String name, Context context) {
        Value field = find(name, context);
        if (field == null && takesAsNull(name, context)) {
            return Null.VALUE;
        }
        if (field == null) {
            Message unknown = Message.of("name.unknown-field").with("name", Names.shorten(name));
            throw Failure.name(unknown.then(new Hint<>(this::names, names -> advice(name, names))));
        }
        return field;
    }

    /** Tells whether a field is null if the record lacks it. */
    protected final boolean takesAsNull(String name, Context context) {
        return context.settings().missingAsNull() || declares(name);
    }

    /** Tells whether an enforced schema says that the record has a field. */
    protected boolean declares(String name) {
        return false;
    }

    /** Tells whether an enforced schema has a field for each of two spellings of a name. */
    protected boolean tellsApart(String one, String other) {
        return false;
    }

    private static @Nullable Message advice(String name, Collection<String> names) {
        for (String longer : names) {
            if (isCutShort(name, longer)) {
                return Message.of("advice.field-in-brackets").with("name", Names.shorten(longer));
            }
        }
        String nearest = Names.nearest(name, names);
        if (nearest == null && name.equalsIgnoreCase("length")) {
            return Message.of("advice.length").then(Message.of("advice.optional-field"));
        }
        return nearest == null ? Message.of("advice.optional-field") : Names.suggestion(nearest);
    }

    /** Tells whether a field's name is read only as far as a sign in it, as in {@code r.my-field}. */
    private static boolean isCutShort(String read, String field) {
        return field.length() > read.length()
                && field.regionMatches(true, 0, read, 0, read.length())
                && "-./+&".indexOf(field.charAt(read.length())) >= 0;
    }

    /** Throws a failure to read a bean's field again, unless it says that formulas cannot use the field's type. */
    public static void passOverUnusable(CalculatorException failure, Context context) {
        if (failure.kind() != CalculatorException.Kind.TYPE) {
            throw failure;
        }
        context.charge(STEPS_PER_FAILURE);
    }

    /** Returns the record with a field replaced or added. */
    public final RecordValue with(String name, Value value, Context context) {
        String spelling = names().contains(name) ? name : otherSpelling(name, context);
        return withExactly(spelling == null ? name : spelling, value, context);
    }

    /** Returns the record with the field of exactly this spelling replaced or added. */
    RecordValue withExactly(String name, Value value, Context context) {
        return new ChangedRecord(this, of(new LinkedHashMap<>(Map.of(name, value)), context), context);
    }

    /** Reads all fields of a view. */
    protected final Map<String, Value> readAll(Context context) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : names()) {
            fields.put(name, field(name, context));
        }
        return Collections.unmodifiableMap(fields);
    }

    @Override
    final Collection<Value> parts() {
        return withoutCircles().asMap().values();
    }

    @Override
    public final Kind kind() {
        return Kind.RECORD;
    }

    @Override
    public final String asString() {
        String name = constantName();
        return name == null ? super.asString() : name;
    }

    @Override
    public final Object toJava() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        withoutCircles().asMap().forEach((name, value) -> fields.put(name, value.toJava()));
        return Collections.unmodifiableMap(fields);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RecordValue record
                && Objects.equals(constantName(), record.constantName())
                && withoutCircles().asMap().equals(record.withoutCircles().asMap());
    }

    @Override
    public final int hashCode() {
        return withoutCircles().asMap().hashCode();
    }
}
