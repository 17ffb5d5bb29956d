package org.abcalc.core.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Operations that round half even to a precision. */
public final class Rounded {
    private Rounded() {}

    /** Returns the rounded sum. */
    public static BigDecimal add(BigDecimal a, BigDecimal b, int precision) {
        return a.add(b, context(precision));
    }

    /** Returns the rounded product. */
    public static BigDecimal multiply(BigDecimal a, BigDecimal b, int precision) {
        return a.multiply(b, context(precision));
    }

    /** Returns the rounded quotient. */
    public static BigDecimal divide(BigDecimal a, BigDecimal b, int precision) {
        return a.divide(b, context(precision));
    }

    /** Returns the rounded quotient; the divisor is positive. */
    public static BigDecimal divide(long a, long b, int precision) {
        return divide(BigDecimal.valueOf(a), BigDecimal.valueOf(b), precision);
    }

    private static MathContext context(int precision) {
        return new MathContext(precision, RoundingMode.HALF_EVEN);
    }
}
