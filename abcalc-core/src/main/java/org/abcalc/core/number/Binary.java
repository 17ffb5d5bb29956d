package org.abcalc.core.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The first 126 bits of a positive number, {@code (high * 2^63 + low) * 2^exponent}, on its way between decimal and
 * binary. Each half has 63 bits, so that signed products serve. Errors count in units of {@code low}.
 */
record Binary(long high, long low, int exponent) {
    /** Reaches a little beyond the range of doubles. */
    static final int MAX_POWER = 350;

    /** The error of {@link #scaled} is less than this. */
    static final int ERROR = 8;

    private static final int BITS = 126;

    // Filled on demand, so that a cold start pays only for the powers it uses. Threads that race make the same.
    private static final @Nullable Binary[] POWERS_OF_TEN = new Binary[2 * MAX_POWER + 1];

    /** Returns a power of ten that is too large by at most one unit, with the first of its 126 bits set. */
    static Binary tenTo(int power) {
        Binary known = POWERS_OF_TEN[MAX_POWER + power];
        return known != null ? known : computeTenTo(power);
    }

    private static Binary computeTenTo(int power) {
        BigInteger whole = Digits.bigTenTo(Math.abs(power));
        int shift = power < 0 ? whole.bitLength() + BITS : 0;
        Binary below = of(power < 0 ? BigInteger.ONE.shiftLeft(shift).divide(whole) : whole);
        // No power within reach has a low half of all ones, so nothing carries.
        Binary above = new Binary(below.high, below.low + 1, below.exponent - shift);
        POWERS_OF_TEN[MAX_POWER + power] = above;
        return above;
    }

    /** Returns the magnitude of a decimal's digits times a power of ten. One of the first two bits is set. */
    static Binary scaled(Num decimal, int power) {
        Binary factor = tenTo(power);
        if (WideNum.holds(decimal)) {
            return of(WideNum.high(decimal), WideNum.low(decimal)).times(factor);
        }
        return of(decimal.decimal().unscaledValue().abs()).times(factor);
    }

    private static Binary of(BigInteger whole) {
        int excess = whole.bitLength() - BITS;
        return new Binary(
                whole.shiftRight(excess + 63).longValue(),
                whole.shiftRight(excess).longValue() & Long.MAX_VALUE,
                excess);
    }

    private static Binary of(long high, long low) {
        long bottom = Int128.signedLow(low, high);
        long upper = Int128.signedHigh(high, low, high) << 1 | bottom >>> 63;
        long lower = bottom & Long.MAX_VALUE;
        int exponent = 0;
        if (upper == 0) {
            upper = lower;
            lower = 0;
            exponent = -63;
        }
        int left = Long.numberOfLeadingZeros(upper) - 1;
        return new Binary(upper << left | lower >>> (63 - left), lower << left & Long.MAX_VALUE, exponent - left);
    }

    private Binary times(Binary other) {
        long centre = high * other.high;
        long halfOfLow = ((centre & Long.MAX_VALUE) >>> 1)
                + Math.multiplyHigh(high, other.low)
                + Math.multiplyHigh(low, other.high);
        return new Binary(
                (Math.multiplyHigh(high, other.high) << 1 | centre >>> 63) + (halfOfLow >>> 62),
                halfOfLow << 1 & Long.MAX_VALUE,
                exponent + other.exponent + BITS);
    }
}
