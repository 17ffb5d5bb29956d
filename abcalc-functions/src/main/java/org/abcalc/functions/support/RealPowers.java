package org.abcalc.functions.support;

import java.math.BigInteger;
import org.abcalc.core.limit.Costs;

/** Powers and roots of {@link Real}s, exact where the result is a short fraction. */
final class RealPowers {
    /** Longer exponents go by way of the logarithm. */
    private static final int SQUARING_BITS = 32;

    /** Enough to recognize a root of 100 digits over 100 digits. */
    private static final int RECOGNIZED_BITS = 720;

    private RealPowers() {}

    static Real power(Real base, long exponent) {
        Reals reals = base.reals();
        if (exponent <= 1) {
            return exponent < 0 ? power(base.inverse(), -exponent) : exponent == 0 ? reals.of(1) : base;
        }
        Fraction exact = base.fraction();
        if (exact != null) {
            exact = exact.shortened();
            long size = (exact.size() - 1L) * exponent;
            if (reals.keepsExact((double) size) && exponent <= Integer.MAX_VALUE) {
                reals.charge(4 * Costs.product(size, size));
                return base.with(new Fraction(
                        exact.top().pow((int) exponent), exact.bottom().pow((int) exponent)));
            }
        }
        return base.with(base.ball().power(exponent));
    }

    static Real power(Real base, Real exponent) {
        if (base.isZero()) {
            return power(base, exponent.signum());
        }
        Fraction exact = exponent.fraction();
        if (exact != null && exact.size() > SQUARING_BITS && exact.bottom().bitLength() > 1) {
            BigInteger[] parts = WholeNumbers.divide(exact.top(), exact.bottom(), base.reals());
            exact = parts[1].signum() == 0 ? Fraction.whole(parts[0]) : exact;
        }
        Fraction terms = exact == null ? null : exact.shortened();
        if (terms != null && terms.size() < SQUARING_BITS) {
            return power(root(base, terms.bottom().intValue()), terms.top().longValue());
        }
        Real magnitude = base.abs().ln().times(exponent).exp();
        return base.signum() < 0 && exponent.likelyWhole().testBit(0) ? magnitude.negate() : magnitude;
    }

    static Real sqrt(Real x) {
        Reals reals = x.reals();
        Fraction exact = x.fraction();
        if (exact != null) {
            BigInteger product = WholeNumbers.multiply(exact.top(), exact.bottom(), reals);
            BigInteger root = WholeNumbers.sqrt(product, reals);
            if (WholeNumbers.multiply(root, root, reals).equals(product)) {
                return x.with(new Fraction(root, exact.bottom()));
            }
        }
        return x.isZero() ? x : x.with(x.ball().sqrt());
    }

    private static Real root(Real x, int degree) {
        if (degree <= 2) {
            return degree == 1 ? x : sqrt(x);
        }
        Fraction exact = x.fraction();
        if (exact == null || exact.size() < degree) {
            return x.ln().over(degree).exp();
        }
        Reals reals = x.reals();
        int bits = Math.max(reals.bits(), Math.min(RECOGNIZED_BITS, 2 * (exact.size() / degree) + Long.SIZE));
        return reals.withBits(
                bits,
                () -> ExactRoots.recognize(
                        x.ln().over(degree).exp(), root -> root.power(degree).minus(x)));
    }
}
