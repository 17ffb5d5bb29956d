package org.abcalc.functions.support;

/** Sums of series of {@link Real}s. */
public final class RealSeries {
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
}
