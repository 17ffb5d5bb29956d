package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Work;
import org.jspecify.annotations.Nullable;

/** Square roots of positive numbers. Whole-number arithmetic settles their rounding at the first try. */
public final class SquareRoots {
    private SquareRoots() {}

    /** Returns the square root. */
    public static Num sqrt(Num x, Arithmetic m) {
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
