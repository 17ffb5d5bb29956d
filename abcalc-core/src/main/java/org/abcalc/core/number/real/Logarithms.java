package org.abcalc.core.number.real;

import static org.abcalc.core.number.real.Exactness.ONE;
import static org.abcalc.core.number.real.Exactness.ZERO;
import static org.abcalc.core.number.real.Exactness.marked;
import static org.abcalc.core.number.real.Exactness.sizeAgainstOne;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.abcalc.core.error.Failure;
import org.abcalc.core.limit.Work;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.PrimeForm;

/** The exponential function and logarithms: exact where the answer is, and otherwise correctly rounded. */
public final class Logarithms {
    /** The digits before the point of the largest x whose e^x any digit limit allows. */
    static final int EXPONENT_DIGITS = 9;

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
        checkExp(new RealMath(Digits.IN_LONG, m).of(x), m);
        return CorrectRounding.round(m, real -> real.exp(real.of(x)));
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
                : CorrectRounding.round(
                        m, side > 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP, real -> real.ln(real.of(x)));
    }

    /** Returns the logarithm to a base. */
    public static Num log(Num x, Num base, Arithmetic m) {
        requirePositive(x);
        if (base.signum() <= 0 || sizeAgainstOne(base, m) == 0) {
            throw Failure.value("The base of a logarithm must be positive and not 1.");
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
        return result != null
                ? result
                : CorrectRounding.round(m, real -> real.divide(real.ln(real.of(x)), real.ln(real.of(base))));
    }

    /** Refuses an x whose e^x is clearly beyond the digit limit. */
    static void checkExp(BigDecimal x, Arithmetic m) {
        if (x.signum() != 0 && RealMath.leadingPlace(x) > 0) {
            double size = Math.abs(new RealMath(Digits.IN_LONG, m).round(x).doubleValue());
            m.checkDigits(size / RealMath.LN_10 - 2);
        }
    }

    private static void requirePositive(Num x) {
        if (x.signum() <= 0) {
            throw Failure.value("Only a positive number has a logarithm.");
        }
    }
}
