package org.abcalc.core.shortcut;

import java.util.Map;
import org.abcalc.core.number.Digits;
import org.jspecify.annotations.Nullable;

/**
 * The state of one run of a shortcut. A term returns one {@code long}, and leaves the rest of its number here.
 *
 * <p>A term that cannot go on notes a miss and returns zero. The run then ends on harmless numbers and without the
 * host's variables, so that no term has to check its operands.
 */
final class Registers {
    /** The places of the decimal that was returned last, from 0 to 18. */
    int scale;

    /** The positive denominator of the fraction that was returned last. */
    long bottom;

    private @Nullable Map<String, ?> map;
    private @Nullable Object @Nullable [] arguments;

    Registers(@Nullable Map<String, ?> map, @Nullable Object @Nullable [] arguments) {
        this.map = map;
        this.arguments = arguments;
    }

    @Nullable
    Object fetch(String name, int position) {
        if (map != null) {
            return map.get(name);
        }
        return arguments == null || position < 0 ? null : arguments[position];
    }

    long miss() {
        map = null;
        arguments = null;
        scale = 0;
        bottom = 1;
        return 0;
    }

    boolean hasMissed() {
        return map == null && arguments == null;
    }

    long plus(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 ? miss() : sum;
    }

    long minus(long a, long b) {
        long difference = a - b;
        return ((a ^ b) & (a ^ difference)) < 0 ? miss() : difference;
    }

    long times(long a, long b) {
        long product = a * b;
        return Math.multiplyHigh(a, b) == product >> 63 ? product : miss();
    }

    /** Appends zeros to digits, if the number of places is positive. */
    long shifted(long digits, int places) {
        return places <= 0 ? digits : times(digits, Digits.tenTo(places));
    }
}
