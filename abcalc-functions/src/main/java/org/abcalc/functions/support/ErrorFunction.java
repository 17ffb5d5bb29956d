package org.abcalc.functions.support;

import org.abcalc.core.number.real.Undecided;

/**
 * The error function and its complement. They take the argument's sign and square, which stay exact for the normal
 * distribution too, where the argument itself has a √2 in it.
 */
public final class ErrorFunction {
    private static final double BITS_PER_NEPER = 1.4426950408889634;
    private static final int MARGIN_BITS = 16;

    private ErrorFunction() {}

    /** Returns erf(sign * √square). */
    public static Real erf(int sign, Real square) {
        if (sign == 0) {
            return square.reals().of(0);
        }
        return (isFarOut(square) ? tail(square).complement() : center(square)).times(sign);
    }

    /** Returns 1 - erf(sign * √square). */
    public static Real erfc(int sign, Real square) {
        if (sign <= 0) {
            return erf(sign, square).complement();
        }
        if (isFarOut(square)) {
            return tail(square);
        }
        if (square.log2() < 0) {
            return center(square).complement();
        }
        // The subtraction would magnify an error in the square, which really moves the result by a like share only.
        Reals reals = square.reals();
        Real point = square.fraction() == null ? square.middle() : square;
        Real error = square.fraction() == null ? square.minus(point).times(4) : reals.of(0);
        if (!error.isZero() && error.ball().ceiling() > 0) {
            throw new Undecided();
        }
        Real result = reals.withBits(
                reals.bits() + (long) tailBits(square), () -> center(point).complement());
        return result.widened(result.times(error));
    }

    /** How many leading bits of erf are ones. */
    private static double tailBits(Real square) {
        return Math.pow(2, square.log2()) * BITS_PER_NEPER;
    }

    /** Whether the asymptotic series gets to the working precision before it diverges. */
    private static boolean isFarOut(Real square) {
        return tailBits(square) > square.reals().bits() + MARGIN_BITS;
    }

    /** The series with positive terms only: 2x / √π * e^(-x²) * Σ (2x²)^k / (2k + 1)!!. */
    private static Real center(Real square) {
        Reals reals = square.reals();
        Real factor = square.times(2);
        Real sum = RealSeries.sum(reals.of(2), (term, k) -> term.times(factor).over(2 * k + 1));
        return sum.times(square.negate().exp()).times(square.over(reals.pi()).sqrt());
    }

    /** The asymptotic series e^(-x²) / (x √π) * Σ (2k - 1)!! / (-2x²)^k. */
    private static Real tail(Real square) {
        Reals reals = square.reals();
        Real factor = square.times(-2).inverse();
        Real sum = RealSeries.sum(reals.of(1), (term, k) -> term.times(factor).times(2 * k - 1));
        return sum.times(square.negate().exp()).over(square.times(reals.pi()).sqrt());
    }
}
