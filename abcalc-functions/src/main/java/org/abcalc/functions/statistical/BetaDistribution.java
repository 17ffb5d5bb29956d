package org.abcalc.functions.statistical;

import org.abcalc.functions.support.BellTail;
import org.abcalc.functions.support.Fraction;
import org.abcalc.functions.support.GammaFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.RealSeries;
import org.abcalc.functions.support.Tails;
import org.jspecify.annotations.Nullable;

/**
 * The beta distribution whose shapes are halves of positive whole numbers, which the t and F distributions come down
 * to. A point is given as x and as y = 1 - x, so that neither loses digits near the ends.
 */
record BetaDistribution(Real a, Real b) {
    private BetaDistribution mirrored() {
        return new BetaDistribution(b, a);
    }

    /** Returns x^a y^b / B(a, b), which is the density times x y. */
    Real weight(Real x, Real y) {
        Real constant = exactConstant();
        return constant != null && isShort(x)
                ? x.power(a).times(y.power(b)).times(constant)
                : a.times(x.ln()).plus(b.times(y.ln())).plus(lnOfConstant()).exp();
    }

    /** Returns 1 / B(a, b). */
    Real constant() {
        Real exact = exactConstant();
        return exact == null ? lnOfConstant().exp() : exact;
    }

    Tails tails(Real x, Real y) {
        // At the ends, and in the middle of a symmetric distribution, the tails are x and y themselves.
        if (x.isZero() || y.isZero() || (a.minus(b).isZero() && x.minus(y).isZero())) {
            return new Tails(x, y);
        }
        Real exact = exactLower(x, y);
        if (exact != null) {
            return Tails.ofLower(exact);
        }
        exact = mirrored().exactLower(y, x);
        if (exact != null) {
            return Tails.ofUpper(exact);
        }
        return b.times(x).minus(a.times(y)).likelySign() < 0
                ? belowMean(x, y)
                : mirrored().belowMean(y, x).swapped();
    }

    private Real lnOfConstant() {
        return GammaFunction.lnOfMagnitude(a.plus(b))
                .minus(GammaFunction.lnOfMagnitude(a))
                .minus(GammaFunction.lnOfMagnitude(b));
    }

    /** With a whole shape, 1 / B(a, b) is a fraction. Returns null if there is none, or if it would be too long. */
    private @Nullable Real exactConstant() {
        double log2OfSum = a.plus(b).log2();
        if (!(isWhole(a) || isWhole(b)) || !a.reals().keepsExact(Math.pow(2, log2OfSum) * (log2OfSum + 2))) {
            return null;
        }
        Real other = isWhole(b) ? a : b;
        long count = (isWhole(b) ? b : a).likelyWhole().longValue();
        Real product = other;
        for (long k = 1; k < count; k++) {
            product = product.times(other.plus(k)).over(k);
        }
        return product;
    }

    /** For a whole b, the lower tail is x^a times a polynomial in y. Returns it only if that is a fraction. */
    private @Nullable Real exactLower(Real x, Real y) {
        if (!isWhole(b) || !isShort(x)) {
            return null;
        }
        // Horner's form, in which the fractions stay short.
        Real sum = x.reals().of(1);
        for (long k = b.likelyWhole().longValue() - 1; k > 0; k--) {
            sum = sum.times(y).times(a.plus(k - 1)).over(k).plus(1);
        }
        Real lower = sum.times(x.power(a));
        return lower.fraction() == null ? null : lower;
    }

    private static boolean isWhole(Real shape) {
        return !shape.times(2).likelyWhole().testBit(0);
    }

    private boolean isShort(Real x) {
        Fraction fraction = x.fraction();
        return fraction != null && x.reals().keepsExact(Math.pow(2, a.plus(b).log2()) * fraction.size());
    }

    private Tails belowMean(Real x, Real y) {
        Real weight = weight(x, y);
        Real area = areaBelow(x, y);
        if (area != null) {
            return Tails.ofLower(weight.times(area).over(x.times(y)));
        }
        if (x.minus(y.times(2)).likelySign() < 0) {
            return Tails.ofLower(weight.times(seriesInX(x)));
        }
        Real sum = seriesInOdds(x.over(y));
        // That series fails only where the tail is large enough to be had from the other one.
        return sum != null
                ? Tails.ofLower(weight.times(sum).over(y))
                : Tails.ofUpper(weight.times(mirrored().seriesInX(y)));
    }

    /** Returns the area under (1 - u / x)^(a - 1) (1 + u / y)^(b - 1), or null if that is not enough of a bell. */
    private @Nullable Real areaBelow(Real x, Real y) {
        if (a.minus(2).likelySign() < 0 || b.minus(2).likelySign() < 0) {
            return null;
        }
        Real scale = x.times(y).inverse();
        return new BellTail(
                        b.minus(1).times(x).minus(a.minus(1).times(y)).times(scale),
                        a.plus(b).minus(2).negate().times(scale),
                        x.minus(y).times(scale),
                        scale.negate())
                .area();
    }

    /** The sum of (a + b)(a + b + 1)… x^k / (a (a + 1)…), for x up to 2/3. */
    private Real seriesInX(Real x) {
        Real total = a.plus(b);
        return RealSeries.sum(
                a.inverse(), (term, k) -> term.times(x).times(total.plus(k - 1)).over(a.plus(k)));
    }

    /**
     * The sum of (b - 1)(b - 2)… odds^k / (a (a + 1)…). It ends for a whole b. For any other its terms come to alternate
     * and enclose the sum, and the result is null if they start to grow before they are small enough.
     */
    private @Nullable Real seriesInOdds(Real odds) {
        boolean[] diverges = {false};
        Real sum = RealSeries.sum(a.inverse(), (term, k) -> {
            Real ratio = odds.times(b.minus(k)).over(a.plus(k));
            diverges[0] = ratio.plus(1).likelySign() <= 0;
            return term.times(diverges[0] ? odds.reals().of(0) : ratio);
        });
        return diverges[0] ? null : sum;
    }
}
