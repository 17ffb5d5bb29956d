package org.abcalc.core.number;

/** Checked {@code long} arithmetic that reports overflow by a value, since an exception is far too slow. */
public final class Longs {
    /** The result of an overflow. It spreads through further operations, and is never a number's own value. */
    public static final long OVERFLOW = Long.MIN_VALUE;

    /** Modulo 2^64, so that a product with it divides a multiple of five exactly. */
    static final long INVERSE_OF_FIVE = 0xCCCCCCCCCCCCCCCDL;

    private Longs() {}

    /** Returns the sum, or {@link #OVERFLOW}. */
    public static long add(long a, long b) {
        long sum = a + b;
        return a == OVERFLOW || b == OVERFLOW || ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
    }

    /** Returns the product, or {@link #OVERFLOW}. */
    public static long multiply(long a, long b) {
        long low = a * b;
        return a == OVERFLOW || b == OVERFLOW || Math.multiplyHigh(a, b) != low >> 63 ? OVERFLOW : low;
    }

    /** Returns the greatest common divisor of two numbers that are not negative. */
    public static long gcd(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        long odd = gcdOfOdd(a >> Long.numberOfTrailingZeros(a), b >> Long.numberOfTrailingZeros(b));
        return odd << Long.numberOfTrailingZeros(a | b);
    }

    /** Stein's algorithm. It takes the smaller number by a mask, since a branch would be guessed wrong half the time. */
    static long gcdOfOdd(long a, long b) {
        long x = a;
        long y = b;
        for (long gap = x - y; gap != 0; gap = x - y) {
            y += gap & (gap >> 63);
            x = Math.abs(gap) >> Long.numberOfTrailingZeros(gap);
        }
        return y;
    }
}
