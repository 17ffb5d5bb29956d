package org.abcalc.functions.trigonometry;

import static org.abcalc.core.number.real.Exactness.marked;
import static org.abcalc.core.number.real.Exactness.signed;
import static org.abcalc.core.number.real.Exactness.sizeAgainstOne;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Kernels;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.TrigRatio;
import org.abcalc.core.number.TrigRatio.Part;
import org.abcalc.core.number.real.Ball;
import org.abcalc.core.number.real.CorrectRounding;
import org.abcalc.core.number.real.Elementary;
import org.abcalc.core.number.real.Exactness;
import org.abcalc.core.number.real.Logarithms;

/** The hyperbolic functions and their inverses, correctly rounded. The formulas are arranged so that nothing cancels. */
final class Hyperbolic {
    private Hyperbolic() {}

    /** Returns the hyperbolic namesake of a circular function. */
    static Num of(TrigRatio ratio, Num x, Arithmetic m) {
        if (x.signum() == 0) {
            if (ratio.bottom == Part.SINE) {
                throw Failure.value(
                        ratio == TrigRatio.COTANGENT
                                ? Message.of("trigonometry.no-hyperbolic-cotangent")
                                : Message.of("trigonometry.no-hyperbolic-cosecant"));
            }
            return ratio.top == Part.SINE ? x : marked(Exactness.ONE, x.isExact(), m);
        }
        Num quick = Kernels.hyperbolic(ratio, x, m);
        if (quick != null) {
            return quick;
        }
        Num size = x.abs();
        boolean negative = x.signum() < 0 && ratio.uses(Part.SINE);
        if (!ratio.uses(Part.ONE) && m.compare(size, Num.of(2L * m.precision() + 10)) > 0) {
            // The quotient differs from 1 by about 2e^(-2x).
            return signed(m.rounded(BigDecimal.ONE), negative);
        }
        RoundingMode nearTie = ratio.fallsShortNearZero() ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
        return signed(CorrectRounding.round(m, nearTie, p -> ofPositive(ratio, p.of(size), m)), negative);
    }

    private static Ball ofPositive(TrigRatio ratio, Ball x, Arithmetic m) {
        // Far out, such a ratio is about e^x or e^-x.
        if (ratio.uses(Part.ONE) && Logarithms.expVanishes(ratio.top == Part.ONE ? x.negate() : x, m)) {
            return Ball.vanishing(x.precision());
        }
        Ball one = x.precision().of(1);
        Ball excess = Elementary.expMinusOne(x);
        Ball falling = one.over(excess.plus(1));
        Ball sine = excess.times(falling.plus(1)).timesTwoTo(-1);
        Ball cosine = sine.plus(falling);
        return ratio.top.pick(sine, cosine, one).over(ratio.bottom.pick(sine, cosine, one));
    }

    /** Returns the inverse hyperbolic sine. */
    static Num asinh(Num x, Arithmetic m) {
        if (x.signum() == 0) {
            return x;
        }
        Num magnitude = CorrectRounding.round(m, RoundingMode.HALF_DOWN, p -> {
            Ball size = p.of(x.abs());
            Ball square = size.times(size);
            return Elementary.lnOnePlus(
                    size.plus(square.over(square.plus(1).sqrt().plus(1))));
        });
        return signed(magnitude, x.signum() < 0);
    }

    /** Returns the inverse hyperbolic cosine that is not negative. */
    static Num acosh(Num x, Arithmetic m) {
        int side = m.compare(x, Exactness.ONE);
        if (side < 0) {
            throw Failure.value(Message.of("trigonometry.no-inverse-hyperbolic-cosine"));
        }
        if (side == 0) {
            return marked(Exactness.ZERO, x.isExact(), m);
        }
        return CorrectRounding.round(m, RoundingMode.HALF_DOWN, p -> {
            Ball excess = p.excessOverOne(x);
            return Elementary.lnOnePlus(excess.plus(excess.times(excess.plus(2)).sqrt()));
        });
    }

    /** Returns the inverse hyperbolic tangent. */
    static Num atanh(Num x, Arithmetic m) {
        if (sizeAgainstOne(x, m) >= 0) {
            throw Failure.value(Message.of("trigonometry.no-inverse-hyperbolic-tangent"));
        }
        return x.signum() == 0 ? x : area(x, true, m);
    }

    /** Returns the inverse hyperbolic cotangent. */
    static Num acoth(Num x, Arithmetic m) {
        if (sizeAgainstOne(x, m) <= 0) {
            throw Failure.value(Message.of("trigonometry.no-inverse-hyperbolic-cotangent"));
        }
        return area(x, false, m);
    }

    /** For a positive x, atanh is half of ln(1 + 2x / (1 - x)), and acoth half of ln(1 + 2 / (x - 1)). */
    private static Num area(Num x, boolean tangent, Arithmetic m) {
        Num magnitude = CorrectRounding.round(m, RoundingMode.HALF_UP, p -> {
            Ball top = tangent ? p.of(x.abs()).times(-2) : p.of(2);
            return Elementary.lnOnePlus(top.over(p.excessOverOne(x.abs()))).timesTwoTo(-1);
        });
        return signed(magnitude, x.signum() < 0);
    }
}
