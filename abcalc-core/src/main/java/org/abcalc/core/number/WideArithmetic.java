package org.abcalc.core.number;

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
        return a.isDecimal() && b.isDecimal() ? sum(a, b) : sumOfFractions(a, b, precision);
    }

    static @Nullable Num multiply(Num a, Num b, int precision) {
        if (!accepts(a) || !accepts(b)) {
            return null;
        }
        return a.isDecimal() && b.isDecimal()
                ? product(a, b)
                : overProduct(product(top(a), top(b)), bottom(a), bottom(b), precision);
    }

    /** The divisor is not zero. */
    static @Nullable Num divide(Num a, Num b, int precision) {
        if (!accepts(a) || !accepts(b)) {
            return null;
        }
        return a.isDecimal() && b.isDecimal()
                ? quotient(a, b, precision)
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

    private static @Nullable Num product(Num a, Num b) {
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
        Factors digits = Factors.of(decimal);
        int twos = digits.twos - decimal.decimalScale();
        int fives = digits.fives - decimal.decimalScale();
        return digits.times(1, twos, fives) != Longs.OVERFLOW && Factors.ONE.times(1, -twos, -fives) != Longs.OVERFLOW;
    }

    /** The quotient is rounded unless it ends, or its lowest terms fit {@code long}s. */
    private static @Nullable Num quotient(Num a, Num b, int precision) {
        if (a.signum() == 0) {
            return Num.of(0);
        }
        int scale = a.decimalScale() - b.decimalScale();
        Factors x = Factors.of(a);
        Factors y = Factors.of(b);
        int twos = x.twos - y.twos - scale;
        int fives = x.fives - y.fives - scale;
        // A common factor matters only if it is the whole divisor, or so large that both terms come to fit a long.
        long longerTerm = Math.max(x.leastBits(twos, fives), y.leastBits(-twos, -fives));
        Factors common = x.gcd(y, Math.min(longerTerm - Long.SIZE, y.leastBits(0, 0)));
        if (common != null) {
            int sign = a.signum() * b.signum();
            long bottom = y.over(common).times(1, -twos, -fives);
            if (common.high == y.high && common.low == y.low) {
                int places = scale + Math.max(y.twos, y.fives);
                long factor = Factors.ONE.times(sign, twos + places, fives + places);
                Factors rest = x.over(common);
                return factor == Longs.OVERFLOW
                        ? null
                        : product(WideNum.trimmed(rest.high, rest.low, places, true), Num.of(factor));
            }
            long top = x.over(common).times(sign, twos, fives);
            if (top != Longs.OVERFLOW && bottom != Longs.OVERFLOW) {
                return new Ratio(top, bottom, precision);
            }
        }
        return precision > WideDecimals.MAX_PRECISION ? null : Rounded.divide(a, b, precision);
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

    /** A positive whole number as an {@link Int128} that is prime to ten, times powers of two and five. */
    private record Factors(long high, long low, int twos, int fives) {
        static final Factors ONE = new Factors(0, 1, 0, 0);

        static Factors of(Num x) {
            long sign = x.signum();
            Factors odd = odd(
                    Int128.signedHigh(WideNum.high(x), WideNum.low(x), sign), Int128.signedLow(WideNum.low(x), sign));
            long high = odd.high;
            long low = odd.low;
            int fives = 0;
            for (; Int128.modFive(high, low) == 0; fives++) {
                high /= 5;
                low *= Longs.INVERSE_OF_FIVE;
            }
            return new Factors(high, low, odd.twos, fives);
        }

        private static Factors odd(long high, long low) {
            long upper = low == 0 ? 0 : high;
            long lower = low == 0 ? high : low;
            int twos = Long.numberOfTrailingZeros(lower);
            return new Factors(
                    upper >>> twos, upper << 1 << (63 - twos) | lower >>> twos, low == 0 ? twos + Long.SIZE : twos, 0);
        }

        /** Returns the bits that {@link #times} would need, or fewer. */
        long leastBits(int moreTwos, int moreFives) {
            return Int128.bitSize(high, low) + Math.max(moreTwos, 0) + Math.max(moreFives, 0) * 23L / 10;
        }

        /** Returns the part that is prime to ten, times a sign and those of the powers that are positive. */
        long times(int sign, int moreTwos, int moreFives) {
            if (leastBits(moreTwos, moreFives) >= Long.SIZE) {
                return Longs.OVERFLOW;
            }
            long product = (sign * low) << Math.max(moreTwos, 0);
            for (int i = 0; i < moreFives; i++) {
                product = Longs.multiply(product, 5);
            }
            return product;
        }

        /** Stein's algorithm, which gives up with null once the divisor is known to have fewer bits than wanted. */
        @Nullable
        Factors gcd(Factors other, long wantedBits) {
            long aHigh = high;
            long aLow = low;
            long bHigh = other.high;
            long bLow = other.low;
            while (aLow != bLow || aHigh != bHigh) {
                long gapHigh = Int128.differenceHigh(aHigh, aLow, bHigh, bLow);
                long gapLow = aLow - bLow;
                bHigh ^= (aHigh ^ bHigh) & (gapHigh >> 63);
                bLow ^= (aLow ^ bLow) & (gapHigh >> 63);
                Factors gap = odd(Int128.signedHigh(gapHigh, gapLow, gapHigh), Int128.signedLow(gapLow, gapHigh));
                aHigh = gap.high;
                aLow = gap.low;
                if (bHigh == 0 && Long.SIZE - Long.numberOfLeadingZeros(bLow) < wantedBits) {
                    return null;
                }
            }
            return new Factors(bHigh, bLow, 0, 0);
        }

        /** An exact quotient is a product with the inverse modulo 2^64, half by half. */
        Factors over(Factors divisor) {
            long inverse = divisor.low;
            for (int goodBits = 3; goodBits < Long.SIZE; goodBits *= 2) {
                inverse *= 2 - divisor.low * inverse;
            }
            long lower = low * inverse;
            return new Factors((high - Int128.productHigh(0, lower, divisor.high, divisor.low)) * inverse, lower, 0, 0);
        }
    }
}
