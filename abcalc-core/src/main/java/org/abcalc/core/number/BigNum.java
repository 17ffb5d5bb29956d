package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.jspecify.annotations.Nullable;

/** A decimal that is too long for two {@code long}s, or approximate. No zero ends the fraction of an exact one. */
final class BigNum extends Num {
    private static final long serialVersionUID = 1L;

    private final BigDecimal value;
    private final boolean exact;

    // Threads may race to make it; they all make the same.
    private transient @Nullable Num canonical;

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

    @Override
    public boolean isShort() {
        // A short denominator has at most 62 twos, and each of them adds a place and a factor of five to the digits.
        if (!exact || value.scale() <= 0 || value.scale() >= Long.SIZE || bitSize() > 4 * Long.SIZE) {
            return false;
        }
        BigInteger[] terms = quotient().reducedDecimal();
        return terms[0].abs().max(terms[1]).bitLength() < Long.SIZE;
    }

    @Override
    public boolean isWide() {
        if (!isWithinReach()) {
            return false;
        }
        Num trimmed = canonical();
        return trimmed.decimalScale() <= Costs.WIDE_REACH
                && (trimmed instanceof WideNum || trimmed.decimal().precision() <= Costs.WIDE_DIGITS || isShort());
    }

    @Override
    public Num canonical() {
        Num known = canonical;
        if (known == null) {
            known = isWithinReach() && signum() != 0 ? withoutZeros() : this;
            canonical = known;
        }
        return known;
    }

    /** Tells whether it may be wide once its zeros are gone. */
    private boolean isWithinReach() {
        return bitSize() <= Costs.bitsOf(Costs.WIDE_REACH)
                && value.scale() <= 2 * Costs.WIDE_REACH
                && value.precision() - (long) value.scale() <= Costs.WIDE_REACH;
    }

    private Num withoutZeros() {
        BigDecimal trimmed = Digits.trim(value, Integer.MAX_VALUE);
        if (WideNum.fits(trimmed.unscaledValue())) {
            return WideNum.of(trimmed, exact);
        }
        boolean gains = trimmed.scale() < value.scale() && (!exact || trimmed.precision() <= Costs.WIDE_DIGITS);
        return gains ? new BigNum(trimmed, exact) : this;
    }
}
