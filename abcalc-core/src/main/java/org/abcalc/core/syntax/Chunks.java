package org.abcalc.core.syntax;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows in small arrays. The G1 collector puts a large array straight into its old generation, where it
 * would keep a long text's whole tree alive long after the tree is garbage.
 */
public final class Chunks<E> extends AbstractList<E> implements RandomAccess {
    private static final int CHUNK_BITS = 12;
    private static final int CHUNK = 1 << CHUNK_BITS;
    private static final Object[][] NO_CHUNKS = {};

    private @Nullable Object[] first;
    private @Nullable Object[][] later = NO_CHUNKS;
    private int size;

    /** Starts an empty list with room for a few items, at least one. */
    public Chunks(int room) {
        first = new Object[room];
    }

    /** Starts an empty list that will have so many items. */
    public static <E> List<E> withRoomFor(int size) {
        return new Chunks<>(Math.max(1, Math.min(size, CHUNK)));
    }

    /** Returns a finished list in the form that is smallest and quickest to read. */
    public static <E> List<E> frozen(List<E> list) {
        return switch (list.size()) {
            case 1 -> List.of(list.get(0));
            case 2 -> List.of(list.get(0), list.get(1));
            default -> list.size() > CHUNK ? list : List.copyOf(list);
        };
    }

    @Override
    public boolean add(E item) {
        if (size < first.length) {
            first[size] = item;
        } else {
            addBeyondRoom(item);
        }
        size++;
        return true;
    }

    private void addBeyondRoom(E item) {
        if (size < CHUNK) {
            first = Arrays.copyOf(first, Math.min(2 * size, CHUNK));
            first[size] = item;
            return;
        }
        int chunk = size >> CHUNK_BITS;
        if (chunk >= later.length) {
            later = Arrays.copyOf(later, 2 * chunk);
        }
        if (size % CHUNK == 0) {
            later[chunk] = new Object[CHUNK];
        }
        later[chunk][size % CHUNK] = item;
    }

    @Override
    @SuppressWarnings("unchecked") // Only add stores items.
    public E get(int index) {
        Objects.checkIndex(index, size);
        return (E) Objects.requireNonNull(index < CHUNK ? first[index] : later[index >> CHUNK_BITS][index % CHUNK]);
    }

    @Override
    public int size() {
        return size;
    }
}
