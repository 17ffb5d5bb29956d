package org.abcalc.core.number;

import java.math.BigDecimal;

/**
 * The 34 digits of a quotient of longs, in three chunks. A double guesses each chunk to within one, and the remainder,
 * small enough to survive the overflow of its terms, is exact. So there is no error and never a doubt.
 */
final class LongDivision {
    static final int DIGITS = 34;

    private static final long LIMIT = 100_000_000_000_000_000L;
    private static final long CHUNK = 100_000_000_000L;

    private LongDivision() {}

    static boolean accepts(long operand) {
        return operand != 0 && operand < LIMIT && operand > -LIMIT;
    }

    static BigDecimal divide(long a, long b) {
        long dividend = Math.abs(a);
        long divisor = Math.abs(b);
        int shift = digits(divisor) - digits(dividend);
        dividend *= Digits.tenTo(Math.max(shift, 0));
        divisor *= Digits.tenTo(Math.max(-shift, 0));
        if (dividend < divisor) {
            dividend *= 10;
            shift++;
        }
        // The quotient now has one digit before the point; each chunk adds eleven. Remainders may be negative.
        double factor = (double) CHUNK / divisor;
        long first = (long) (dividend * factor);
        long remainder = dividend * CHUNK - first * divisor;
        long second = (long) (remainder * factor);
        remainder = remainder * CHUNK - second * divisor;
        long third = (long) Math.rint(remainder * factor);
        remainder = remainder * CHUNK - third * divisor;
        // All chunks but the last are multiplied by an even number, so its parity breaks a tie.
        if (2 * Math.abs(remainder) + (third & 1) > divisor) {
            third += Long.signum(remainder);
        }
        long upper = first * CHUNK;
        long high = unsignedUpper(upper, CHUNK) + Math.multiplyHigh(first, CHUNK) * CHUNK;
        long low = upper * CHUNK;
        high += Math.multiplyHigh(second, CHUNK) + carry(low, second * CHUNK);
        low += second * CHUNK;
        high += (third >> 63) + carry(low, third);
        return WideNum.of((a ^ b) < 0, high, low + third, DIGITS - 1 + shift).toBigDecimal();
    }

    private static int digits(long positive) {
        int estimate = ((Long.SIZE - Long.numberOfLeadingZeros(positive)) * 1233) >>> 12;
        return positive < Digits.tenTo(estimate) ? estimate : estimate + 1;
    }

    private static long unsignedUpper(long unsigned, long positive) {
        return Math.multiplyHigh(unsigned, positive) + (unsigned >> 63 & positive);
    }

    private static long carry(long a, long b) {
        return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
    }
}
