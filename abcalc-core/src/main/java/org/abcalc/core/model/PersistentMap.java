package org.abcalc.core.model;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable map whose changed copies share all but one path with it. Random ranks keep the tree balanced: a treap. */
final class PersistentMap<K extends Comparable<K>, V> {
    private final @Nullable Entry<K, V> root;

    private record Entry<K, V>(
            K key,
            V value,
            int rank,
            @Nullable Entry<K, V> left,
            @Nullable Entry<K, V> right) {
        Entry<K, V> over(@Nullable Entry<K, V> newLeft, @Nullable Entry<K, V> newRight) {
            return new Entry<>(key, value, rank, newLeft, newRight);
        }
    }

    /** Creates an empty map. */
    PersistentMap() {
        this(null);
    }

    private PersistentMap(@Nullable Entry<K, V> root) {
        this.root = root;
    }

    @Nullable
    V get(K key) {
        Entry<K, V> at = root;
        while (at != null && !at.key.equals(key)) {
            at = key.compareTo(at.key) < 0 ? at.left : at.right;
        }
        return at == null ? null : at.value;
    }

    PersistentMap<K, V> with(K key, V value) {
        return new PersistentMap<>(put(root, key, value));
    }

    private Entry<K, V> put(@Nullable Entry<K, V> at, K key, V value) {
        if (at == null) {
            return new Entry<>(key, value, ThreadLocalRandom.current().nextInt(), null, null);
        }
        int order = key.compareTo(at.key);
        if (order < 0) {
            Entry<K, V> left = put(at.left, key, value);
            return left.rank > at.rank ? left.over(left.left, at.over(left.right, at.right)) : at.over(left, at.right);
        }
        if (order > 0) {
            Entry<K, V> right = put(at.right, key, value);
            return right.rank > at.rank
                    ? right.over(at.over(at.left, right.left), right.right)
                    : at.over(at.left, right);
        }
        return new Entry<>(key, value, at.rank, at.left, at.right);
    }

    void forEach(BiConsumer<K, V> action) {
        visit(root, action);
    }

    private void visit(@Nullable Entry<K, V> from, BiConsumer<K, V> action) {
        for (Entry<K, V> at = from; at != null; at = at.right) {
            visit(at.left, action);
            action.accept(at.key, at.value);
        }
    }
}
