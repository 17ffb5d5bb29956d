package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Work;
import org.jspecify.annotations.Nullable;

/** Square roots of positive numbers. Whole-number arithmetic settles their rounding at the first try. */
public final class SquareRoots {
    /** From here on a root has more bits than its first guess. */
    private static final int LEAST_FIXED_DIGITS = 20;

    /** Up to here the last remainder fits an {@link Int128}. */
    private static final int MOST_FIXED_DIGITS = 34;

    private static final int FIXED_STEPS = 12;

    private SquareRoots() {}

    /** Returns the square root. */
    public static Num sqrt(Num radicand, Arithmetic m) {
        Num x = radicand.canonical();
        Num root = x instanceof SmallDecimal small ? ofShortSquare(small) : null;
        if (root == null && x.isDecimal()) {
            root = inFixedWidth(x, m.precision());
        }
        m.charge(FIXED_STEPS);
        return root != null ? m.withinLimit(root) : ofAny(x, m);
    }

    /** Returns the root of a perfect square, which at full precision would end in many zeros to remove. */
    private static @Nullable Num ofShortSquare(SmallDecimal x) {
        int scale = (x.scale() + 1) / 2;
        long square = x.unscaledAt(2 * scale);
        long root = (long) Math.sqrt((double) square);
        return root * root == square ? SmallDecimal.trimmed(root, scale) : null;
    }

    /**
     * Gives the digits so many zeros that the whole number nearest to their root has the precision. A double guesses 52
     * bits of it, and each of two Newton's steps adds 50. The terms of their remainders overflow, but the remainders
     * are small enough to come out right.
     */
    private static @Nullable Num inFixedWidth(Num x, int precision) {
        if (precision < LEAST_FIXED_DIGITS || precision > MOST_FIXED_DIGITS || x.bitSize() > 7 * precision) {
            return null;
        }
        boolean fits = WideNum.holds(x);
        long high = fits
                ? WideNum.high(x)
                : x.decimal().unscaledValue().shiftRight(Long.SIZE).longValue();
        long low = fits ? WideNum.low(x) : x.decimal().unscaledValue().longValue();
        int zeros = 2 * precision
                - (fits ? Int128.digitCount(high, low) : x.decimal().precision());
        zeros -= (x.decimalScale() + zeros) & 1;
        if (zeros < 0) {
            return null;
        }
        Binary square = Binary.scaled(x, zeros);
        int odd = square.exponent() & 1;
        int shift = (square.exponent() + odd) / 2;
        double estimate = Math.sqrt((double) (square.high() >> odd) * 0x1p63);
        double slope = 0.5 / estimate;
        double unit = (double) (1L << shift);
        long guess = (long) estimate;
        // The first remainder, without its last 16 bits.
        long rest = (square.high() << (47 - odd) | square.low() >>> (16 + odd))
                - (Math.multiplyHigh(guess, guess) << 48 | (guess * guess) >>> 16);
        long step = (long) (rest * (slope * unit * 0x1p16));
        long rootHigh = Int128.sumHigh(guess >>> (Long.SIZE - shift), guess << shift, step >> 63, step);
        long rootLow = (guess << shift) + step;

        long squareHigh = Int128.timesTenToHigh(high, low, zeros);
        long squareLow = Int128.timesTenToLow(low, zeros);
        long restHigh = Int128.differenceHigh(
                squareHigh, squareLow, Int128.productHigh(rootHigh, rootLow, rootHigh, rootLow), rootLow * rootLow);
        double distance = (restHigh * 0x1p64 + ((squareLow - rootLow * rootLow) >>> 1) * 2.0) * (slope / unit);
        double nearest = Math.rint(distance);
        if (Math.abs(distance - nearest) > 0.5 - 0x1p-30) {
            return null;
        }
        step = (long) nearest;
        rootHigh = Int128.sumHigh(rootHigh, rootLow, step >> 63, step);
        rootLow += step;
        boolean exact = rootLow * rootLow == squareLow
                && Int128.productHigh(rootHigh, rootLow, rootHigh, rootLow) == squareHigh
                && x.isExact();
        WideNum root = WideNum.trimmed(rootHigh, rootLow, (int) ((x.decimalScale() + (long) zeros) / 2), exact);
        return exact ? root.narrowed() : root;
    }

    private static Num ofAny(Num x, Arithmetic m) {
        Num result = x.isExact() ? rational(x, m) : null;
        if (result == null) {
            result = Kernels.sqrt(x, m);
        }
        if (result == null && !x.isExact()) {
            Num known = rational(x, m);
            result = known == null ? null : m.inexact(known);
        }
        return result == null ? irrational(x.quotient(), m) : result;
    }

    /** Returns √(x² + y²). */
    public static Num hypot(Num x, Num y, Arithmetic m) {
        Quotient a = x.quotient();
        Quotient b = y.quotient();
        int scale = Math.max(a.scale(), b.scale());
        Work work = new Work(m);
        BigInteger first = work.timesTenTo(work.multiply(a.top(), b.bottom()), scale - a.scale());
        BigInteger second = work.timesTenTo(work.multiply(b.top(), a.bottom()), scale - b.scale());
        BigInteger bottom = a.bottom().multiply(b.bottom());
        BigInteger sum = work.multiply(first, first).add(work.multiply(second, second));
        BigInteger root = IntegerRoots.exact(sum, 2, work);
        if (root == null) {
            return irrational(new Quotient(sum, bottom.pow(2), 2 * scale), m);
        }
        BigDecimal top = new BigDecimal(root, scale);
        return m.divide(x.isExact() && y.isExact() ? m.exact(top) : Num.rounded(top), Num.of(bottom));
    }

    private static @Nullable Num rational(Num x, Arithmetic m) {
        Work work = new Work(m);
        PrimeForm root = PrimeForm.of(x, work).root(2, work);
        return root == null ? null : root.power(1, x.isExact(), m);
    }

    /** The root is no tie, so its first digits and a final 1 for all the rest round as it does. */
    private static Num irrational(Quotient radicand, Arithmetic m) {
        Work work = new Work(m);
        int shift = 2 * (m.precision() + 3) + Digits.atMost(radicand.bottom()) - Digits.atMost(radicand.top());
        shift += (radicand.scale() + shift) & 1;
        BigInteger whole = work.divide(work.timesTenTo(radicand.top(), shift), radicand.bottom());
        BigInteger digits =
                IntegerRoots.floor(whole, 2, work).multiply(BigInteger.TEN).add(BigInteger.ONE);
        return m.approximate(new BigDecimal(digits, (radicand.scale() + shift) / 2 + 1));
    }
}
