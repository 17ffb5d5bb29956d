package org.abcalc.core.number;

import java.math.BigInteger;

/**
 * Whole numbers in two's complement, modulo 2^128. Each is passed as its high and low halves, so that nothing is
 * allocated. The low half of a sum or product is that of the low halves, and needs no method.
 */
final class Int128 {
    private static final int MAX_POWER = 68;
    private static final long[] TENS_HIGH = new long[MAX_POWER + 1];
    private static final long[] TENS_LOW = new long[MAX_POWER + 1];

    static {
        TENS_LOW[0] = 1;
        for (int i = 1; i <= MAX_POWER; i++) {
            TENS_HIGH[i] = productHigh(TENS_HIGH[i - 1], TENS_LOW[i - 1], 0, 10);
            TENS_LOW[i] = TENS_LOW[i - 1] * 10;
        }
    }

    private Int128() {}

    static long sumHigh(long high, long low, long otherHigh, long otherLow) {
        return high + otherHigh + (((low & otherLow) | ((low | otherLow) & ~(low + otherLow))) >>> 63);
    }

    static long differenceHigh(long high, long low, long otherHigh, long otherLow) {
        return ~sumHigh(~high, ~low, otherHigh, otherLow);
    }

    static long productHigh(long high, long low, long otherHigh, long otherLow) {
        return (high + (low >>> 63)) * otherLow
                + (otherHigh + (otherLow >>> 63)) * low
                + Math.multiplyHigh(low, otherLow);
    }

    /** Multiplies by ten to a power from 0 to 68. */
    static long timesTenToHigh(long high, long low, int power) {
        return productHigh(high, low, TENS_HIGH[power], TENS_LOW[power]);
    }

    static long timesTenToLow(long low, int power) {
        return low * TENS_LOW[power];
    }

    /** Negates the number if {@code sign} is negative. Its own high half as the sign gives its magnitude. */
    static long signedHigh(long high, long low, long sign) {
        return (high ^ (sign >> 63)) + ((sign & ~(low | -low)) >>> 63);
    }

    static long signedLow(long low, long sign) {
        return (low ^ (sign >> 63)) - (sign >> 63);
    }

    static BigInteger toBigInteger(long high, long low) {
        byte[] digits = new byte[2 * Long.BYTES];
        for (int i = 0; i < Long.BYTES; i++) {
            int shift = Long.SIZE - Byte.SIZE * (i + 1);
            digits[i] = (byte) (high >> shift);
            digits[Long.BYTES + i] = (byte) (low >> shift);
        }
        return new BigInteger(digits);
    }

    /** Returns the sign of {@code a * b - c * d}. */
    static int compareProducts(long a, long b, long c, long d) {
        int order = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return order != 0 ? order : Long.compareUnsigned(a * b, c * d);
    }

    /** Returns the bits of the magnitude. */
    static int bitSize(long high, long low) {
        long top = signedHigh(high, low, high);
        return top == 0
                ? Long.SIZE - Long.numberOfLeadingZeros(signedLow(low, high))
                : 2 * Long.SIZE - Long.numberOfLeadingZeros(top);
    }

    /** Returns the decimal digits of a positive number. */
    static int digitCount(long high, long low) {
        int estimate = (bitSize(high, low) * 1233) >>> 12;
        return estimate + 1 + (int) (differenceHigh(high, low, TENS_HIGH[estimate], TENS_LOW[estimate]) >> 63);
    }

    /** Returns a remainder of the division by five, of either sign. */
    static long modFive(long high, long low) {
        // 2^32 leaves 1 when divided by 5, so the quarters can be added.
        return ((high >> 32) + (high & 0xFFFFFFFFL) + (low >>> 32) + (low & 0xFFFFFFFFL)) % 5;
    }
}
