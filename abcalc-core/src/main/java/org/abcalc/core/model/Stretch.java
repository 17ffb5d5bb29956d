package org.abcalc.core.model;

import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** The numbers between two ends, which are included. Null leaves an end open. */
record Stretch(@Nullable Num low, @Nullable Num high) {
    static final Stretch ALL = new Stretch(null, null);

    boolean contains(Num x) {
        return (low == null || x.compareTo(low) >= 0) && (high == null || x.compareTo(high) <= 0);
    }

    /** Returns the number in it that is nearest to one. */
    Num clamp(Num x) {
        return low != null && x.compareTo(low) < 0 ? low : high != null && x.compareTo(high) > 0 ? high : x;
    }

    /** Returns the part of it that is in another stretch, which it must meet. */
    Stretch within(Stretch other) {
        return new Stretch(low == null ? other.low : other.clamp(low), high == null ? other.high : other.clamp(high));
    }
}
