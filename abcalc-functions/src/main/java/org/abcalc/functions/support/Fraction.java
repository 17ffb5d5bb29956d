package org.abcalc.functions.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.Budget;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;

/**
 * A fraction of any length. It is not kept in lowest terms, since a gcd costs more than the arithmetic.
 *
 * @param top the numerator
 * @param bottom the denominator, which is positive
 */
public record Fraction(BigInteger top, BigInteger bottom) {
    private static final int RATIO_STEPS = 80;

    /** Returns exactly this number. */
    public static Fraction of(Num x, Budget budget) {
        if (x instanceof SmallDecimal held) {
            SmallDecimal small = held.canonical();
            budget.charge(Costs.linear(Long.SIZE));
            return new Fraction(BigInteger.valueOf(small.unscaled()), Digits.bigTenTo(small.scale()));
        }
        if (x.isDecimal()) {
            return of(x.isWide() ? x.asBigDecimal() : x.decimal(), budget);
        }
        budget.charge(RATIO_STEPS);
        return new Fraction(x.numerator(), x.denominator());
    }

    static Fraction of(BigDecimal x, Budget budget) {
        long powerBits = Costs.bitsOf(x.scale());
        budget.charge(2 * Costs.product(powerBits + x.unscaledValue().bitLength(), powerBits));
        BigInteger power = Digits.bigTenTo(Math.abs(x.scale()));
        return x.scale() < 0 ? whole(x.unscaledValue().multiply(power)) : new Fraction(x.unscaledValue(), power);
    }

    static Fraction whole(BigInteger whole) {
        return new Fraction(whole, BigInteger.ONE);
    }

    /** Returns the bits of the longer term. */
    public int size() {
        return Math.max(top.bitLength(), bottom.bitLength());
    }

    /** Returns the fraction with the other sign. */
    public Fraction negate() {
        return new Fraction(top.negate(), bottom);
    }

    Fraction inverse() {
        return top.signum() < 0 ? new Fraction(bottom.negate(), top.negate()) : new Fraction(bottom, top);
    }

    /** Returns the lowest terms where that is cheap. */
    public Fraction shortened() {
        if (size() >= Long.SIZE - 1) {
            return this;
        }
        long common = Longs.gcd(Math.abs(top.longValue()), bottom.longValue());
        return new Fraction(
                BigInteger.valueOf(top.longValue() / common), BigInteger.valueOf(bottom.longValue() / common));
    }

    Fraction plus(Fraction other, Budget budget) {
        if (bottom.equals(other.bottom)) {
            budget.charge(Costs.linear(2L * Math.max(size(), other.size())));
            return new Fraction(top.add(other.top), bottom);
        }
        if (bottom.bitLength() < other.bottom.bitLength()) {
            return other.plus(this, budget);
        }
        budget.charge(3 * Costs.product(size(), other.size()));
        if (bottom.bitLength() > Long.SIZE && other.bottom.bitLength() < Long.SIZE) {
            // In a long sum the same few denominators come again and again.
            budget.charge(6 * Costs.product(size(), Long.SIZE));
            long small = other.bottom.longValue();
            long common = Longs.gcd(bottom.mod(other.bottom).longValue(), small);
            BigInteger missing = BigInteger.valueOf(small / common);
            BigInteger added = other.top.multiply(bottom.divide(BigInteger.valueOf(common)));
            return new Fraction(top.multiply(missing).add(added), bottom.multiply(missing));
        }
        return new Fraction(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    Fraction times(Fraction other, Budget budget) {
        budget.charge(2 * Costs.product(size(), other.size()));
        return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
    }
}
