package org.abcalc.core.number.real;

import static java.math.BigDecimal.ONE;
import static org.abcalc.core.number.real.Exactness.marked;
import static org.abcalc.core.number.real.Exactness.signed;
import static org.abcalc.core.number.real.Exactness.sizeAgainstOne;
import static org.abcalc.core.number.real.RealMath.HALF;
import static org.abcalc.core.number.real.RealMath.TWO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.abcalc.core.error.Failure;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.TrigRatio;
import org.abcalc.core.number.TrigRatio.Part;

/** The hyperbolic functions and their inverses, correctly rounded. The formulas are arranged so that nothing cancels. */
public final class Hyperbolic {
    private Hyperbolic() {}

    /** Returns the hyperbolic namesake of a circular function. */
    public static Num of(TrigRatio ratio, Num x, Arithmetic m) {
        if (x.signum() == 0) {
            if (ratio.bottom == Part.SINE) {
                throw Failure.value("0 has no hyperbolic " + ratio.name().toLowerCase(Locale.ROOT) + ".");
            }
            return ratio.top == Part.SINE ? x : marked(Exactness.ONE, x.isExact(), m);
        }
        Num quick = Kernels.hyperbolic(ratio, x, m);
        if (quick != null) {
            return quick;
        }
        Num size = x.abs();
        boolean negative = x.signum() < 0 && ratio.uses(Part.SINE);
        if (ratio.uses(Part.ONE)) {
            Logarithms.checkExp(new RealMath(Digits.IN_LONG, m).of(size), m);
        } else if (m.compare(size, Num.of(2L * m.precision() + 10)) > 0) {
            // The quotient differs from 1 by about 2e^(-2x).
            return signed(m.rounded(ONE), negative);
        }
        RoundingMode nearTie = ratio.fallsShortNearZero() ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
        return signed(CorrectRounding.round(m, nearTie, real -> ofPositive(ratio, real.of(size), real)), negative);
    }

    private static BigDecimal ofPositive(TrigRatio ratio, BigDecimal x, RealMath real) {
        BigDecimal excess = real.expMinusOne(x);
        BigDecimal falling = real.divide(ONE, real.add(excess, ONE));
        BigDecimal sine = real.multiply(excess, real.add(ONE, falling)).multiply(HALF);
        BigDecimal cosine = real.add(sine, falling);
        return real.divide(ratio.top.pick(sine, cosine, ONE), ratio.bottom.pick(sine, cosine, ONE));
    }

    /** Returns the inverse hyperbolic sine. */
    public static Num asinh(Num x, Arithmetic m) {
        if (x.signum() == 0) {
            return x;
        }
        Num magnitude = CorrectRounding.round(m, RoundingMode.HALF_DOWN, real -> {
            BigDecimal size = real.of(x).abs();
            BigDecimal square = real.multiply(size, size);
            return real.lnOnePlus(real.add(size, real.divide(square, real.add(ONE, real.sqrt(real.add(ONE, square))))));
        });
        return signed(magnitude, x.signum() < 0);
    }

    /** Returns the inverse hyperbolic cosine that is not negative. */
    public static Num acosh(Num x, Arithmetic m) {
        int side = m.compare(x, Exactness.ONE);
        if (side < 0) {
            throw Failure.value("Only a number from 1 upwards has an inverse hyperbolic cosine.");
        }
        if (side == 0) {
            return marked(Exactness.ZERO, x.isExact(), m);
        }
        return CorrectRounding.round(m, RoundingMode.HALF_DOWN, real -> {
            BigDecimal excess = real.subtract(real.of(x), ONE);
            return real.lnOnePlus(real.add(excess, real.sqrt(real.multiply(excess, real.add(excess, TWO)))));
        });
    }

    /** Returns the inverse hyperbolic tangent. */
    public static Num atanh(Num x, Arithmetic m) {
        if (sizeAgainstOne(x, m) >= 0) {
            throw Failure.value("Only a number between -1 and 1, both excluded, has an inverse hyperbolic tangent.");
        }
        return x.signum() == 0 ? x : areaOfQuotient(x.abs(), Exactness.ONE, x.signum() < 0, m);
    }

    /** Returns the inverse hyperbolic cotangent. */
    public static Num acoth(Num x, Arithmetic m) {
        if (sizeAgainstOne(x, m) <= 0) {
            throw Failure.value("Only a number below -1 or above 1 has an inverse hyperbolic cotangent.");
        }
        return areaOfQuotient(Exactness.ONE, x.abs(), x.signum() < 0, m);
    }

    /** atanh(a / b) is half of ln(1 + 2a / (b - a)). */
    private static Num areaOfQuotient(Num smaller, Num larger, boolean negative, Arithmetic m) {
        Num magnitude = CorrectRounding.round(m, RoundingMode.HALF_UP, real -> {
            BigDecimal a = real.of(smaller);
            BigDecimal excess = real.divide(a.multiply(TWO), real.subtract(real.of(larger), a));
            return real.lnOnePlus(excess).multiply(HALF);
        });
        return signed(magnitude, negative);
    }
}
