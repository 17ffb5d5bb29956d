package org.abcalc.core.number;

import java.math.BigInteger;
import org.abcalc.core.limit.Work;
import org.jspecify.annotations.Nullable;

/**
 * Makes a number of a numerator and a denominator that are not reduced. It is the number that dividing them gives: a
 * decimal if it ends, a fraction if its lowest terms fit {@code long}s, and otherwise rounded. Common factors are sought
 * only where the terms are too long as they are. Nothing here charges, or checks the digit limit.
 */
public final class Fractions {
    private Fractions() {}

    /** Returns {@code top / bottom}, or fails if the bottom is zero. */
    public static Num of(long top, long bottom, int precision) {
        if (bottom == 0) {
            throw Arithmetic.divisionByZero();
        }
        Num small = SmallArithmetic.fraction(Int128.signedLow(top, bottom), Math.abs(bottom), precision);
        return small != null ? small : of128(top >> 63, top, bottom >> 63, bottom, precision);
    }

    /** Does the same for terms of 128 bits in two's complement, each given as its high and its low half. */
    public static Num of128(long topHigh, long topLow, long bottomHigh, long bottomLow, int precision) {
        if ((bottomHigh | bottomLow) == 0) {
            throw Arithmetic.divisionByZero();
        }
        boolean haveMagnitudes = topHigh != Long.MIN_VALUE && bottomHigh != Long.MIN_VALUE;
        Num quick = haveMagnitudes ? quotient(topHigh, topLow, bottomHigh, bottomLow, 0, precision) : null;
        if (quick != null) {
            return quick;
        }
        BigInteger top = Int128.toBigInteger(topHigh, topLow);
        return new Arithmetic(precision, Integer.MAX_VALUE, Work.FREE.budget())
                .fraction(top, Int128.toBigInteger(bottomHigh, bottomLow));
    }

    /** Returns {@code a / b + c / d}, or null if that takes the general path. */
    static @Nullable Num sum(long a, long b, long c, long d, int precision) {
        long high = Int128.sumHigh(Math.multiplyHigh(a, d), a * d, Math.multiplyHigh(c, b), c * b);
        return quotient(high, a * d + c * b, Math.multiplyHigh(b, d), b * d, 0, precision);
    }

    /** Returns {@code a / b * c / d}, or null if that takes the general path. */
    static @Nullable Num product(long a, long b, long c, long d, int precision) {
        return quotient(Math.multiplyHigh(a, c), a * c, Math.multiplyHigh(b, d), b * d, 0, precision);
    }

    /** Returns {@code top / bottom / 10^scale}, or null if that takes the general path. */
    static @Nullable Num quotient(
            long topHigh, long topLow, long bottomHigh, long bottomLow, int scale, int precision) {
        if ((topHigh | topLow) == 0) {
            return Num.of(0);
        }
        Factors x = Factors.of(topHigh, topLow);
        Factors y = Factors.of(bottomHigh, bottomLow);
        int twos = x.twos() - y.twos() - scale;
        int fives = x.fives() - y.fives() - scale;
        // A common factor matters only if it is the whole divisor, or so large that both terms come to fit a long.
        long longerTerm = Math.max(x.leastBits(twos, fives), y.leastBits(-twos, -fives));
        Factors common = x.gcd(y, Math.min(longerTerm - Long.SIZE, y.leastBits(0, 0)));
        if (common != null) {
            int sign = (topHigh ^ bottomHigh) < 0 ? -1 : 1;
            if (common.high() == y.high() && common.low() == y.low()) {
                int places = scale + Math.max(y.twos(), y.fives());
                return decimal(x.over(common), Factors.ONE.times(sign, twos + places, fives + places), places);
            }
            long top = x.over(common).times(sign, twos, fives);
            long bottom = y.over(common).times(1, -twos, -fives);
            if (top != Longs.OVERFLOW && bottom != Longs.OVERFLOW) {
                return new Ratio(top, bottom, precision);
            }
        }
        return Rounded.quotient(Wide.of(topHigh, topLow), Wide.of(bottomHigh, bottomLow), scale, precision);
    }

    private static @Nullable Num decimal(Factors digits, long factor, int places) {
        return factor == Longs.OVERFLOW
                ? null
                : WideArithmetic.product(WideNum.trimmed(digits.high(), digits.low(), places, true), Num.of(factor));
    }
}
