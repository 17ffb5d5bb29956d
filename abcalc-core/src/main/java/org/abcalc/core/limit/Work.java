package org.abcalc.core.limit;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.Budget;

/** The costly operations on whole numbers, each charged before it starts. */
public record Work(Budget budget) {
    /** For work whose size its caller has already bounded. */
    public static final Work FREE = new Work(new Budget() {
        @Override
        public void charge(long steps) {}

        @Override
        public void reserve(long bytes) {}
    });

    /** Enough bits to hold this many digits. */
    public static int bits(int digits) {
        return (int) Costs.bitsOf(digits) + 1;
    }

    /** Charges steps. */
    public void charge(long steps) {
        budget.charge(steps);
    }

    /** Returns the product. */
    public BigInteger multiply(BigInteger a, BigInteger b) {
        charge(Costs.product(a.bitLength(), b.bitLength()));
        return a.multiply(b);
    }

    /** Returns the exact product. */
    public BigDecimal multiply(BigDecimal a, BigDecimal b) {
        return new BigDecimal(multiply(a.unscaledValue(), b.unscaledValue()), a.scale() + b.scale());
    }

    /** Returns the truncated quotient. */
    public BigInteger divide(BigInteger a, BigInteger b) {
        charge(4 * Costs.product(Math.max(0, a.bitLength() - b.bitLength()), b.bitLength()));
        return a.divide(b);
    }

    /** Multiplies by a power of ten; a negative one drops digits. */
    public BigInteger timesTenTo(BigInteger a, int exponent) {
        BigInteger factor = power(BigInteger.TEN, Math.abs(exponent));
        return exponent < 0 ? divide(a, factor) : multiply(a, factor);
    }

    /** Returns a power of a positive number. */
    public BigInteger power(BigInteger base, int exponent) {
        long bits = (long) (exponent * log2(base));
        charge(Costs.product(bits, bits) * 3 / 4);
        if (bits > 1 << 16) {
            budget.reserve(bits / 8);
        }
        return base.pow(exponent);
    }

    /** Returns the binary logarithm of a positive number, nearly. */
    public static double log2(BigInteger value) {
        if (value.equals(BigInteger.ONE)) {
            return 0;
        }
        int dropped = Math.max(0, value.bitLength() - 63);
        return Math.log((double) value.shiftRight(dropped).longValue()) / Math.log(2) + dropped;
    }
}
