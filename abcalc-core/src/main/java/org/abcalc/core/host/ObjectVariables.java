package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.RecordValue;
import org.jspecify.annotations.Nullable;

/** The fields of a bean or a Java record as the variables of a formula, so that all rules for a map of them apply. */
public final class ObjectVariables extends LazyFields<Object> {
    private final Object object;
    private final Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> accessors;

    private ObjectVariables(Object object, Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> accessors) {
        super(accessors.keySet());
        this.object = object;
        this.accessors = accessors;
    }

    /** Returns the fields of whatever a formula would see as a record. None of them is read yet. */
    @SuppressWarnings("unchecked") // A map is only asked for names, and a key of another type matches none.
    public static Map<String, ?> of(Object object, HostContext context) {
        Value value = HostValues.view(object, context);
        if (value instanceof HostRecord view) {
            return view.isMap() ? (Map<String, ?>) view.source() : new ObjectVariables(view.source(), view.accessors());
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
        return accessor == null ? null : RecordComponents.read(accessor.getValue(), object, name);
    }
}
