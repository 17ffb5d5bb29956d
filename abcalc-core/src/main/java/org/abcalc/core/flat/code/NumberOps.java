package org.abcalc.core.flat.code;

import java.math.RoundingMode;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.SmallDecimal;

/** The instructions on {@code long}s. One that overflows is a {@link Miss}. A truth is 1 or 0. */
public final class NumberOps {
    private static final RoundingMode[] MODES = RoundingMode.values();
    private static final int DOWN = codeOf(RoundingMode.DOWN);
    private static final int HALF_UP = codeOf(RoundingMode.HALF_UP);
    private static final long FIVE_TO_THE_19 = 19_073_486_328_125L;

    private NumberOps() {}

    /** Returns {@code a + b}. */
    @Op.Defines(Op.ADD)
    public static long add(long a, long b) {
        long sum = a + b;
        Guard.check(((a ^ sum) & (b ^ sum)) >= 0);
        return sum;
    }

    /** Returns {@code a - b}. */
    @Op.Defines(Op.SUBTRACT)
    public static long subtract(long a, long b) {
        long difference = a - b;
        Guard.check(((a ^ b) & (a ^ difference)) >= 0);
        return difference;
    }

    /** Returns {@code a * b}. */
    @Op.Defines(Op.MULTIPLY)
    public static long multiply(long a, long b) {
        long product = a * b;
        Guard.check(Math.multiplyHigh(a, b) == product >> 63);
        return product;
    }

    /** Returns {@code a * b + c}, which is also the sum of numbers of two scales. */
    @Op.Defines(Op.MULTIPLY_ADD)
    public static long multiplyAdd(long a, long b, long c) {
        return add(multiply(a, b), c);
    }

    /** Returns the number without its sign. */
    @Op.Defines(Op.MAGNITUDE)
    public static long magnitude(long a) {
        Guard.check(a != Long.MIN_VALUE);
        return Math.abs(a);
    }

    /** Gives a dividend the sign that it has over the divisor's magnitude. The divisor must not be zero. */
    @Op.Defines(Op.SIGNED_BY)
    public static long signedBy(long dividend, long divisor) {
        Guard.check(divisor != 0 && dividend != Long.MIN_VALUE);
        return dividend * Long.signum(divisor);
    }

    /** Returns {@code a div b}. */
    @Op.Defines(Op.QUOTIENT)
    public static long quotient(long a, long b) {
        Guard.check(b != 0 && a != Long.MIN_VALUE);
        return a / b;
    }

    /** Returns {@code a mod b}. */
    @Op.Defines(Op.REMAINDER)
    public static long remainder(long a, long b) {
        Guard.check(b != 0);
        return a % b;
    }

    /** Returns the number that stands for a mode in an instruction. */
    @SuppressWarnings("EnumOrdinal") // It is never stored.
    public static int codeOf(RoundingMode mode) {
        return mode.ordinal();
    }

    /** Divides by a positive number, and rounds to a whole one in the mode of this {@link #codeOf code}. */
    @Op.Defines(Op.ROUND)
    public static long round(long dividend, long divisor, int mode) {
        // The usual modes are named, since the JIT takes no item of an array for a constant.
        if (mode == DOWN) {
            return dividend / divisor;
        }
        return SmallDecimal.divide(dividend, divisor, mode == HALF_UP ? RoundingMode.HALF_UP : MODES[mode]);
    }

    /** Returns {@code a < b}, without a branch that the processor could guess wrong. */
    @Op.Defines(Op.LESS)
    public static long less(long a, long b) {
        long difference = a - b;
        return (difference ^ ((a ^ b) & (difference ^ a))) >>> 63;
    }

    /** Returns {@code a <= b}. */
    @Op.Defines(Op.AT_MOST)
    public static long atMost(long a, long b) {
        return less(b, a) ^ 1;
    }

    /** Returns {@code a = b}. */
    @Op.Defines(Op.EQUAL)
    public static long equal(long a, long b) {
        return ~((a - b) | (b - a)) >>> 63;
    }

    /** Returns whether both hold. */
    @Op.Defines(Op.AND)
    public static long and(long a, long b) {
        return a & b;
    }

    /** Returns whether one holds. */
    @Op.Defines(Op.OR)
    public static long or(long a, long b) {
        return a | b;
    }

    /** Returns whether just one holds. */
    @Op.Defines(Op.XOR)
    public static long xor(long a, long b) {
        return a ^ b;
    }

    /** Returns the first number if the truth holds, and otherwise the second. */
    @Op.Defines(Op.SELECT)
    public static long select(long truth, long first, long second) {
        return second ^ ((first ^ second) & -truth);
    }

    /** Misses unless the truth holds. */
    @Op.Defines(Op.REQUIRE)
    public static void require(long truth) {
        Guard.check(truth != 0);
    }

    /** Misses if a quotient with this positive divisor may end after more than 18 places, since that costs steps. */
    @Op.Defines(Op.REQUIRE_FEW_PLACES)
    public static void requireFewPlaces(long divisor) {
        Guard.check(Long.numberOfTrailingZeros(divisor) <= Digits.IN_LONG && divisor % FIVE_TO_THE_19 != 0);
    }
}
