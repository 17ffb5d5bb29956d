package org.abcalc.core.limit;

import java.time.Duration;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** The work and time that an evaluation has left. The evaluation draws a slice of steps at a time and counts that down
 * itself, so the clock and the interrupt flag are looked at only between slices. */
public final class Meter {
    /** The steps between two looks at the clock and the interrupt flag: a quarter of a millisecond. */
    public static final long SLICE = 1 << 16;

    private static final Duration LONGEST_TIMEOUT = Duration.ofDays(36_500);

    private final Settings settings;
    private final long deadline;
    private final boolean hasDeadline;
    private long undrawn;
    private @Nullable Thread watched;
    private @Nullable FirstUses firstUses;

    /** Starts the clock, with so many steps to draw. */
    public Meter(Settings settings, long undrawn) {
        this(settings, undrawn, 0);
    }

    /** Starts the clock again, after so many nanoseconds have been spent. */
    public Meter(Settings settings, long undrawn, long nanosSpent) {
        Duration timeout = settings.timeout().orElse(LONGEST_TIMEOUT);
        this.settings = settings;
        this.hasDeadline = timeout.compareTo(LONGEST_TIMEOUT) < 0;
        this.deadline = hasDeadline ? System.nanoTime() + timeout.toNanos() - nanosSpent : 0;
        this.undrawn = undrawn;
    }

    /** Returns the steps that are left to draw. */
    public long undrawn() {
        return undrawn;
    }

    /** Goes back to so many steps left to draw. The clock runs on. */
    public void rewind(long steps) {
        undrawn = steps;
    }

    /** Returns how many kinds of data the evaluation has paid to load. */
    public int firstUseCount() {
        return firstUses == null ? 0 : firstUses.count();
    }

    /** Returns the record of the data that the evaluation has paid to load. */
    public FirstUses firstUses() {
        if (firstUses == null) {
            firstUses = new FirstUses();
        }
        return firstUses;
    }

    /** Sets the thread whose interrupt stops the work: one that waits for it, or with null the one that does it. */
    public void watch(@Nullable Thread waiting) {
        watched = waiting;
    }

    /** Pays what the last slice could not, and returns the next slice. Once it has refused, it always refuses. */
    public long draw(long owed) {
        if (owed > undrawn) {
            undrawn = -1;
            throw Failure.limit(Message.of("limit.steps").with("limit", settings.maxSteps()), "maxSteps");
        }
        checkTime();
        long slice = Math.min(SLICE, undrawn - owed);
        undrawn -= owed + slice;
        return slice;
    }

    /** Fails if the thread is interrupted or the time is up. The interrupt flag stays set. */
    public void checkTime() {
        if ((watched == null ? Thread.currentThread() : watched).isInterrupted()) {
            throw interrupted();
        }
        if (hasDeadline && System.nanoTime() - deadline > 0) {
            throw Failure.limit(
                    Message.of("limit.time")
                            .with("limit", settings.timeout().orElseThrow().toMillis()),
                    "timeout");
        }
    }

    /** Returns the failure for an interrupt. */
    public static Failure interrupted() {
        return Failure.limit(Message.of("limit.interrupted"));
    }
}
