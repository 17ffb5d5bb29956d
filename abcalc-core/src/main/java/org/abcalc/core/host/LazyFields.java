package org.abcalc.core.host;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unmodifiable map of an object's fields, which reads a field only when it is asked for that field's value. */
abstract class LazyFields<V> extends AbstractMap<String, V> {
    private final Set<String> names;

    LazyFields(Set<String> names) {
        this.names = names;
    }

    /** Returns a field, or null if there is none of exactly this spelling. */
    abstract @Nullable V read(String name);

    @Override
    public final @Nullable V get(@Nullable Object key) {
        return key instanceof String name ? read(name) : null;
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return key instanceof String name && names.contains(name);
    }

    @Override
    public final Set<String> keySet() {
        return Collections.unmodifiableSet(names);
    }

    @Override
    public final Set<Map.Entry<String, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return names.size();
            }

            @Override
            public Iterator<Map.Entry<String, V>> iterator() {
                Iterator<String> remaining = names.iterator();
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return remaining.hasNext();
                    }

                    @Override
                    public Map.Entry<String, V> next() {
                        String name = remaining.next();
                        return new SimpleImmutableEntry<>(name, read(name));
                    }
                };
            }
        };
    }
}
