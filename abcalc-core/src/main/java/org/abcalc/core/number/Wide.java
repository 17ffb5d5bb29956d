package org.abcalc.core.number;

import java.math.BigInteger;

/**
 * A binary floating-point number with a 181-bit mantissa in three longs: {@code (high + middle/2^60 + low/2^120) *
 * 2^(exponent - 60)}. The sign lives in {@code high}; the other limbs have 60 bits, so that signed products and sums of
 * limbs cannot overflow. The magnitude lies between {@code 2^exponent} and twice that.
 *
 * <p>Error bounds here and in the kernels count in u = 2^-177. A product is off by less than u of itself and a sum by
 * less than u of its larger operand. Both are exact when the operands and the result fit 178 bits.
 */
record Wide(long high, long middle, long low, int exponent) {
    private static final int LIMB = 60;
    private static final long MASK = (1L << LIMB) - 1;
    private static final int FRACTION_BITS = 3 * LIMB;

    static final Wide ZERO = new Wide(0, 0, 0, -(1 << 29));
    static final Wide ONE = new Wide(1L << LIMB, 0, 0, 0);

    private static final Wide[] GEOMETRIC_SERIES = {ONE, ONE, ONE, ONE};

    static Wide of(long value) {
        return normalized(value >> LIMB, value & MASK, 0, 2 * LIMB);
    }

    /** Exact up to 180 bits, and within u beyond. */
    static Wide of(BigInteger value) {
        int bits = value.bitLength();
        if (bits < Long.SIZE) {
            return of(value.longValue());
        }
        if (bits > FRACTION_BITS) {
            return of(value.shiftRight(bits - FRACTION_BITS)).timesTwoTo(bits - FRACTION_BITS);
        }
        long upper = value.shiftRight(LIMB).longValue();
        long top = bits < LIMB + Long.SIZE
                ? upper >> LIMB
                : value.shiftRight(2 * LIMB).longValue();
        return normalized(top, upper & MASK, value.longValue() & MASK, FRACTION_BITS);
    }

    /** The number that an {@link Int128} is. */
    static Wide of(long high, long low) {
        long middle = (high << (Long.SIZE - LIMB) | low >>> LIMB) & MASK;
        return normalized(high >> (2 * LIMB - Long.SIZE), middle, low & MASK, FRACTION_BITS);
    }

    /** A first guess, for a correction step to refine. */
    static Wide ofGuess(double value) {
        int exponent = Math.getExponent(value);
        return normalized((long) Math.scalb(value, LIMB - exponent), 0, 0, exponent);
    }

    private static Wide normalized(long high, long middle, long low, int exponent) {
        middle += low >> LIMB;
        high += middle >> LIMB;
        middle &= MASK;
        low &= MASK;
        if (high == 0 || high == -1) {
            if ((high | middle | low) == 0) {
                return ZERO;
            }
            do {
                high = (high << LIMB) | middle;
                middle = low;
                low = 0;
                exponent -= LIMB;
            } while (high == 0 || high == -1);
        }
        int left = Long.numberOfLeadingZeros(high ^ (high >> 63)) - 3;
        if (left > 0) {
            high = high << left | middle >>> (LIMB - left);
            middle = middle << left | low >>> (LIMB - left);
            low <<= left;
        } else {
            low = low >>> -left | middle << (LIMB + left);
            middle = middle >>> -left | high << (LIMB + left);
            high >>= -left;
        }
        return new Wide(high, middle & MASK, low & MASK, exponent - left);
    }

    boolean isZero() {
        return high == 0;
    }

    boolean isNegative() {
        return high < 0;
    }

    /** The value over {@code 2^exponent}, to 53 bits. */
    double mantissa() {
        return high * 0x1p-60;
    }

    /** Orders positive numbers. */
    boolean isBelow(Wide other) {
        if (exponent != other.exponent) {
            return exponent < other.exponent;
        }
        if (high != other.high) {
            return high < other.high;
        }
        return middle != other.middle ? middle < other.middle : low < other.low;
    }

    Wide negate() {
        return normalized(-high, -middle, -low, exponent);
    }

    Wide abs() {
        return high < 0 ? negate() : this;
    }

    Wide timesTwoTo(int power) {
        return new Wide(high, middle, low, exponent + power);
    }

    Wide plus(Wide other) {
        int common = Math.max(exponent, other.exponent);
        Wide larger = exponent == common ? this : other;
        Wide smaller = (exponent == common ? other : this).alignedTo(common);
        return normalized(larger.high + smaller.high, larger.middle + smaller.middle, larger.low + smaller.low, common);
    }

    Wide minus(Wide other) {
        return plus(other.negate());
    }

    Wide times(Wide other) {
        return normalized(upper(high, other.high), productMiddle(other), productLow(other), exponent + other.exponent);
    }

    private long productMiddle(Wide other) {
        return (high * other.high & MASK) + upper(high, other.middle) + upper(middle, other.high);
    }

    /** Drops three partial products and the lower halves of three more: less than 6 units of the last place. */
    private long productLow(Wide other) {
        return (high * other.middle & MASK)
                + (middle * other.high & MASK)
                + upper(high, other.low)
                + upper(middle, other.middle)
                + upper(low, other.high);
    }

    private static long upper(long a, long b) {
        return Math.multiplyHigh(a, b) << (Long.SIZE - LIMB) | (a * b) >>> LIMB;
    }

    /** Within 5u. */
    Wide over(Wide divisor) {
        return times(divisor.reciprocal());
    }

    /** Within 4u. A guess r leaves e = 1 - x·r below 2^-50, and the reciprocal is r·(1 + e + e² + e³) but for e⁴. */
    Wide reciprocal() {
        Wide guess = ofGuess(1 / mantissa()).timesTwoTo(-exponent);
        Wide product = times(guess).alignedTo(0);
        long restLow = -product.low;
        long restMiddle = (restLow >> LIMB) - product.middle;
        long restHigh = (restMiddle >> LIMB) + ONE.high - product.high;
        return guess.times(new Wide(restHigh, restMiddle & MASK, restLow & MASK, 0).polynomial(GEOMETRIC_SERIES));
    }

    /** A positive number to a positive power that cannot overflow the exponent. Each product is off by less than u. */
    Wide power(long count) {
        long powerHigh = high;
        long powerMiddle = middle;
        long powerLow = low;
        int powerExponent = exponent;
        // For each bit after the first, a square and then perhaps a product with this. The limbs stay in registers.
        for (int step = 2 * (Long.SIZE - 1 - Long.numberOfLeadingZeros(count)) - 1; step >= 0; step--) {
            boolean squares = (step & 1) != 0;
            if (squares || (count >>> (step >> 1) & 1) != 0) {
                Wide power = new Wide(powerHigh, powerMiddle, powerLow, powerExponent);
                Wide factor = new Wide(
                        squares ? powerHigh : high,
                        squares ? powerMiddle : middle,
                        squares ? powerLow : low,
                        squares ? powerExponent : exponent);
                long bottom = power.productLow(factor);
                long centre = power.productMiddle(factor) + (bottom >> LIMB);
                long top = upper(power.high, factor.high) + (centre >> LIMB);
                int excess = (int) (top >> (LIMB + 1));
                powerHigh = top >> excess;
                powerMiddle = ((centre & MASK) >>> excess | top << (LIMB - excess)) & MASK;
                powerLow = ((bottom & MASK) >>> excess | centre << (LIMB - excess)) & MASK;
                powerExponent += factor.exponent + excess;
            }
        }
        return new Wide(powerHigh, powerMiddle, powerLow, powerExponent);
    }

    /** Within 6u, by two of Newton's steps towards the reciprocal root. The number must be positive. */
    Wide sqrt() {
        double even = (exponent & 1) == 0 ? mantissa() : 2 * mantissa();
        Wide inverse = ofGuess(1 / Math.sqrt(even)).timesTwoTo(-(exponent >> 1));
        Wide negated = negate();
        for (int step = 0; step < 2; step++) {
            Wide residue = ONE.plus(negated.times(inverse.times(inverse)));
            inverse = inverse.plus(inverse.times(residue).timesTwoTo(-1));
        }
        return times(inverse);
    }

    /**
     * The polynomial's value here, within 2u absolutely, for a magnitude below 1/16.
     *
     * @param coefficients at most 1 each, {@linkplain #alignedTo aligned to} 0, the constant one first
     */
    Wide polynomial(Wide[] coefficients) {
        Wide x = alignedTo(0);
        long sumHigh = 0;
        long sumMiddle = 0;
        long sumLow = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            Wide sum = new Wide(sumHigh, sumMiddle, sumLow, 0);
            sumLow = x.productLow(sum) + coefficients[i].low;
            sumMiddle = x.productMiddle(sum) + coefficients[i].middle + (sumLow >> LIMB);
            sumHigh = upper(x.high, sumHigh) + coefficients[i].high + (sumMiddle >> LIMB);
            sumMiddle &= MASK;
            sumLow &= MASK;
        }
        return normalized(sumHigh, sumMiddle, sumLow, 0);
    }

    /** The same value with an exponent that is no smaller, and so no longer normalized. */
    Wide alignedTo(int larger) {
        int shift = Math.min(larger - exponent, FRACTION_BITS + LIMB);
        long top = high;
        long centre = middle;
        long bottom = low;
        for (; shift > LIMB; shift -= LIMB) {
            bottom = centre;
            centre = top & MASK;
            top >>= LIMB;
        }
        return new Wide(
                top >> shift,
                (centre >>> shift | top << (LIMB - shift)) & MASK,
                (bottom >>> shift | centre << (LIMB - shift)) & MASK,
                larger);
    }

    /** The whole number at or below this one, for an exponent up to 60. */
    long floor() {
        return high >> Math.min(LIMB - exponent, 63);
    }

    /** The 64 bits of a positive number from the one worth {@code 2^position} upwards. */
    long bitsFrom(int position) {
        int shift = exponent - position;
        return shifted(high, shift - LIMB) | shifted(middle, shift - 2 * LIMB) | shifted(low, shift - FRACTION_BITS);
    }

    private static long shifted(long limb, int left) {
        if (left <= -Long.SIZE || left >= Long.SIZE) {
            return 0;
        }
        return left >= 0 ? limb << left : limb >>> -left;
    }
}
