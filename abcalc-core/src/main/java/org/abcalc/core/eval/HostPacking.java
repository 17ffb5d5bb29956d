package org.abcalc.core.eval;

import java.math.BigDecimal;
import org.abcalc.core.math.Digits;
import org.jspecify.annotations.Nullable;

/** Packs a host's everyday numbers and booleans without allocating. */
final class HostPacking {
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);
    private static final BigDecimal SMALLEST = LARGEST.negate();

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
            return number(whole, 0);
        }
        return object instanceof Boolean truth ? Packed.of(truth.booleanValue()) : Packed.UNSET;
    }

    // The JIT dissolves the temporary, unlike unscaledValue()'s.
    private static long packDecimal(BigDecimal decimal) {
        int scale = decimal.scale();
        if (scale < 0 || scale > Digits.IN_LONG) {
            return Packed.UNSET;
        }
        BigDecimal whole = decimal.scaleByPowerOfTen(scale);
        // Compared first: longValue() counts all the digits of a huge number, which takes minutes.
        return whole.compareTo(LARGEST) <= 0 && whole.compareTo(SMALLEST) >= 0
                ? number(whole.longValue(), scale)
                : Packed.UNSET;
    }

    private static long number(long digits, int scale) {
        long packed = Packed.number(digits, scale);
        return packed == Packed.BOXED ? Packed.UNSET : packed;
    }
}
