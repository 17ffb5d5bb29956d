package org.abcalc.core.number;

import java.math.BigDecimal;

/**
 * The 34 digits of a quotient of longs, in three chunks. A double guesses each chunk to within one, and the remainder,
 * small enough to survive the overflow of its terms, is exact. So there is no error and never a doubt.
 */
final class LongDivision {
    static final int DIGITS = 34;

    private static final long LIMIT = 9_000_000_000_000_000_000L;
    private static final long CHUNK = 100_000_000_000L;

    private LongDivision() {}

    static boolean accepts(long operand) {
        return operand != 0 && operand < LIMIT && operand > -LIMIT;
    }

    static BigDecimal divide(long a, long b) {
        long dividend = Math.abs(a);
        long divisor = Math.abs(b);
        int shift = Int128.digitCount(0, divisor) - Int128.digitCount(0, dividend);
        long alignedDividend = dividend * Digits.tenTo(Math.max(shift, 0));
        if (Long.compareUnsigned(alignedDividend, divisor * Digits.tenTo(Math.max(-shift, 0))) < 0) {
            shift++;
        }
        divisor *= Digits.tenTo(Math.max(-shift, 0));
        // The shifted dividend may overflow, so a double keeps its size and a long its last 64 bits.
        double size = shift <= 0 ? (double) dividend : 10.0 * Digits.tenTo(shift - 1) * dividend;
        dividend = Int128.timesTenToLow(dividend, Math.max(shift, 0));
        // The quotient now has one digit before the point; each chunk adds eleven. Remainders may be negative.
        double factor = (double) CHUNK / divisor;
        long first = (long) (size * factor);
        long remainder = dividend * CHUNK - first * divisor;
        long second = (long) (remainder * factor);
        remainder = remainder * CHUNK - second * divisor;
        long third = (long) Math.rint(remainder * factor);
        remainder = remainder * CHUNK - third * divisor;
        // All chunks but the last are multiplied by an even number, so its parity breaks a tie.
        if (2 * Math.abs(remainder) + (third & 1) > divisor) {
            third += Long.signum(remainder);
        }
        long upper = first * CHUNK + second;
        long upperHigh = Int128.sumHigh(Math.multiplyHigh(first, CHUNK), first * CHUNK, second >> 63, second);
        long high = Int128.sumHigh(Int128.productHigh(upperHigh, upper, 0, CHUNK), upper * CHUNK, third >> 63, third);
        return WideNum.rounded(a ^ b, high, upper * CHUNK + third, DIGITS - 1 + shift)
                .toBigDecimal();
    }
}
