package org.abcalc.core.number.real;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Rounded;

/**
 * Functions of small arguments, to a number of places after the point. This is the only class that calls Big-Math, and
 * it does so only where that is right and quick. Longer results come from series in binary fixed point, which can be
 * charged and interrupted term by term.
 */
final class Series {
    private static final int BIG_MATH_PLACES = 64;
    private static final int BIG_MATH_GUARD = 3;

    /** What one of Big-Math's series costs for each place. */
    private static final int BIG_MATH_STEPS = 220;

    /** Covers a rounding in each of a million terms. */
    private static final int GUARD_BITS = 24;

    private final int places;
    private final int halvings;
    private final int bits;
    private final BigInteger one;
    private final Work work;

    Series(int places, Work work) {
        this.places = places;
        this.work = work;
        // A halving saves terms, but undoing it costs a product and up to two bits.
        halvings = (int) Math.sqrt(places) + 2;
        bits = Work.bits(places) + 2 * halvings + GUARD_BITS;
        one = BigInteger.ONE.shiftLeft(bits);
    }

    /** e^x for a magnitude below 1. */
    BigDecimal exp(BigDecimal x) {
        if (suitsBigMath()) {
            return BigDecimalMath.exp(x, Rounded.context(places + BIG_MATH_GUARD));
        }
        BigInteger result = factorialSeries(toFixed(x).shiftRight(halvings), 0, 1);
        for (int i = 0; i < halvings; i++) {
            result = times(result, result);
        }
        return toDecimal(result);
    }

    /** cos x for a magnitude below 1. */
    BigDecimal cos(BigDecimal x) {
        if (suitsBigMath()) {
            return BigDecimalMath.cos(x, Rounded.context(places + BIG_MATH_GUARD));
        }
        BigInteger part = toFixed(x).shiftRight(halvings);
        BigInteger result = factorialSeries(times(part, part).negate(), 0, 2);
        for (int i = 0; i < halvings; i++) {
            result = times(result, result).shiftLeft(1).subtract(one);
        }
        return toDecimal(result);
    }

    /** sin(x) / x for a magnitude below 1. */
    BigDecimal sinOverX(BigDecimal x) {
        return toDecimal(factorialSeries(square(x).negate(), 1, 2));
    }

    /** (e^x - 1) / x for a magnitude below 1. */
    BigDecimal expMinusOneOverX(BigDecimal x) {
        return toDecimal(factorialSeries(toFixed(x), 1, 1));
    }

    /** atan(x) / x for a magnitude well below 1. */
    BigDecimal atanOverX(BigDecimal x) {
        return toDecimal(oddSeries(square(x).negate()));
    }

    /** atanh(x) / x for a magnitude well below 1. */
    BigDecimal atanhOverX(BigDecimal x) {
        return toDecimal(oddSeries(square(x)));
    }

    private boolean suitsBigMath() {
        if (places > BIG_MATH_PLACES) {
            return false;
        }
        work.charge((long) BIG_MATH_STEPS * places);
        return true;
    }

    /** The sum of z^k / (first + stride * k)!, where first is 0 or 1 and stride 1 or 2. */
    private BigInteger factorialSeries(BigInteger z, int first, int stride) {
        BigInteger sum = one;
        BigInteger term = one;
        for (long n = (long) first + stride; term.signum() != 0; n += stride) {
            term = over(times(term, z), stride == 1 ? n : n * (n - 1));
            sum = sum.add(term);
        }
        return sum;
    }

    /** The sum of z^k / (2k + 1). */
    private BigInteger oddSeries(BigInteger z) {
        BigInteger sum = one;
        BigInteger power = z;
        for (long n = 3; power.bitLength() > 0; n += 2) {
            sum = sum.add(over(power, n));
            power = times(power, z);
        }
        return sum;
    }

    private BigInteger square(BigDecimal x) {
        BigInteger fixed = toFixed(x);
        return times(fixed, fixed);
    }

    private BigInteger times(BigInteger a, BigInteger b) {
        return work.multiply(a, b).shiftRight(bits);
    }

    private BigInteger over(BigInteger a, long divisor) {
        work.charge(Costs.linear(4L * a.bitLength()));
        return a.divide(BigInteger.valueOf(divisor));
    }

    private BigInteger toFixed(BigDecimal x) {
        if (x.signum() == 0 || RealMath.leadingPlace(x) < -bits) {
            return BigInteger.ZERO;
        }
        return work.timesTenTo(x.unscaledValue().shiftLeft(bits), -x.scale());
    }

    private BigDecimal toDecimal(BigInteger fixed) {
        return new BigDecimal(times(fixed, work.power(BigInteger.TEN, places + 2)), places + 2);
    }
}
