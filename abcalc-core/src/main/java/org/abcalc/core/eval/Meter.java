package org.abcalc.core.eval;

import org.abcalc.Settings;
import org.abcalc.core.error.Failure;

/** The work and time that an evaluation has left. The frame draws them in slices, and counts within a slice itself. */
final class Meter {
    private final Settings settings;
    private final long deadline;
    private final boolean hasDeadline;
    private long undrawn;

    /** Starts the clock, with no steps to draw: for work that only an interrupt or the timeout can stop. */
    Meter(Environment environment) {
        this(environment.rules, 0);
    }

    Meter(Rules rules, long undrawn) {
        this.settings = rules.settings;
        this.hasDeadline = rules.timeoutNanos != Rules.NO_TIMEOUT;
        this.deadline = hasDeadline ? System.nanoTime() + rules.timeoutNanos : 0;
        this.undrawn = undrawn;
    }

    /** Pays what the last slice could not, and returns the next slice. Once it has refused, it always refuses. */
    long draw(long owed) {
        if (owed > undrawn) {
            undrawn = -1;
            throw Failure.limit("The formula needs too much work", settings.maxSteps() + " steps", "maxSteps");
        }
        checkTime();
        long slice = Math.min(Rules.SLICE, undrawn - owed);
        undrawn -= owed + slice;
        return slice;
    }

    /** Fails if the thread is interrupted or the time is up. The interrupt flag stays set. */
    void checkTime() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
        if (hasDeadline && System.nanoTime() - deadline > 0) {
            throw Failure.limit(
                    "The formula takes too long",
                    settings.timeout().orElseThrow().toMillis() + " ms",
                    "timeout");
        }
    }

    static Failure interrupted() {
        return Failure.limit("The evaluation was stopped, because its thread was interrupted.");
    }
}
