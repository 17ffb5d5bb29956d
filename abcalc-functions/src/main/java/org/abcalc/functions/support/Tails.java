package org.abcalc.functions.support;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The probabilities on the two sides of a point. Both are kept, since the smaller has digits that 1 minus the larger
 * lacks.
 *
 * @param lower the probability below the point
 * @param upper the probability above it
 */
public record Tails(Real lower, Real upper) {
    /** Returns the tails with this probability below the point. */
    public static Tails ofLower(Real lower) {
        return new Tails(lower, lower.complement());
    }

    /** Returns the tails with this probability above the point. */
    public static Tails ofUpper(Real upper) {
        return ofLower(upper).swapped();
    }

    /** Returns the tails of the mirrored distribution. */
    public Tails swapped() {
        return new Tails(upper, lower);
    }

    /** Returns the point at which a distribution of positive numbers has these tails. The upper must not be zero. */
    public Real quantile(Function<Real, Tails> distribution) {
        if (lower.isZero()) {
            return lower;
        }
        UnaryOperator<Real> gap = lower.log2() < upper.log2()
                ? x -> distribution.apply(x).lower.minus(lower)
                : x -> upper.minus(distribution.apply(x).upper);
        return new RootFinder(lower.reals(), gap).onlyRoot(-1);
    }

    /** Returns the point with these tails for a distribution that is symmetric about 0, given that of its magnitude. */
    public Real symmetricQuantile(Function<Real, Tails> magnitude) {
        Real excess = lower.minus(upper);
        int side = excess.signum();
        return new Tails(excess.abs(), (side < 0 ? lower : upper).times(2))
                .quantile(magnitude)
                .times(side);
    }
}
