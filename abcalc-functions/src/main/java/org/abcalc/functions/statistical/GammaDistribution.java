package org.abcalc.functions.statistical;

import org.abcalc.functions.support.BellTail;
import org.abcalc.functions.support.ErrorFunction;
import org.abcalc.functions.support.GammaFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.RealSeries;
import org.abcalc.functions.support.Tails;
import org.jspecify.annotations.Nullable;

/** The gamma distribution of scale 1 whose shape is half of a positive whole number: half a chi-square variable. */
record GammaDistribution(Real degrees) {
    private Real shape() {
        return degrees.over(2);
    }

    /** Returns the density at a positive x. */
    Real density(Real x) {
        return shape().minus(1)
                .times(x.ln())
                .minus(x)
                .minus(GammaFunction.lnOfMagnitude(shape()))
                .exp();
    }

    /** Works on the tail that lies away from the mean, where the terms fall. */
    Tails tails(Real x) {
        if (x.isZero()) {
            return Tails.ofLower(x);
        }
        Real shape = shape();
        Real density = density(x);
        boolean below = x.minus(shape).likelySign() < 0;
        Real area = areaBeyond(x, below ? -1 : 1);
        if (area != null) {
            return below ? Tails.ofLower(density.times(area)) : Tails.ofUpper(density.times(area));
        }
        if (below) {
            return Tails.ofLower(RealSeries.sum(
                    density.times(x).over(shape), (term, k) -> term.times(x).over(shape.plus(k))));
        }
        // Each term takes 1 off the shape. An odd number of degrees ends at the shape 1/2, which is a normal tail.
        Real zero = x.reals().of(0);
        Real rest = degrees.likelyWhole().testBit(0) ? ErrorFunction.erfc(1, x) : zero;
        Real sum = RealSeries.sum(
                shape.minus(1).likelySign() < 0 ? zero : density,
                (term, k) -> shape.minus(k + 1).likelySign() < 0
                        ? zero
                        : term.times(shape.minus(k)).over(x));
        return Tails.ofUpper(sum.plus(rest));
    }

    /** Returns the area under (1 ± u / x)^(shape - 1) e^(∓u), or null if the curve is not enough of a bell. */
    private @Nullable Real areaBeyond(Real x, int side) {
        if (shape().minus(2).likelySign() < 0) {
            return null;
        }
        Real scale = x.inverse();
        Real slope = shape().minus(1).minus(x).times(scale).times(side);
        return new BellTail(slope, scale.negate(), scale.times(side), x.reals().of(0)).area();
    }
}
