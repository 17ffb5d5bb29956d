package org.abcalc.core.number;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The first steps of {@link Arithmetic}, for a caller without a budget. They take a few nanoseconds whatever the
 * operands are, and give null where more is needed.
 */
public final class FixedWidth {
    private FixedWidth() {}

    /** Returns the sum. */
    public static @Nullable Num add(Num a, Num b, int precision, int maxDigits) {
        Num sum = SmallArithmetic.add(a, b, precision);
        return sum == null && areExactDecimals(a, b) ? allowed(WideArithmetic.add(a, b, precision), maxDigits) : sum;
    }

    /** Returns the product. */
    public static @Nullable Num multiply(Num a, Num b, int precision, int maxDigits) {
        Num product = SmallArithmetic.multiply(a, b, precision);
        return product == null && areExactDecimals(a, b)
                ? allowed(WideArithmetic.multiply(a, b, precision), maxDigits)
                : product;
    }

    /** Rounds an exact number to 0 to 18 places. */
    public static @Nullable Num round(Num x, int places, RoundingMode mode) {
        if (x instanceof WideNum && x.isExact() && places < x.decimalScale()) {
            return WideArithmetic.round(x, places, mode) instanceof SmallDecimal rounded ? rounded : null;
        }
        return SmallArithmetic.round(x, places, mode);
    }

    private static boolean areExactDecimals(Num a, Num b) {
        return WideNum.holds(a) && WideNum.holds(b) && a.isExact() && b.isExact();
    }

    private static @Nullable Num allowed(@Nullable Num result, int maxDigits) {
        return result == null || Arithmetic.isNearLimit(result, maxDigits) ? null : result;
    }
}
