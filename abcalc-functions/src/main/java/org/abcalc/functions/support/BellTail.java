package org.abcalc.functions.support;

import org.jspecify.annotations.Nullable;

/**
 * The tail of a log-concave density w, scaled to w(0) = 1 and given by
 * {@code w'(u) / w(u) = (p0 + p1 u) / (1 + q1 u + q2 u²)}.
 *
 * <p>A binomial or Poisson tail is the area under such a curve. Its Taylor series has as many terms for a mean of 10^30
 * as for 10^7, where the sum of the probabilities grows with the root of the mean.
 *
 * @param p0 the slope at 0, which may be above zero only by a trifle
 * @param p1 the numerator's factor of u
 * @param q1 the denominator's factor of u
 * @param q2 the denominator's factor of u²
 */
public record BellTail(Real p0, Real p1, Real q1, Real q2) {
    /** How far out the series goes, as a share of the way to where it diverges. */
    private static final double LOG2_OF_SAFE_SHARE = -6;

    /** Covers the bending of ln w away from a parabola. */
    private static final double OVERSHOOT = 1.1;

    private static final int REACH_BITS = 8;

    /** Returns the area from 0 on, or null if the curve is too far from a bell or an exponential for this method. */
    public @Nullable Real area() {
        Reals reals = p0.reals();
        int bits = reals.bits();
        double log2OfReach = log2OfReach(OVERSHOOT * bits * Math.log(2));
        if (!(log2OfReach + Math.max(q1.log2(), q2.log2() / 2) < LOG2_OF_SAFE_SHARE)) {
            return null;
        }
        long exponent = (long) Math.floor(log2OfReach) - REACH_BITS;
        Real reach = reals.of((long) Math.pow(2, log2OfReach - (double) exponent))
                .times(reals.of(2).power(exponent));
        // The terms alternate, and first grow about as much as w falls.
        return reals.withBits((long) (bits * (1 + OVERSHOOT * OVERSHOOT)), () -> areaUpTo(reach, bits));
    }

    /** Estimates where ln w has fallen by so much. */
    private double log2OfReach(double fall) {
        double slope = p0.log2() - 1;
        double bend = (p0.times(q1).minus(p1).log2() + Math.log(fall / 2) / Math.log(2)) / 2;
        double larger = Math.max(slope, bend);
        double a = Math.pow(2, slope - larger);
        return Math.log(fall / (a + Math.hypot(a, Math.pow(2, bend - larger)))) / Math.log(2) - larger;
    }

    private Real areaUpTo(Real reach, int bits) {
        Reals reals = reach.reals();
        Real first = p0.times(reach);
        Real second = p1.times(reach.squared());
        Real firstStep = q1.times(reach);
        Real secondStep = q2.times(reach.squared());
        // From here on a term is at most about half of the larger of the two before it.
        double falling = 2 * (Math.pow(2, first.log2()) + Math.pow(2, second.log2()));

        Real before = reals.of(0);
        Real term = reals.of(1).rough();
        Real height = term;
        Real area = term;
        for (long j = 0; j < falling || counts(before, bits) || counts(term, bits); j++) {
            Real next = term.times(first.minus(firstStep.times(j)))
                    .plus(before.times(second.minus(secondStep.times(j - 1))))
                    .over(j + 1);
            before = term;
            term = next;
            height = height.plus(term);
            area = area.plus(term.over(j + 2));
        }
        // Being log-concave, the curve has less than its last height times the reach beyond it.
        Real leftOut = before.abs().plus(term.abs()).times(8);
        return area.widened(leftOut).widened(height).times(reach);
    }

    private static boolean counts(Real term, int bits) {
        return !term.isZero() && term.ball().ceiling() > -bits;
    }
}
