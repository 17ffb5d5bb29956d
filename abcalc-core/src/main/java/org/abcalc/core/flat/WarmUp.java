package org.abcalc.core.flat;

/**
 * Keeps a JVM on its trees until they have done so much work that tuning is likely to pay. Loading and compiling the code
 * that makes programs takes up to a second, which a short job would never win back.
 */
final class WarmUp {
    /** About half a second in a new JVM. */
    private static final int STEPS_TO_WAIT = 1 << 26;

    /** What a run takes beside the steps that it is charged in advance. */
    private static final int STEPS_PER_RUN = 20;

    /** Threads may lose each other's updates, which only makes the wait longer. */
    private static long steps;

    private WarmUp() {}

    /** Counts the runs of a tree, and tells whether the wait is over. */
    static boolean isOverAfter(int runs, int stepsOfEach) {
        if (steps >= STEPS_TO_WAIT) {
            return true;
        }
        steps += runs * ((long) stepsOfEach + STEPS_PER_RUN);
        return false;
    }
}
