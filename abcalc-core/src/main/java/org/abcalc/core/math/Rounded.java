package org.abcalc.core.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Sums, products and quotients rounded half even to a number of significant digits. Each has the value that {@link
 * BigDecimal} gives with a {@link MathContext}, though not always its scale, and up to 37 digits is several times faster.
 */
public final class Rounded {
    /** Operands up to this size are exact in {@link Wide}, with room to cancel in a sum. */
    private static final int OPERAND_BITS = 170;

    /** One operation in {@link Wide} and the reciprocal before it are within 8u together. */
    private static final int GOOD_BITS = 174;

    /** Powers of ten up to here are exact in {@link Wide}. */
    private static final int MAX_SCALE_GAP = 72;

    private static final int MAX_SCALE = 1 << 28;

    private Rounded() {}

    /** Returns {@code a + b}, rounded to {@code precision} digits. */
    public static BigDecimal add(BigDecimal a, BigDecimal b, int precision) {
        if (a.scale() > b.scale()) {
            return add(b, a, precision);
        }
        Wide coarse = unscaled(a, precision);
        Wide fine = unscaled(b, precision);
        int gap = b.scale() - a.scale();
        if (coarse != null && fine != null && gap <= MAX_SCALE_GAP) {
            // The terms can cancel only if they are of one size, and then both are exact.
            Wide sum = coarse.times(WideDecimals.tenTo(gap)).plus(fine);
            BigDecimal result = WideDecimals.round(sum, GOOD_BITS, precision, b.scale(), 0);
            if (result != null) {
                return result;
            }
        }
        return a.add(b, context(precision));
    }

    /** Returns {@code a * b}, rounded to {@code precision} digits. */
    public static BigDecimal multiply(BigDecimal a, BigDecimal b, int precision) {
        Wide left = unscaled(a, precision);
        Wide right = unscaled(b, precision);
        if (left != null && right != null) {
            BigDecimal result = WideDecimals.round(left.times(right), GOOD_BITS, precision, a.scale() + b.scale(), 0);
            if (result != null) {
                return result;
            }
        }
        return a.multiply(b, context(precision));
    }

    /** Returns {@code a / b}, rounded to {@code precision} digits. The divisor must not be zero. */
    public static BigDecimal divide(BigDecimal a, BigDecimal b, int precision) {
        Wide dividend = unscaled(a, precision);
        Wide divisor = unscaled(b, precision);
        if (dividend != null && divisor != null && !divisor.isZero()) {
            Wide quotient = dividend.over(divisor);
            BigDecimal result =
                    WideDecimals.round(quotient, GOOD_BITS, precision, a.scale() - b.scale(), divisor.exponent() + 2);
            if (result != null) {
                return result;
            }
        }
        return a.divide(b, context(precision));
    }

    /** Returns {@code a / b}, rounded to {@code precision} digits. The divisor must not be zero. */
    public static BigDecimal divide(long a, long b, int precision) {
        if (precision == LongDivision.DIGITS && LongDivision.accepts(a) && LongDivision.accepts(b)) {
            return LongDivision.divide(a, b);
        }
        return divide(BigDecimal.valueOf(a), BigDecimal.valueOf(b), precision);
    }

    /** Rounding half even to {@code digits} significant digits. */
    public static MathContext context(int digits) {
        return new MathContext(digits, RoundingMode.HALF_EVEN);
    }

    private static @Nullable Wide unscaled(BigDecimal value, int precision) {
        if (precision > WideDecimals.MAX_PRECISION || value.scale() > MAX_SCALE || value.scale() < -MAX_SCALE) {
            return null;
        }
        BigInteger unscaled = value.unscaledValue();
        return unscaled.bitLength() > OPERAND_BITS ? null : Wide.of(unscaled);
    }
}
