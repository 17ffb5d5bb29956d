package org.abcalc.core.eval;

import java.math.BigDecimal;
import org.abcalc.core.value.HostNumbers;
import org.jspecify.annotations.Nullable;

/** Packs a host's everyday numbers and booleans without allocating. */
final class HostPacking {

    private HostPacking() {}

    /** Returns the packed value, or {@link Packed#UNSET} for an object that takes the general conversion. */
    static long pack(@Nullable Object object) {
        if (object instanceof BigDecimal decimal) {
            return number(HostNumbers.shortDigits(decimal), decimal.scale());
        }
        if (object instanceof Integer whole) {
            return Packed.number(whole, 0);
        }
        if (object instanceof Long whole) {
            return number(whole, 0);
        }
        return object instanceof Boolean truth ? Packed.of(truth.booleanValue()) : Packed.UNSET;
    }

    private static long number(long digits, int scale) {
        long packed = Packed.number(digits, scale);
        return packed == Packed.BOXED ? Packed.UNSET : packed;
    }
}
