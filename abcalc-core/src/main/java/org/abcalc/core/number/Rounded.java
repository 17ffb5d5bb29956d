package org.abcalc.core.number;

import static org.abcalc.core.number.WideDecimals.unscaled;

import java.math.BigDecimal;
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
    private static final int EXACT_BITS = 176;

    private Rounded() {}

    /** Returns {@code a / b}, rounded to {@code precision} digits. The divisor must not be zero. */
    public static BigDecimal divide(BigDecimal a, BigDecimal b, int precision) {
        return divide(Num.rounded(a), Num.rounded(b), precision).decimal();
    }

    /** Returns {@code a / b}, rounded to {@code precision} digits. The divisor must not be zero. */
    public static BigDecimal divide(long a, long b, int precision) {
        if (precision == LongDivision.DIGITS && LongDivision.accepts(a) && LongDivision.accepts(b)) {
            return LongDivision.divide(a, b);
        }
        return divide(Num.of(a), Num.of(b), precision).decimal();
    }

    /** Rounding half even to {@code digits} significant digits. */
    public static MathContext context(int digits) {
        return new MathContext(digits, RoundingMode.HALF_EVEN);
    }

    static Num add(Num a, Num b, int precision) {
        long gap = (long) b.decimalScale() - a.decimalScale();
        if (gap < 0) {
            return add(b, a, precision);
        }
        if (fit(a, b, precision) && gap <= MAX_SCALE_GAP) {
            // The terms can cancel only if they are of one size, and then both are exact.
            Wide sum = unscaled(a).times(WideDecimals.tenTo((int) gap)).plus(unscaled(b));
            Num result = WideDecimals.round(sum, GOOD_BITS, precision, b.decimalScale(), 0);
            if (result != null) {
                return result;
            }
        }
        return Num.rounded(a.decimal().add(b.decimal(), context(precision)));
    }

    static Num multiply(Num a, Num b, int precision) {
        if (fit(a, b, precision)) {
            Wide product = unscaled(a).times(unscaled(b));
            Num result = WideDecimals.round(product, GOOD_BITS, precision, a.decimalScale() + b.decimalScale(), 0);
            if (result != null) {
                return result;
            }
        }
        return Num.rounded(a.decimal().multiply(b.decimal(), context(precision)));
    }

    static Num divide(Num a, Num b, int precision) {
        if (fit(a, b, precision) && b.signum() != 0) {
            Num result = quotient(unscaled(a), unscaled(b), a.decimalScale() - b.decimalScale(), precision);
            if (result != null) {
                return result;
            }
        }
        return Num.rounded(a.decimal().divide(b.decimal(), context(precision)));
    }

    /** Returns {@code top / bottom / 10^scale} for exact whole terms, or null if it is zero or its rounding in doubt. */
    static @Nullable Num quotient(Wide top, Wide bottom, int scale, int precision) {
        return WideDecimals.round(top.over(bottom), GOOD_BITS, precision, scale, bottom.exponent() + 2);
    }

    /** Returns {@code x + fraction}, or null if that takes the general path. */
    static @Nullable Num plusFraction(Num x, Ratio fraction, int precision) {
        int scale = x.decimalScale();
        if (!fits(x) || Math.abs(scale) > MAX_SCALE_GAP) {
            return null;
        }
        Wide first = unscaled(x).times(Wide.of(fraction.bottom)).times(WideDecimals.tenTo(Math.max(-scale, 0)));
        Wide second = Wide.of(fraction.top).times(WideDecimals.tenTo(Math.max(scale, 0)));
        return isExact(first) && isExact(second)
                ? quotient(first.plus(second), Wide.of(fraction.bottom), Math.max(scale, 0), precision)
                : null;
    }

    /** Returns {@code x * top / bottom}, or null if that takes the general path. */
    static @Nullable Num timesFraction(Num x, long top, long bottom, int precision) {
        Wide product = fits(x) ? unscaled(x).times(Wide.of(top)) : null;
        return product != null && isExact(product)
                ? quotient(product, Wide.of(bottom), x.decimalScale(), precision)
                : null;
    }

    /** Returns {@code fraction / x}, or null if that takes the general path. */
    static @Nullable Num fractionOver(Ratio fraction, Num x, int precision) {
        Wide divisor = fits(x) ? unscaled(x).times(Wide.of(fraction.bottom)) : null;
        return divisor != null && isExact(divisor)
                ? quotient(Wide.of(fraction.top), divisor, -x.decimalScale(), precision)
                : null;
    }

    /** Tells whether a product of whole numbers is too short to have lost a bit, even in a sum with another such. */
    private static boolean isExact(Wide product) {
        return product.exponent() < EXACT_BITS;
    }

    private static boolean fit(Num a, Num b, int precision) {
        return precision <= WideDecimals.MAX_PRECISION && fits(a) && fits(b);
    }

    private static boolean fits(Num decimal) {
        return Math.abs((long) decimal.decimalScale()) <= MAX_SCALE && decimal.bitSize() <= OPERAND_BITS;
    }
}
