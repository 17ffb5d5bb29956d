package org.abcalc.core.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.Budget;

/** The costly operations on whole numbers, each charged before it starts. */
record Work(Budget budget) {
    /** For work whose size its caller has already bounded. */
    static final Work FREE = new Work(new Budget() {
        @Override
        public void charge(long steps) {}

        @Override
        public void reserve(long bytes) {}
    });

    /** Enough bits to hold this many digits. */
    static int bits(int digits) {
        return (int) Costs.bitsOf(digits) + 1;
    }

    void charge(long steps) {
        budget.charge(steps);
    }

    BigInteger multiply(BigInteger a, BigInteger b) {
        charge(Costs.product(a.bitLength(), b.bitLength()));
        return a.multiply(b);
    }

    BigDecimal multiply(BigDecimal a, BigDecimal b) {
        return new BigDecimal(multiply(a.unscaledValue(), b.unscaledValue()), a.scale() + b.scale());
    }

    BigInteger divide(BigInteger a, BigInteger b) {
        charge(4 * Costs.product(Math.max(0, a.bitLength() - b.bitLength()), b.bitLength()));
        return a.divide(b);
    }

    /** Multiplies by a power of ten; a negative one drops digits. */
    BigInteger timesTenTo(BigInteger a, int exponent) {
        BigInteger factor = power(BigInteger.TEN, Math.abs(exponent));
        return exponent < 0 ? divide(a, factor) : multiply(a, factor);
    }

    BigInteger power(BigInteger base, int exponent) {
        long bits = (long) (exponent * IntegerRoots.log2(base));
        charge(Costs.product(bits, bits) * 3 / 4);
        if (bits > 1 << 16) {
            budget.reserve(bits / 8);
        }
        return base.pow(exponent);
    }
}
