package org.abcalc.core.number;

import static org.abcalc.core.number.SmallArithmetic.denominator;
import static org.abcalc.core.number.SmallArithmetic.numerator;
import static org.abcalc.core.number.WideNum.MAX_BITS;
import static org.abcalc.core.number.WideNum.high;
import static org.abcalc.core.number.WideNum.low;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic in 128 bits, on exact decimals and fractions that are too long for {@link SmallArithmetic}. Null means:
 * take the general path. The caller checks the digit limit.
 */
final class WideArithmetic {
    private static final int DIGITS_AT_ONCE = 9;

    private WideArithmetic() {}

    static @Nullable Num add(Num a, Num b, int precision) {
        if (!accepts(a) || !accepts(b)) {
            return null;
        }
        if (a.isDecimal() && b.isDecimal()) {
            return sum(a, b);
        }
        return a.isSmall() && b.isSmall()
                ? Fractions.sum(numerator(a), denominator(a), numerator(b), denominator(b), precision)
                : sumOfFractions(a, b, precision);
    }

    static @Nullable Num multiply(Num a, Num b, int precision) {
        if (!accepts(a) || !accepts(b)) {
            return null;
        }
        if (a.isDecimal() && b.isDecimal()) {
            return product(a, b);
        }
        return a.isSmall() && b.isSmall()
                ? Fractions.product(numerator(a), denominator(a), numerator(b), denominator(b), precision)
                : overProduct(product(top(a), top(b)), bottom(a), bottom(b), precision);
    }

    /** The divisor is not zero. */
    static @Nullable Num divide(Num a, Num b, int precision) {
        if (!accepts(a) || !accepts(b)) {
            return null;
        }
        if (a.isDecimal() && b.isDecimal()) {
            return quotient(a, b, precision);
        }
        return a.isSmall() && b.isSmall()
                ? Fractions.product(numerator(a), denominator(a), denominator(b), numerator(b), precision)
                : overProduct(product(top(a), bottom(b)), bottom(a), top(b), precision);
    }

    private static boolean accepts(Num x) {
        return x instanceof WideNum wide ? wide.isExact() : x.isSmall();
    }

    private static Num top(Num x) {
        return x instanceof Ratio ratio ? Num.of(ratio.top) : x;
    }

    private static Num bottom(Num x) {
        return Num.of(x instanceof Ratio ratio ? ratio.bottom : 1);
    }

    private static @Nullable Num sumOfFractions(Num a, Num b, int precision) {
        Num first = product(top(a), bottom(b));
        Num second = product(top(b), bottom(a));
        return first == null || second == null
                ? null
                : overProduct(sum(first, second), bottom(a), bottom(b), precision);
    }

    private static @Nullable Num overProduct(@Nullable Num dividend, Num a, Num b, int precision) {
        Num divisor = product(a, b);
        return dividend == null || divisor == null ? null : quotient(dividend, divisor, precision);
    }

    private static @Nullable Num sum(Num a, Num b) {
        int scale = Math.max(a.decimalScale(), b.decimalScale());
        int shiftOfA = scale - a.decimalScale();
        int shiftOfB = scale - b.decimalScale();
        if (Math.max(bitsTimesTenTo(a, shiftOfA), bitsTimesTenTo(b, shiftOfB)) > MAX_BITS) {
            return null;
        }
        long x = Int128.timesTenToLow(low(a), shiftOfA);
        long y = Int128.timesTenToLow(low(b), shiftOfB);
        long high = Int128.sumHigh(
                Int128.timesTenToHigh(high(a), low(a), shiftOfA),
                x,
                Int128.timesTenToHigh(high(b), low(b), shiftOfB),
                y);
        return Int128.bitSize(high, x + y) > MAX_BITS ? null : WideNum.exact(high, x + y, scale);
    }

    /** Returns the bits of the digits times a power of ten, or a little more. */
    private static long bitsTimesTenTo(Num x, int power) {
        return WideNum.heldBits(x) + ((power * 1701L + 511) >> 9);
    }

    static @Nullable Num product(Num a, Num b) {
        if (WideNum.heldBits(a) + WideNum.heldBits(b) > MAX_BITS) {
            return null;
        }
        long high = Int128.productHigh(high(a), low(a), high(b), low(b));
        return WideNum.exact(high, low(a) * low(b), a.decimalScale() + b.decimalScale());
    }

    /** Returns the quotient of two exact decimals whose digits, at one scale, fit {@code long}s. */
    static @Nullable Num shortQuotient(Num a, Num b, int precision) {
        if (!accepts(a) || !accepts(b)) {
            return null;
        }
        int scale = a.decimalScale() - b.decimalScale();
        long top = shortDigits(a, Math.max(-scale, 0));
        long bottom = shortDigits(b, Math.max(scale, 0));
        return SmallArithmetic.fraction(top * b.signum(), Math.abs(bottom), precision);
    }

    private static long shortDigits(Num x, int zeros) {
        return high(x) == low(x) >> 63 && zeros <= Digits.IN_LONG
                ? Longs.multiply(low(x), Digits.tenTo(zeros))
                : Longs.OVERFLOW;
    }

    /** Tells whether both lowest terms of a decimal fit a {@code long}. */
    static boolean hasShortTerms(WideNum decimal) {
        Factors digits = Factors.of(high(decimal), low(decimal));
        int twos = digits.twos() - decimal.decimalScale();
        int fives = digits.fives() - decimal.decimalScale();
        return digits.times(1, twos, fives) != Longs.OVERFLOW && Factors.ONE.times(1, -twos, -fives) != Longs.OVERFLOW;
    }

    private static @Nullable Num quotient(Num a, Num b, int precision) {
        return Fractions.quotient(high(a), low(a), high(b), low(b), a.decimalScale() - b.decimalScale(), precision);
    }

    /** Rounds to fewer places than the number has, if the result has up to 16 digits. */
    static @Nullable Num round(Num x, int places, RoundingMode mode) {
        long high = Int128.signedHigh(high(x), low(x), x.signum());
        long low = Int128.signedLow(low(x), x.signum());
        // All that counts is the first digit that is dropped, and whether any other is not zero.
        long others = 0;
        for (int left = x.decimalScale() - places - 1; left > 0 && (high | low) != 0; left -= DIGITS_AT_ONCE) {
            long unit = Digits.tenTo(Math.min(left, DIGITS_AT_ONCE));
            long upper = (high % unit) << 32 | low >>> 32;
            long lower = (upper % unit) << 32 | (low & 0xFFFFFFFFL);
            others |= lower % unit;
            high /= unit;
            low = (upper / unit) << 32 | lower / unit;
        }
        if (high != 0 || low < 0 || low >= Digits.tenTo(Digits.IN_LONG - 1)) {
            return null;
        }
        long digits = SmallDecimal.divide(x.signum() * (10 * low + Long.signum(others)), 100, mode);
        return WideNum.exact(digits >> 63, digits, places);
    }
}
