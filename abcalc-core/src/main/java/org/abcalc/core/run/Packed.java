package org.abcalc.core.run;

import java.math.RoundingMode;
import org.abcalc.Value;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * A value in one {@code long}, so that everyday numbers and booleans pass between nodes without being allocated.
 *
 * <p>A number has its digits, signed, in the upper 59 bits, and its scale plus one in the lower 5. With those 5 bits
 * zero, the {@code long} is one of the marks below. An operation that cannot give a packed result gives {@link #UNSET}.
 */
final class Packed {
    private static final int TAG_BITS = 5;
    private static final int MARK_BITS = 10;
    private static final long TAG = (1 << TAG_BITS) - 1;
    private static final int WHOLE = 1;
    private static final int LAST_TAG = Digits.IN_LONG + 1;

    /** A slot that has no value yet, or a result that a fast form does not have. */
    static final long UNSET = 0;

    /** The value is an object: in {@link Frame#result}, or for a slot in {@link Frame#references}. */
    static final long BOXED = 1 << TAG_BITS;

    static final long FALSE = 2 << TAG_BITS;
    static final long TRUE = 3 << TAG_BITS;
    static final long NULL = 4 << TAG_BITS;

    // Signals, which blocks and choices hand up to their loop or function.
    static final long BREAK = 8 << TAG_BITS;
    static final long CONTINUE = 9 << TAG_BITS;
    static final long RETURN = 10 << TAG_BITS;

    static final long ZERO = number(0, 0);
    static final long ONE = number(1, 0);
    static final long HUNDREDTH = number(1, 2);

    private Packed() {}

    static boolean isNumber(long packed) {
        return (packed & TAG) != 0;
    }

    /**
     * Returns the mark of a slot whose object is a host's record at this level, unconverted. Only a path reads such a
     * slot. For a variable, which is at level 1, the mark is {@link #BOXED}.
     */
    static long holder(int level) {
        return (level - 1L) << MARK_BITS | BOXED;
    }

    static int level(long holder) {
        return (int) (holder >> MARK_BITS) + 1;
    }

    /** Tells whether a slot is boxed, or that of a {@link #holder}. */
    static boolean hasObject(long slot) {
        return (slot & ((1 << MARK_BITS) - 1)) == BOXED;
    }

    static boolean isSignal(long packed) {
        return (packed & ~(3L << TAG_BITS)) == BREAK;
    }

    static long of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** Packs {@code unscaled / 10^scale} for a scale from 0 to 18, if the digits fit. */
    static long number(long unscaled, int scale) {
        long shifted = unscaled << TAG_BITS;
        return shifted >> TAG_BITS == unscaled ? shifted | (scale + 1) : UNSET;
    }

    static long shortNumber(int unscaled, int scale) {
        return ((long) unscaled << TAG_BITS) + (scale + 1);
    }

    static long of(Value value) {
        if (value instanceof SmallDecimal number) {
            long packed = number(number.unscaled(), number.scale());
            return packed == UNSET ? BOXED : packed;
        }
        if (value instanceof Bool bool) {
            return of(bool.asBoolean());
        }
        return value instanceof Null ? NULL : BOXED;
    }

    /** Returns the object for anything but {@link #BOXED}. */
    static Value toValue(long packed) {
        if (isNumber(packed)) {
            return toNumber(packed);
        }
        return packed == NULL ? Null.VALUE : Bool.of(packed == TRUE);
    }

    static Num toNumber(long number) {
        return new SmallDecimal(unscaled(number), scale(number));
    }

    static long unscaled(long number) {
        return number >> TAG_BITS;
    }

    static int scale(long number) {
        return tag(number) - 1;
    }

    private static int tag(long packed) {
        return (int) (packed & TAG);
    }

    /** Tells whether it is a number of scale 0. */
    static boolean isWhole(long packed) {
        return tag(packed) == WHOLE;
    }

    /** Tells whether both are numbers of one scale, which compare as their {@code long}s do. */
    static boolean areAligned(long a, long b) {
        return ((a ^ b) & TAG) == 0 && isNumber(a);
    }

    /** Returns the number at the other's scale if that is larger, and otherwise as it is. */
    static long align(long number, long other) {
        int places = tag(other) - tag(number);
        if (!isNumber(number) || !isNumber(other)) {
            return UNSET;
        }
        return places <= 0 ? number : scaled(number, Digits.tenTo(places), tag(other));
    }

    private static long scaled(long number, long factor, int tag) {
        long digits = number & ~TAG;
        long product = digits * factor;
        return Math.multiplyHigh(digits, factor) == product >> 63 ? product | tag : UNSET;
    }

    static long add(long a, long b) {
        return areAligned(a, b) ? addAligned(a, b) : alignAndAdd(a, b, false);
    }

    static long subtract(long a, long b) {
        return areAligned(a, b) ? subtractAligned(a, b) : alignAndAdd(a, b, true);
    }

    private static long alignAndAdd(long a, long b, boolean subtracts) {
        if (!isNumber(a) || !isNumber(b)) {
            return UNSET;
        }
        int places = tag(b) - tag(a);
        long x = places > 0 ? scaled(a, Digits.tenTo(places), tag(b)) : a;
        long y = places > 0 ? b : scaled(b, Digits.tenTo(-places), tag(a));
        if (x == UNSET || y == UNSET) {
            return UNSET;
        }
        return subtracts ? subtractAligned(x, y) : addAligned(x, y);
    }

    private static long addAligned(long a, long b) {
        long digits = b & ~TAG;
        long sum = a + digits;
        return ((a ^ sum) & (digits ^ sum)) < 0 ? UNSET : sum;
    }

    private static long subtractAligned(long a, long b) {
        long digits = b & ~TAG;
        long difference = a - digits;
        return ((a ^ digits) & (a ^ difference)) < 0 ? UNSET : difference;
    }

    static long multiply(long a, long b) {
        int tag = tag(a) + tag(b) - 1;
        return isNumber(a) && isNumber(b) && tag <= LAST_TAG ? scaled(a, unscaled(b), tag) : UNSET;
    }

    static long negate(long a) {
        return isNumber(a) ? scaled(a, -1, tag(a)) : UNSET;
    }

    /** Returns {@code a mod b}, or {@code a div b}. */
    static long divideWhole(long a, long b, boolean remainder) {
        long x = align(a, b);
        long y = align(b, a);
        if (!areAligned(x, y) || unscaled(y) == 0) {
            return UNSET;
        }
        return remainder ? number(unscaled(x) % unscaled(y), tag(x) - 1) : number(unscaled(x) / unscaled(y), 0);
    }

    /** Returns the quotient as a decimal or a fraction, or null if it takes more than {@code long}s or there is none. */
    static @Nullable Num divide(long a, long b, int precision) {
        // At one scale, the powers of ten cancel.
        long x = align(a, b);
        long y = align(b, a);
        long divisor = unscaled(y);
        return areAligned(x, y) && divisor != 0
                ? SmallArithmetic.fraction(unscaled(x) * Long.signum(divisor), Math.abs(divisor), precision)
                : null;
    }

    /** Returns the quotient, rounded to 0 to 18 places. */
    static long divideAndRound(long a, long b, int places, RoundingMode mode) {
        long x = align(a, b);
        long y = align(b, a);
        long divisor = unscaled(y);
        long dividend = Longs.multiply(unscaled(x) * Long.signum(divisor), Digits.tenTo(places));
        return areAligned(x, y) && divisor != 0 && dividend != Longs.OVERFLOW
                ? number(SmallDecimal.divide(dividend, Math.abs(divisor), mode), places)
                : UNSET;
    }

    /** Rounds a number to 0 to 18 places. */
    static long round(long number, int places, RoundingMode mode) {
        int excess = scale(number) - places;
        return excess <= 0 ? number : number(SmallDecimal.divide(unscaled(number), Digits.tenTo(excess), mode), places);
    }
}
