package org.abcalc.core.number;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on short decimals and fractions in {@code long}s. Null means: take the general path. */
public final class SmallArithmetic {
    private SmallArithmetic() {}

    /** Returns the sum. */
    public static @Nullable Num add(Num a, Num b, int precision) {
        if (a instanceof SmallDecimal x && b instanceof SmallDecimal y) {
            int scale = Math.max(x.scale(), y.scale());
            long sum = Longs.add(x.unscaledAt(scale), y.unscaledAt(scale));
            return sum == Longs.OVERFLOW ? null : new SmallDecimal(sum, scale);
        }
        if (!a.isSmall() || !b.isSmall()) {
            return null;
        }
        if (denominator(a) == denominator(b)) {
            return fraction(Longs.add(numerator(a), numerator(b)), denominator(a), precision);
        }
        return fraction(
                Longs.add(Longs.multiply(numerator(a), denominator(b)), Longs.multiply(numerator(b), denominator(a))),
                Longs.multiply(denominator(a), denominator(b)),
                precision);
    }

    /** Returns the product. */
    public static @Nullable Num multiply(Num a, Num b, int precision) {
        if (a instanceof SmallDecimal x && b instanceof SmallDecimal y) {
            long product = Longs.multiply(x.unscaled(), y.unscaled());
            int scale = x.scale() + y.scale();
            return product == Longs.OVERFLOW || scale > Digits.IN_LONG ? null : new SmallDecimal(product, scale);
        }
        if (!a.isSmall() || !b.isSmall()) {
            return null;
        }
        return product(numerator(a), denominator(a), numerator(b), denominator(b), precision);
    }

    /** Returns the quotient, for a divisor that is not zero. */
    public static @Nullable Num divide(Num a, Num b, int precision) {
        if (!a.isSmall() || !b.isSmall()) {
            return null;
        }
        return product(numerator(a), denominator(a), denominator(b) * b.signum(), Math.abs(numerator(b)), precision);
    }

    private static @Nullable Num product(long a, long b, long c, long d, int precision) {
        return fraction(Longs.multiply(a, c), Longs.multiply(b, d), precision);
    }

    /** Returns {@code top / bottom} for a positive bottom, as a decimal if it is one. */
    public static @Nullable Num fraction(long top, long bottom, int precision) {
        if (top == Longs.OVERFLOW || bottom == Longs.OVERFLOW) {
            return null;
        }
        int twos = Long.numberOfTrailingZeros(bottom);
        int fives = 0;
        long rest = bottom >> twos;
        while (rest % 5 == 0) {
            rest /= 5;
            fives++;
        }
        long digits = top / rest;
        if (digits * rest != top) {
            return new Ratio(top, bottom, precision);
        }
        int scale = Math.max(twos, fives);
        if (scale > Digits.IN_LONG) {
            return null;
        }
        long fivesToAdd = Digits.tenTo(scale - fives) >> (scale - fives);
        digits = Longs.multiply(digits, fivesToAdd << (scale - twos));
        return digits == Longs.OVERFLOW ? null : SmallDecimal.trimmed(digits, scale);
    }

    /** Rounds to decimal places. */
    public static @Nullable Num round(Num x, long places, RoundingMode mode) {
        if (!x.isSmall() || places < 0 || places > Digits.IN_LONG) {
            return null;
        }
        int scale = (int) places;
        if (x instanceof SmallDecimal decimal) {
            return decimal.scale() <= scale
                    ? x
                    : new SmallDecimal(
                            SmallDecimal.divide(decimal.unscaled(), Digits.tenTo(decimal.scale() - scale), mode),
                            scale);
        }
        long shifted = Longs.multiply(numerator(x), Digits.tenTo(scale));
        return shifted == Longs.OVERFLOW
                ? roundByEstimate(numerator(x), denominator(x), scale, mode)
                : new SmallDecimal(SmallDecimal.divide(shifted, denominator(x), mode), scale);
    }

    /**
     * Rounds a fraction whose numerator overflows when it is scaled. A double gives up to 14 digits to within one, so
     * the remainder is small, and comes out right although its terms overflow.
     */
    private static @Nullable Num roundByEstimate(long top, long bottom, int scale, RoundingMode mode) {
        double estimate = Math.abs((double) top / bottom) * Digits.tenTo(scale);
        if (estimate > 1e14) {
            return null;
        }
        long units = Math.round(estimate);
        long rest = Math.abs(top) * Digits.tenTo(scale) - units * bottom;
        if (rest < 0) {
            units--;
            rest += bottom;
        }
        // Every mode treats alike all that lies between a unit and the half, so quarters can stand for the rest.
        long quarters = rest == 0 ? 0 : 2 + Long.signum(rest - (bottom - rest));
        return new SmallDecimal(SmallDecimal.divide(Long.signum(top) * (4 * units + quarters), 4, mode), scale);
    }

    /** Returns the truncated quotient, or the remainder, of two short decimals. The divisor is not zero. */
    static @Nullable Num divideWhole(Num a, Num b, boolean remainder) {
        if (!(a instanceof SmallDecimal x && b instanceof SmallDecimal y)) {
            return null;
        }
        int scale = Math.max(x.scale(), y.scale());
        long dividend = x.unscaledAt(scale);
        long divisor = y.unscaledAt(scale);
        if (dividend == Longs.OVERFLOW || divisor == Longs.OVERFLOW) {
            return null;
        }
        return remainder ? new SmallDecimal(dividend % divisor, scale) : new SmallDecimal(dividend / divisor, 0);
    }

    /** Returns the numerator as it is held, which may not be the lowest. */
    static long numerator(Num number) {
        return number instanceof SmallDecimal decimal ? decimal.unscaled() : ((Ratio) number).top;
    }

    static long denominator(Num number) {
        return number instanceof SmallDecimal decimal ? Digits.tenTo(decimal.scale()) : ((Ratio) number).bottom;
    }
}
