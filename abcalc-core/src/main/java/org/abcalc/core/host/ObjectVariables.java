package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.RecordValue;
import org.jspecify.annotations.Nullable;

/** The fields of a bean or a Java record as the variables of a formula, so that all rules for a map of them apply. */
public final class ObjectVariables extends LazyFields<Object> {
    private final Object object;
    private final Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> accessors;
    private final Map<String, String> secondNames;

    private ObjectVariables(HostRecord view) {
        super(view.accessors().keySet());
        this.object = view.source();
        this.accessors = view.accessors();
        this.secondNames = view.secondNames();
    }

    /** Returns the fields of whatever a formula would see as a record. None of them is read yet. */
    @SuppressWarnings("unchecked") // A map is only asked for names, and a key of another type matches none.
    public static Map<String, ?> of(Object object, HostContext context) {
        Value value = HostValues.view(object, context);
        if (value instanceof HostRecord view) {
            return view.isMap() ? (Map<String, ?>) view.source() : new ObjectVariables(view);
        }
        if (value instanceof RecordValue) {
            return value.asMap();
        }
        throw Failure.type(Message.of("host.not-variables")
                .with("type", object.getClass().getName())
                .with("found", value.kind()));
    }

    @Override
    @Nullable
    Object read(String name) {
        SimpleImmutableEntry<Class<?>, MethodHandle> accessor = accessors.get(name);
        return accessor == null ? bySecondName(name) : RecordComponents.read(accessor.getValue(), object, name);
    }

    /** These names are no keys, so nothing else would find another letter case, or tell null from absent. */
    private @Nullable Object bySecondName(String name) {
        for (Map.Entry<String, String> second : secondNames.entrySet()) {
            if (second.getKey().equalsIgnoreCase(name)) {
                return Objects.requireNonNullElse(read(second.getValue()), Null.VALUE);
            }
        }
        return null;
    }
}
