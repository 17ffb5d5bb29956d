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
        Num sum = sum(a, b, 1, precision);
        if (sum != null) {
            return sum;
        }
        Num x = a.canonical();
        Num y = b.canonical();
        return sum(x, y, Longs.gcd(bottom(x), bottom(y)), precision);
    }

    private static @Nullable Num sum(Num a, Num b, long commonFactor, int precision) {
        long restOfA = commonFactor == 1 ? bottom(a) : bottom(a) / commonFactor;
        long restOfB = commonFactor == 1 ? bottom(b) : bottom(b) / commonFactor;
        return fraction(
                Longs.add(Longs.multiply(top(a), restOfB), Longs.multiply(top(b), restOfA)),
                Longs.multiply(bottom(a), restOfB),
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
        return product(top(a), bottom(a), top(b), bottom(b), precision);
    }

    /** Returns the quotient, for a divisor that is not zero. */
    public static @Nullable Num divide(Num a, Num b, int precision) {
        if (!a.isSmall() || !b.isSmall()) {
            return null;
        }
        return product(top(a), bottom(a), bottom(b) * b.signum(), Math.abs(top(b)), precision);
    }

    private static @Nullable Num product(long a, long b, long c, long d, int precision) {
        Num plain = fraction(Longs.multiply(a, c), Longs.multiply(b, d), precision);
        if (plain != null) {
            return plain;
        }
        long ab = Longs.gcd(Math.abs(a), b);
        long cd = Longs.gcd(Math.abs(c), d);
        long ad = Longs.gcd(Math.abs(a / ab), d / cd);
        long cb = Longs.gcd(Math.abs(c / cd), b / ab);
        return fraction(Longs.multiply(a / ab / ad, c / cd / cb), Longs.multiply(b / ab / cb, d / cd / ad), precision);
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
        long shifted = Longs.multiply(top(x), Digits.tenTo(scale));
        return shifted == Longs.OVERFLOW
                ? null
                : new SmallDecimal(SmallDecimal.divide(shifted, bottom(x), mode), scale);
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

    /** Returns a number with the sign of {@code a - b} or, unless {@code long}s are enough for that, {@link Longs#OVERFLOW}. */
    public static long crossDifference(Num a, Num b) {
        return !a.isSmall() || !b.isSmall()
                ? Longs.OVERFLOW
                : Longs.add(Longs.multiply(top(a), bottom(b)), Longs.multiply(-top(b), bottom(a)));
    }

    private static long top(Num number) {
        return number instanceof SmallDecimal decimal ? decimal.unscaled() : ((Ratio) number).top;
    }

    private static long bottom(Num number) {
        return number instanceof SmallDecimal decimal ? Digits.tenTo(decimal.scale()) : ((Ratio) number).bottom;
    }
}
