package org.abcalc.core.number.real;

import static org.abcalc.core.number.real.Exactness.ONE;
import static org.abcalc.core.number.real.Exactness.ZERO;
import static org.abcalc.core.number.real.Exactness.marked;
import static org.abcalc.core.number.real.Exactness.sizeAgainstOne;

import java.math.RoundingMode;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.PrimeForm;

/** The exponential function and logarithms: exact where the answer is, and otherwise correctly rounded. */
public final class Logarithms {
    private static final double DIGITS_PER_NEPER = 0.4342944819032518;

    private Logarithms() {}

    /** Returns e^x. */
    public static Num exp(Num x, Arithmetic m) {
        if (x.signum() == 0) {
            return marked(ONE, x.isExact(), m);
        }
        Num quick = Kernels.exp(x, m);
        if (quick != null) {
            return quick;
        }
        return CorrectRounding.round(m, p -> {
            Ball exponent = p.of(x);
            return expVanishes(exponent, m) ? Ball.vanishing(p) : Elementary.exp(exponent);
        });
    }

    /** Returns the natural logarithm. */
    public static Num ln(Num x, Arithmetic m) {
        requirePositive(x);
        int side = sizeAgainstOne(x, m);
        if (side == 0) {
            return marked(ZERO, x.isExact(), m);
        }
        Num quick = Kernels.ln(x, m);
        return quick != null
                ? quick
                : CorrectRounding.round(m, side > 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP, p -> ln(x, p));
    }

    /** Returns the logarithm to a base. */
    public static Num log(Num x, Num base, Arithmetic m) {
        requirePositive(x);
        if (base.signum() <= 0 || sizeAgainstOne(base, m) == 0) {
            throw Failure.value(Message.of("number.logarithm-base"));
        }
        boolean exact = x.isExact() && base.isExact();
        if (sizeAgainstOne(x, m) == 0) {
            return marked(ZERO, exact, m);
        }
        Work work = new Work(m);
        Num result = exact ? PrimeForm.of(x, work).log(PrimeForm.of(base, work), m) : null;
        if (result == null) {
            result = Kernels.log(x, base, m);
        }
        return result != null ? result : CorrectRounding.round(m, p -> ln(x, p).over(ln(base, p)));
    }

    static Ball ln(Num x, WorkingPrecision p) {
        return Elementary.ln(p.of(x), p.excessOverOne(x));
    }

    /** Tells whether e^x is too small to write, and refuses it if it is too large. Both hold even if x is 1% less. */
    public static boolean expVanishes(Ball x, Arithmetic m) {
        double digits = 0.99 * Math.pow(2, x.log2()) * DIGITS_PER_NEPER;
        if (x.middle().signum() < 0) {
            return m.underflows(-digits);
        }
        m.checkDigits(Math.max(0, digits - 2));
        return false;
    }

    private static void requirePositive(Num x) {
        if (x.signum() <= 0) {
            throw Failure.value(Message.of("number.logarithm"));
        }
    }
}
