package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Map;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Reads one field at one place in a formula, and remembers how to read it from the class that it saw last. */
public final class FieldReader {
    /** The answer for an object that has to be converted first, or that has no field of exactly this spelling. */
    public static final Object UNKNOWN = new Object();

    private static final WeakReference<AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> NONE =
            new WeakReference<>(null);

    private final String name;

    // Weak, so that a cached formula keeps no class loader alive. Threads may race to replace it.
    private WeakReference<AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> last = NONE;

    /** Creates the reader of a field. */
    public FieldReader(String name) {
        this.name = name;
    }

    /** Returns the field of a record or a bean of the class that was seen last, or else {@link #UNKNOWN}. */
    public @Nullable Object fromKnownClass(@Nullable Object holder) {
        AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle> accessor = last.get();
        return accessor != null && holder != null && accessor.getKey() == holder.getClass()
                ? RecordComponents.read(accessor.getValue(), holder, name)
                : UNKNOWN;
    }

    /** Returns the field of a map, or else {@link #UNKNOWN}. */
    public @Nullable Object fromMap(@Nullable Object holder, HostTypes types) {
        // A class is quicker to test for than an interface.
        return (holder instanceof AbstractMap<?, ?> || holder instanceof Map<?, ?>) && !types.claims(holder.getClass())
                ? HostMaps.field((Map<?, ?>) holder, name)
                : UNKNOWN;
    }

    /** Remembers the class of a value, if that is a view of a Java record or a bean with this field. */
    public void learnFrom(Value value, HostTypes types) {
        if (value instanceof HostRecord view
                && !view.isMap()
                && !types.converts(view.source().getClass())) {
            AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle> accessor =
                    view.accessors().get(name);
            if (accessor != null && !last.refersTo(accessor)) {
                last = new WeakReference<>(accessor);
            }
        }
    }
}
