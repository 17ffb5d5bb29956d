package org.abcalc.functions.statistical;

import org.abcalc.functions.support.BellTail;
import org.abcalc.functions.support.GammaFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.RealSeries;

/** The distribution of the number of independent events, for a positive mean. */
record Poisson(Real mean) {
    Real exactly(Real events) {
        return events.times(mean.ln())
                .minus(mean)
                .minus(GammaFunction.lnOfMagnitude(events.plus(1)))
                .exp();
    }

    /** Works on the tail that lies away from the mean, where the terms fall. */
    Real atMost(Real events) {
        Real exactly = exactly(events);
        boolean below = events.minus(mean).likelySign() < 0;
        Real scale = mean.inverse();
        int side = below ? 1 : -1;
        // The tail is the probability of the events times the area under (1 ± u / mean)^events e^(∓u).
        Real slope = events.minus(mean).times(scale).times(side);
        Real area = new BellTail(
                        slope, scale.negate(), scale.times(side), mean.reals().of(0))
                .area();
        if (below) {
            return area != null
                    ? exactly.times(area)
                    : RealSeries.sum(
                            exactly, (term, k) -> term.times(events.minus(k - 1).over(mean)));
        }
        RealSeries.Recurrence upward = (term, k) -> term.times(mean.over(events.plus(k + 1)));
        return (area != null ? exactly.times(area) : RealSeries.sum(upward.next(exactly, 0), upward)).complement();
    }
}
