package org.abcalc.core.eval;

import java.math.BigDecimal;
import org.abcalc.core.math.Digits;
import org.jspecify.annotations.Nullable;

/** Packs a host's everyday numbers and booleans without allocating. */
final class HostPacking {
    /** Below this, the two roundings of a trip through a double err by at most a quarter, so the digits are exact. */
    private static final long BOUND = 1L << 50;

    // At the number's own scale, comparing is one step even for a huge number, unlike precision().
    private static final BigDecimal[] ABOVE = new BigDecimal[Digits.IN_LONG + 1];
    private static final BigDecimal[] BELOW = new BigDecimal[Digits.IN_LONG + 1];

    static {
        for (int scale = 0; scale <= Digits.IN_LONG; scale++) {
            ABOVE[scale] = BigDecimal.valueOf(BOUND, scale);
            BELOW[scale] = BigDecimal.valueOf(-BOUND, scale);
        }
    }

    private HostPacking() {}

    /** Returns the packed value, or {@link Packed#UNSET} for an object that takes the general conversion. */
    static long pack(@Nullable Object object) {
        if (object instanceof BigDecimal decimal) {
            return packDecimal(decimal);
        }
        if (object instanceof Integer whole) {
            return Packed.number(whole, 0);
        }
        if (object instanceof Long whole) {
            return whole < BOUND && whole > -BOUND ? Packed.number(whole, 0) : Packed.UNSET;
        }
        return object instanceof Boolean truth ? Packed.of(truth.booleanValue()) : Packed.UNSET;
    }

    // unscaledValue() would make a BigInteger for each variable.
    private static long packDecimal(BigDecimal decimal) {
        int scale = decimal.scale();
        if (scale < 0
                || scale >= ABOVE.length
                || decimal.compareTo(ABOVE[scale]) >= 0
                || decimal.compareTo(BELOW[scale]) <= 0) {
            return Packed.UNSET;
        }
        long digits = scale == 0
                ? decimal.longValue()
                : (long) Math.rint(decimal.doubleValue() * (double) Digits.tenTo(scale));
        return Packed.number(digits, scale);
    }
}
