package org.abcalc.functions.statistical;

import java.math.BigInteger;
import org.abcalc.core.limit.Costs;
import org.abcalc.functions.support.BellTail;
import org.abcalc.functions.support.Fraction;
import org.abcalc.functions.support.GammaFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.RealSeries;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** The distribution of the number of successes in some trials, each with the same chance. */
record Binomial(Real trials, Real chance) {
    Real exactly(Real successes) {
        Real failures = trials.minus(successes);
        Real miss = chance.complement();
        if (successes.isZero() || failures.isZero() || chance.isZero() || miss.isZero()) {
            return chance.power(successes).times(miss.power(failures));
        }
        Real exact = exactSum(successes, false);
        if (exact != null) {
            return exact;
        }
        return GammaFunction.lnOfMagnitude(trials.plus(1))
                .minus(GammaFunction.lnOfMagnitude(successes.plus(1)))
                .minus(GammaFunction.lnOfMagnitude(failures.plus(1)))
                .plus(successes.times(chance.ln()))
                .plus(failures.times(miss.ln()))
                .exp();
    }

    Real atMost(Real successes) {
        Real failures = trials.minus(successes);
        Real miss = chance.complement();
        if (failures.isZero() || chance.isZero() || miss.isZero()) {
            return trials.reals().of(failures.isZero() || chance.isZero() ? 1 : 0);
        }
        if (chance.minus(miss).isZero() && failures.minus(successes).minus(1).isZero()) {
            // By symmetry, where the sum would be too long to show it.
            return chance;
        }
        Real exact = exactSum(successes, true);
        if (exact != null) {
            return exact;
        }
        return successes.minus(trials.times(chance)).likelySign() < 0
                ? lowerTail(successes)
                : new Binomial(trials, miss).lowerTail(failures.minus(1)).complement();
    }

    /** The probability of at most so many successes, for fewer than the mean, where the terms fall. */
    private Real lowerTail(Real successes) {
        Real miss = chance.complement();
        Real failures = trials.minus(successes);
        // The area under (1 + u / chance)^successes (1 - u / miss)^(failures - 1) gives the incomplete beta function.
        Real scale = chance.times(miss).inverse();
        Real area = new BellTail(
                        successes.minus(trials.minus(1).times(chance)).times(scale),
                        trials.complement().times(scale),
                        miss.minus(chance).times(scale),
                        scale.negate())
                .area();
        if (area != null) {
            return exactly(successes).times(failures.over(miss)).times(area);
        }
        Real odds = miss.over(chance);
        return RealSeries.sum(
                exactly(successes),
                (term, k) -> term.times(odds.times(successes.minus(k - 1)).over(failures.plus(k))));
    }

    /** Counts in whole numbers, or returns null if they would be too long. */
    private @Nullable Real exactSum(Real successes, boolean cumulative) {
        Reals reals = trials.reals();
        Fraction given = chance.fraction();
        Fraction share = given == null ? null : given.shortened();
        if (share == null || !reals.keepsExact(Math.pow(2, trials.log2()) * share.size())) {
            return null;
        }
        int count = trials.likelyWhole().intValue();
        int last = successes.likelyWhole().intValue();
        BigInteger misses = share.bottom().subtract(share.top());
        reals.charge(Costs.division((long) count * share.size()));
        BigInteger term = misses.pow(count);
        BigInteger sum = term;
        for (int k = 1; k <= last; k++) {
            term = WholeNumbers.multiply(term, share.top().multiply(BigInteger.valueOf(count - k + 1L)), reals);
            term = WholeNumbers.divide(term, misses.multiply(BigInteger.valueOf(k)), reals)[0];
            sum = sum.add(term);
        }
        return reals.of(cumulative ? sum : term).over(reals.of(share.bottom().pow(count)));
    }
}
