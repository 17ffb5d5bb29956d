package org.abcalc.core.notation.locale;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Keeps data that is slow to load for a bounded number of keys, since a formula can name any locale. */
public final class LocaleCache<K, V> {
    private final Map<K, V> entries = new ConcurrentHashMap<>();
    private final int capacity;
    private final Function<K, V> loader;

    /** Creates a cache of at most so many entries. */
    public LocaleCache(int capacity, Function<K, V> loader) {
        this.capacity = capacity;
        this.loader = loader;
    }

    /** Returns the data for a key, and loads it if need be. */
    public V get(K key) {
        V value = entries.get(key);
        if (value == null) {
            // Loaded outside any lock: two threads may both load, and get equal data.
            value = loader.apply(key);
            if (entries.size() >= capacity) {
                entries.keySet().stream().findAny().ifPresent(entries::remove);
            }
            entries.put(key, value);
        }
        return value;
    }
}
