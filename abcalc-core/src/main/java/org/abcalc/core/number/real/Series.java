package org.abcalc.core.number.real;

import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;

/**
 * Power series in a z of a magnitude below 1/2. They are summed in binary fixed point, where the terms get shorter and
 * cheaper, and each term is charged before it is computed.
 */
final class Series {
    /** Covers the roundings in a million terms. */
    private static final int GUARD_BITS = 24;

    private final Ball z;
    private final Work work;
    private final int bits;
    private final BigInteger fixed;

    Series(Ball z) {
        this.z = z;
        work = z.precision().work();
        bits = (int) -Math.max(-z.precision().bits() - GUARD_BITS, z.finestUnit());
        fixed = z.middleIn(-bits);
    }

    /** Returns the sum of z^k / (1 + stride * k)!, for a stride of 1 or 2. */
    Ball overFactorials(int stride) {
        BigInteger term = BigInteger.ONE.shiftLeft(bits);
        BigInteger sum = term;
        long n = 1;
        while (term.signum() != 0) {
            n += stride;
            term = over(timesZ(term), stride == 1 ? n : n * (n - 1));
            sum = sum.add(term);
        }
        return result(sum, n);
    }

    /** Returns the sum of z^k / (2k + 1). */
    Ball overOddNumbers() {
        BigInteger sum = BigInteger.ONE.shiftLeft(bits);
        long n = 3;
        for (BigInteger power = fixed; power.bitLength() > 0; power = timesZ(power), n += 2) {
            sum = sum.add(over(power, n));
        }
        return result(sum, n);
    }

    /** Each term is off by less than 4 units, and what is left out by 8. No series has a slope above 1. */
    private Ball result(BigInteger sum, long terms) {
        return new Ball(sum, 4.0 * terms + 8 + z.radiusIn(-bits), -bits, z.precision());
    }

    private BigInteger timesZ(BigInteger a) {
        return work.multiply(a, fixed).shiftRight(bits);
    }

    private BigInteger over(BigInteger a, long divisor) {
        work.charge(Costs.linear(4L * a.bitLength()));
        return a.divide(BigInteger.valueOf(divisor));
    }
}
