package org.abcalc.functions.support;

import java.math.BigInteger;

/** Sums of series of {@link Real}s, and the elementary functions that formulas need with their error tracked. */
public final class RealSeries {
    private static final int GUARD_BITS = 8;
    private static final int GUESS_BITS = 52;

    /** e to a power beyond 2^40 is out of a {@link Ball}'s range. */
    private static final int MAX_EXP_BITS = 42;

    /** Gives each term of a series from the one before. */
    @FunctionalInterface
    public interface Recurrence {
        /** Returns the term with this index, which is 1 or more. */
        Real next(Real previous, long index);
    }

    private RealSeries() {}

    /**
     * Adds terms until they no longer count. What is left out must be below the last term times the number of terms, as
     * it is if the ratio of the terms never rises, or stays under a half, or if they alternate and enclose the sum.
     */
    public static Real sum(Real first, Recurrence recurrence) {
        Real term = first.rough();
        Real sum = term;
        int bits = first.reals().bits();
        long count = 1;
        while (!term.isZero()
                && !term.ball().vanishes()
                && term.ball().ceiling() > sum.ball().ceiling() - bits) {
            term = recurrence.next(term, count++);
            sum = sum.plus(term);
        }
        return sum.widened(term.times(count));
    }

    static Real exp(Real x) {
        Reals reals = x.reals();
        if (x.isZero()) {
            return reals.of(1);
        }
        long magnitude = x.ball().ceiling();
        if (magnitude > MAX_EXP_BITS + 2) {
            if (x.signum() > 0) {
                throw reals.outOfRange();
            }
            return x.with(Ball.VANISHING);
        }
        if (magnitude > 0 && x.ball().radius() > 0 && magnitude > x.ball().accuracy()) {
            throw new Undecided();
        }
        // A halving saves terms, but undoing it costs a product and a bit.
        long halvings = Math.max(0, magnitude + (long) Math.sqrt(reals.bits()));
        return reals.withBits(reals.bits() + halvings + GUARD_BITS, () -> {
            Real part = x.timesTwoTo(-halvings);
            Real result = sum(reals.of(1), (term, k) -> term.times(part).over(k));
            for (long i = 0; i < halvings; i++) {
                result = result.squared();
            }
            return result;
        });
    }

    static Real ln(Real x) {
        Real excess = x.minus(1);
        if (excess.isZero()) {
            return x.reals().of(0);
        }
        if (excess.ball().ceiling() < -3) {
            return lnOnePlus(excess);
        }
        if (x.ball().accuracy() < GUARD_BITS) {
            throw x.ball().vanishes() ? x.reals().outOfRange() : new Undecided();
        }
        // Any guess will do, since the series supplies the rest: ln x = guess + ln(x / e^guess).
        double estimate = x.log2() * Math.log(2);
        int exponent = Math.max(0, Math.getExponent(estimate)) - GUESS_BITS;
        Real guess = x.with(new Ball(BigInteger.valueOf((long) Math.scalb(estimate, -exponent)), 0, exponent));
        return guess.plus(lnOnePlus(x.times(guess.negate().exp()).minus(1)));
    }

    /** The sine of an angle of at most a quarter turn. */
    static Real sin(Real x) {
        Real factor = x.squared().negate();
        return sum(x, (term, k) -> term.times(factor).over(2 * k * (2 * k + 1)));
    }

    private static Real lnOnePlus(Real small) {
        Real ratio = small.over(small.plus(2)).rough();
        Real factor = ratio.squared();
        return sum(ratio, (term, k) -> term.times(factor).times(2 * k - 1).over(2 * k + 1))
                .times(2);
    }
}
