package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** A decimal that is too long for a {@code long}, or approximate. No zero ends the fraction of an exact one. */
final class BigNum extends Num {
    private static final long serialVersionUID = 1L;

    private final BigDecimal value;
    private final boolean exact;

    BigNum(BigDecimal value, boolean exact) {
        this.value = value;
        this.exact = exact;
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public int signum() {
        return value.signum();
    }

    @Override
    public boolean isWhole() {
        return value.scale() <= 0 || (!exact && Digits.trimFraction(value).scale() <= 0);
    }

    @Override
    public Num negate() {
        return new BigNum(value.negate(), exact);
    }

    @Override
    public BigDecimal decimal() {
        return value;
    }

    @Override
    public BigDecimal toDecimal(int digits) {
        return Digits.atMost(value.unscaledValue()) <= digits
                ? value
                : value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    @Override
    public int bitSize() {
        return value.unscaledValue().bitLength();
    }

    @Override
    Quotient quotient() {
        return new Quotient(value.unscaledValue(), BigInteger.ONE, value.scale());
    }
}
