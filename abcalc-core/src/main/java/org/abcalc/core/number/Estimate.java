package org.abcalc.core.number;

import org.jspecify.annotations.Nullable;

/** A kernel's result, which differs from the truth by less than {@code 2^-goodBits} of itself. */
record Estimate(Wide value, int goodBits) {
    static final Estimate ONE = new Estimate(Wide.ONE, WideDecimals.INPUT_BITS);

    /** A value whose error is below {@code 2^-goodPlaces}, however small the value is. */
    static Estimate absolute(Wide value, int goodPlaces) {
        return new Estimate(value, Math.min(goodPlaces + value.exponent(), WideDecimals.INPUT_BITS));
    }

    Estimate over(Estimate divisor) {
        return new Estimate(value.over(divisor.value), Math.min(goodBits, divisor.goodBits) - 2);
    }

    Estimate negatedIf(boolean negative) {
        return negative ? new Estimate(value.negate(), goodBits) : this;
    }

    /** The correctly rounded number, or null if the error leaves it in doubt. */
    @Nullable
    Num rounded(Arithmetic m) {
        if (goodBits <= 0) {
            return null;
        }
        Num result = WideDecimals.round(value, goodBits, m.precision(), 0, WideDecimals.IRRATIONAL);
        return result == null ? null : m.withinLimit(result);
    }
}
