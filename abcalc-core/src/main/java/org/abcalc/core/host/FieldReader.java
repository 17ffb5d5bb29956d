package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Reads one field at one place in a formula from a host's object as it is. Each step gives the null value for a field
 * that is null, and Java's null for an object that has to be converted first or has no field of exactly this spelling.
 *
 * @param name the field's name
 * @param types the calculator's beans and converters
 * @param readsHashMaps whether those leave the JDK's hash maps alone
 * @param isOptional whether a record may lack the field, as after {@code ?.}
 * @param last how to read the class that was seen last
 * @param place where the name stands
 */
public record FieldReader(
        String name, HostTypes types, boolean readsHashMaps, boolean isOptional, LastClass last, Span place) {
    /** Returns the reader of a field. */
    public static FieldReader of(String name, boolean isOptional, HostTypes types, Span place) {
        return new FieldReader(
                HostMaps.asKey(name), types, !types.claimsHashMaps(), isOptional, new LastClass(), place);
    }

    /** Takes the steps below in turn. */
    public @Nullable Object read(Object holder) {
        Object found = isHashMap(holder) ? fromHashMap(holder) : null;
        found = found == null ? fromKnownClass(holder) : found;
        return found == null ? fromMap(holder) : found;
    }

    /** Tells whether an object is one of the JDK's two hash maps, and is read as a map. */
    public boolean isHashMap(Object holder) {
        return readsHashMaps && (holder.getClass() == HashMap.class || holder.getClass() == LinkedHashMap.class);
    }

    /** Reads such a map, with a call of its own that the JIT can inline. It leaves a null field to {@link #fromMap}. */
    public @Nullable Object fromHashMap(Object holder) {
        return ((HashMap<?, ?>) holder).get(name);
    }

    /** Reads a record or a bean of the class that was seen last. */
    public @Nullable Object fromKnownClass(Object holder) {
        SimpleImmutableEntry<Class<?>, MethodHandle> accessor = last.accessor.get();
        return accessor != null && accessor.getKey() == holder.getClass()
                ? fromAccessor(accessor.getValue(), holder)
                : null;
    }

    /** Reads a record or a bean with the accessor for its class. */
    public Object fromAccessor(MethodHandle accessor, Object holder) {
        try {
            Object found = RecordComponents.read(accessor, holder, name);
            return found == null ? Null.VALUE : found;
        } catch (Failure e) {
            throw e.at(place);
        }
    }

    /** Reads any map. An optional field is often missing, and then a host's own map would be asked a second time. */
    public @Nullable Object fromMap(Object holder) {
        // A class is quicker to test for than an interface.
        boolean isMap =
                isOptional ? isHashMap(holder) : holder instanceof AbstractMap<?, ?> || holder instanceof Map<?, ?>;
        if (!isMap || types.claims(holder.getClass())) {
            return null;
        }
        try {
            Object found = HostMaps.field((Map<?, ?>) holder, name);
            return found == HostMaps.NO_FIELD ? null : found == null ? Null.VALUE : found;
        } catch (Failure e) {
            throw e.at(place);
        }
    }

    /** Remembers the class of a value, if that is a view of a Java record or a bean with this field. */
    public void learnFrom(Value value) {
        if (value instanceof HostRecord view
                && !view.isMap()
                && !types.converts(view.source().getClass())) {
            SimpleImmutableEntry<Class<?>, MethodHandle> accessor =
                    view.accessors().get(name);
            if (accessor != null && !last.accessor.refersTo(accessor)) {
                last.accessor = new WeakReference<>(accessor);
            }
        }
    }

    /** Returns the class that was seen last with its accessor, if holding on to it keeps no class loader alive. */
    public Map.@Nullable Entry<Class<?>, MethodHandle> lastingAccessor() {
        SimpleImmutableEntry<Class<?>, MethodHandle> accessor = last.accessor.get();
        for (ClassLoader own = FieldReader.class.getClassLoader();
                accessor != null && own != null;
                own = own.getParent()) {
            if (own.equals(accessor.getKey().getClassLoader())) {
                return accessor;
            }
        }
        return null;
    }

    /** A class with its accessor. */
    public static final class LastClass {
        private static final WeakReference<SimpleImmutableEntry<Class<?>, MethodHandle>> NONE =
                new WeakReference<>(null);

        // Weak, so that a cached formula keeps no class loader alive. Threads may race to replace it.
        private WeakReference<SimpleImmutableEntry<Class<?>, MethodHandle>> accessor = NONE;

        private LastClass() {}
    }
}
