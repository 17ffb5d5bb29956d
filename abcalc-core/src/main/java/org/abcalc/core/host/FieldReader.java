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

    private final String name;

    // Weak, so that a cached formula keeps no class loader alive. Threads may race to replace it.
    private WeakReference<AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle>> last = new WeakReference<>(null);

    /** Creates the reader of a field. */
    public FieldReader(String name) {
        this.name = HostMaps.asKey(name);
    }

    /** Returns the field of an object at this level of the host's lists and records, or {@link #UNKNOWN}. */
    public @Nullable Object read(@Nullable Object holder, int level, HostContext context) {
        if (holder == null || level > context.settings().maxNesting()) {
            return UNKNOWN;
        }
        if (holder instanceof AbstractMap<?, ?> map && !context.types().claims(map.getClass())) {
            return HostMaps.field(map, name);
        }
        AbstractMap.SimpleImmutableEntry<Class<?>, MethodHandle> accessor = last.get();
        if (accessor != null && accessor.getKey() == holder.getClass()) {
            return RecordComponents.read(accessor.getValue(), holder, name);
        }
        return holder instanceof Map<?, ?> map && !context.types().claims(map.getClass())
                ? HostMaps.field(map, name)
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
