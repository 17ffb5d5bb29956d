package org.abcalc.functions.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A thread-safe cache for keys that formulas choose. It starts afresh when it is full. */
public final class BoundedCache<K, V> {
    private final Map<K, V> entries = new ConcurrentHashMap<>();
    private final int capacity;

    /** Creates a cache of about this many entries. */
    public BoundedCache(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the value of a key. The loader runs outside any lock, so two threads may both run it. */
    public V get(K key, Function<K, V> loader) {
        V value = entries.get(key);
        if (value == null) {
            value = loader.apply(key);
            if (entries.size() >= capacity) {
                entries.clear();
            }
            entries.put(key, value);
        }
        return value;
    }
}
