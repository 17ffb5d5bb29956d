package org.abcalc.core.number;

import java.math.BigDecimal;

/** A decimal that is too long for two {@code long}s, or approximate. No zero ends the fraction of an exact one. */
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
    public int bitSize() {
        return value.unscaledValue().bitLength();
    }
}
