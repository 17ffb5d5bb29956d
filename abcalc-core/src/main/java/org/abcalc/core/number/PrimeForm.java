package org.abcalc.core.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.Work;
import org.jspecify.annotations.Nullable;

/**
 * A positive rational as {@code 2^twos * 5^fives * top / bottom}, with top and bottom prime to ten and to each other.
 * The form is unique, stays short for 1E5000, and shows which roots, powers and logarithms are exact before any is
 * computed.
 */
public record PrimeForm(int twos, int fives, BigInteger top, BigInteger bottom) {
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final double BITS_OF_FIVE = 2.321928094887362;

    /** The form of a nonzero number's magnitude. */
    public static PrimeForm of(Num x, Work work) {
        if (x instanceof SmallDecimal small) {
            return of(Math.abs(small.unscaled()), small.scale());
        }
        if (x instanceof Ratio ratio) {
            Ratio reduced = ratio.canonical();
            PrimeForm above = of(Math.abs(reduced.top), 0);
            PrimeForm below = of(reduced.bottom, 0);
            return new PrimeForm(above.twos - below.twos, above.fives - below.fives, above.top, below.top);
        }
        BigInteger digits = x.decimal().unscaledValue().abs();
        int scale = x.decimal().scale();
        int twos = digits.getLowestSetBit();
        work.charge(Costs.linear(16L * digits.bitLength()));
        if (digits.mod(FIVE).signum() == 0) {
            work.charge(3 * Costs.division(digits.bitLength()));
        }
        Digits.Factored fives = Digits.removeFactor(digits.shiftRight(twos), FIVE, Integer.MAX_VALUE);
        return new PrimeForm(twos - scale, fives.count() - scale, fives.cofactor(), BigInteger.ONE);
    }

    private static PrimeForm of(long digits, int scale) {
        int twos = Long.numberOfTrailingZeros(digits);
        int fives = 0;
        long rest = digits >> twos;
        for (; rest % 5 == 0; rest /= 5) {
            fives++;
        }
        return new PrimeForm(twos - scale, fives - scale, BigInteger.valueOf(rest), BigInteger.ONE);
    }

    /** Returns 1 over the number. */
    public PrimeForm inverse() {
        return new PrimeForm(-twos, -fives, bottom, top);
    }

    /** The binary logarithm of the numerator in lowest terms. */
    double numeratorBits() {
        return Math.max(twos, 0) + Math.max(fives, 0) * BITS_OF_FIVE + Work.log2(top);
    }

    /** The numerator in lowest terms, or 0 if it does not fit an int. */
    public int smallNumerator() {
        return numeratorBits() < Integer.SIZE - 1.001 ? numerator().intValue() : 0;
    }

    private BigInteger numerator() {
        return top.multiply(FIVE.pow(Math.max(fives, 0))).shiftLeft(Math.max(twos, 0));
    }

    /** The root if it is rational, else null. */
    public @Nullable PrimeForm root(int degree, Work work) {
        if (degree == 1) {
            return this;
        }
        if (twos % degree != 0 || fives % degree != 0) {
            return null;
        }
        BigInteger above = IntegerRoots.exact(top, degree, work);
        BigInteger below = above == null ? null : IntegerRoots.exact(bottom, degree, work);
        return above == null || below == null ? null : new PrimeForm(twos / degree, fives / degree, above, below);
    }

    /**
     * The power if the language keeps it exact or it could be a tie, else null.
     *
     * @param exact whether the operands are exact, so that a whole result is wanted however long it is
     */
    public @Nullable Num power(int exponent, boolean exact, Arithmetic m) {
        if (exponent < 0) {
            return inverse().power(-exponent, exact, m);
        }
        if (!bottom.equals(BigInteger.ONE)) {
            return fractionPower(exponent, m);
        }
        int tens = Math.min(twos, fives);
        PrimeForm significand = new PrimeForm(twos - tens, fives - tens, top, bottom);
        double digits = exponent * significand.numeratorBits() * Digits.PER_BIT;
        int exactDigits = Math.max(Arithmetic.EXACT_DIGITS, m.precision());
        if (digits > exactDigits + 1.5 && !(exact && tens >= 0)) {
            return null;
        }
        double log10 = digits + (double) exponent * tens;
        if (m.underflows(log10) && (!exact || digits > exactDigits)) {
            return Arithmetic.underflow();
        }
        m.checkDigits(Math.max(0, Math.abs(log10) - 2));
        Work work = new Work(m);
        BigInteger power = work.multiply(work.power(top, exponent), work.power(FIVE, significand.fives * exponent));
        BigDecimal result = new BigDecimal(power.shiftLeft(significand.twos * exponent), -tens * exponent);
        return exact ? m.terminating(result) : m.approximate(result);
    }

    private @Nullable Num fractionPower(int exponent, Arithmetic m) {
        if (exponent >= Long.SIZE
                || exponent * Math.max(numeratorBits(), inverse().numeratorBits()) > Long.SIZE) {
            return null;
        }
        BigInteger above = numerator().pow(exponent);
        BigInteger below = inverse().numerator().pow(exponent);
        return above.max(below).bitLength() < Long.SIZE
                ? new Ratio(above.longValue(), below.longValue(), m.precision())
                : null;
    }

    /**
     * The logarithm of this number if it is rational, else null. If it is p/q, the number and the base are the p-th and
     * q-th powers of one rational, so their sizes are as p to q, and a continued fraction finds the only candidate.
     */
    public @Nullable Num log(PrimeForm base, Arithmetic m) {
        double size = numeratorBits() + inverse().numeratorBits();
        double baseSize = base.numeratorBits() + base.inverse().numeratorBits();
        double[] before = {0, 1};
        double[] terms = {1, 0};
        double rest = size / baseSize;
        while (Math.abs(terms[0] * baseSize - terms[1] * size) > 1e-13 * terms[0] * baseSize || terms[0] == 0) {
            double whole = Math.floor(rest);
            double[] next = {whole * terms[0] + before[0], whole * terms[1] + before[1]};
            if (!(next[0] <= size + 1 && next[1] <= baseSize + 1)) {
                return null;
            }
            before = terms;
            terms = next;
            rest = 1 / (rest - whole);
        }
        PrimeForm common = base.root((int) terms[1], new Work(m));
        PrimeForm own = common == null ? null : root((int) terms[0], new Work(m));
        if (own == null || !(own.equals(common) || own.inverse().equals(common))) {
            return null;
        }
        return m.divide(Num.of((long) (own.equals(common) ? terms[0] : -terms[0])), Num.of((long) terms[1]));
    }
}
