package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Null;

/**
 * A value in one {@code long}, so that everyday numbers and booleans pass between nodes without being allocated.
 *
 * <p>A number has its digits, signed, in the upper 59 bits, and its scale plus one in the lower 5. With those 5 bits
 * zero, the {@code long} is one of the constants below.
 */
public final class Packed {
    private static final int TAG_BITS = 5;
    private static final long TAG = (1 << TAG_BITS) - 1;

    /** No value: that of an empty slot, or of an operation whose result cannot be packed. */
    public static final long UNSET = 0;

    /** Any other value. It waits in the frame, until the next node runs. */
    public static final long BOXED = 1 << TAG_BITS;

    /** False. */
    public static final long FALSE = 2 << TAG_BITS;

    /** True. */
    public static final long TRUE = 3 << TAG_BITS;

    /** Null. */
    public static final long NULL = 4 << TAG_BITS;

    /** The signal of {@code break}. Blocks and choices hand a signal up to their loop or function. */
    public static final long BREAK = 8 << TAG_BITS;

    /** The signal of {@code continue}. */
    public static final long CONTINUE = 9 << TAG_BITS;

    /** The signal of {@code return}, whose value waits in the frame. */
    public static final long RETURN = 10 << TAG_BITS;

    private Packed() {}

    /** Tells whether it is a number. */
    public static boolean isNumber(long packed) {
        return (packed & TAG) != 0;
    }

    /** Tells whether it is true or false. */
    public static boolean isBoolean(long packed) {
        return packed == TRUE || packed == FALSE;
    }

    /** Tells whether it is the signal of a jump. */
    public static boolean isSignal(long packed) {
        return packed == BREAK || packed == CONTINUE || packed == RETURN;
    }

    /** Packs {@code unscaled / 10^scale} for a scale from 0 to 18, or gives {@link #UNSET} if the digits do not fit. */
    public static long number(long unscaled, int scale) {
        long shifted = unscaled << TAG_BITS;
        return shifted >> TAG_BITS == unscaled ? shifted | (scale + 1) : UNSET;
    }

    /** Packs a boolean. */
    public static long of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** Packs a value, or gives {@link #BOXED}. */
    public static long of(Value value) {
        if (value instanceof SmallDecimal number) {
            long packed = number(number.unscaled(), number.scale());
            return packed == UNSET ? BOXED : packed;
        }
        if (value instanceof Bool bool) {
            return of(bool.asBoolean());
        }
        return value instanceof Null ? NULL : BOXED;
    }

    /** Returns the value of a number, a boolean or null. */
    public static Value toValue(long packed) {
        if (isNumber(packed)) {
            return new SmallDecimal(unscaled(packed), scale(packed));
        }
        return packed == NULL ? Null.VALUE : Bool.of(packed == TRUE);
    }

    /** Returns a number's digits. */
    public static long unscaled(long number) {
        return number >> TAG_BITS;
    }

    /** Returns a number's decimal places. */
    public static int scale(long number) {
        return (int) (number & TAG) - 1;
    }
}
