package org.abcalc.core.value;

import org.abcalc.Value;
import org.abcalc.core.number.SmallDecimal;

/**
 * The leaves of an {@link OwnList}: arrays of values, or of {@code long}s that each hold a short decimal. Numbers lie
 * scattered among the garbage of making them, and in a long list reading each would miss the processor's cache.
 */
final class ListLeaves {
    private static final int SCALE_BITS = 5;

    private ListLeaves() {}

    /** Returns a full leaf as {@code long}s, if all its items fit. */
    static Object compact(Object[] leaf) {
        long[] numbers = new long[leaf.length];
        for (int i = 0; i < leaf.length; i++) {
            if (!(leaf[i] instanceof SmallDecimal number)
                    || number.unscaled() << SCALE_BITS >> SCALE_BITS != number.unscaled()) {
                return leaf;
            }
            numbers[i] = number.unscaled() << SCALE_BITS | number.scale();
        }
        return numbers;
    }

    static Value get(Object leaf, int index) {
        return leaf instanceof long[] numbers ? number(numbers[index]) : (Value) ((Object[]) leaf)[index];
    }

    /** Returns a leaf, or any other node, as an array of objects. */
    static Object[] open(Object node) {
        if (!(node instanceof long[] numbers)) {
            return (Object[]) node;
        }
        Object[] items = new Object[numbers.length];
        for (int i = 0; i < items.length; i++) {
            items[i] = number(numbers[i]);
        }
        return items;
    }

    private static Value number(long compact) {
        return new SmallDecimal(compact >> SCALE_BITS, (int) compact & ((1 << SCALE_BITS) - 1));
    }
}
