package org.abcalc.core.run;

import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Frame} that keeps the limits: the work, time and memory that an evaluation has used. */
public abstract sealed class Account implements Context permits Frame {
    /** From so many levels on, even the small values that wait on the Java stack add up. */
    private static final int MANY_LEVELS = 600;

    /** The settings. */
    public final RunSettings run;

    /** The {@link StackLevels} on the Java stack below the running function. */
    public int levels;

    /** The steps that are left of the latest slice. */
    private int fuel;

    // Most evaluations are too short and too small to need these.
    private @Nullable Meter meter;
    private @Nullable MemoryCount memory;

    Account(RunSettings run) {
        this.run = run;
        this.fuel = run.firstSlice;
        if (run.hasTimeout) {
            meter();
        }
    }

    /** Starts the count of what is held. */
    abstract MemoryCount newMemoryCount();

    /** Starts over with so many steps left, so much time spent and so many bytes in use. */
    void reopen(long steps, long nanosSpent, long bytes) {
        fuel = (int) Math.max(0, Math.min(steps, Meter.SLICE));
        meter = new Meter(run.settings, steps - fuel, nanosSpent);
        memory = null;
        if (bytes > 0) {
            memory().assume(bytes);
        }
    }

    /** Returns the steps that may still be spent. */
    public final long stepsLeft() {
        return fuel + (meter == null ? run.settings.maxSteps() - run.firstSlice : meter.undrawn());
    }

    /** Returns what watches the steps, the time and the thread's interrupts. */
    public final Meter meter() {
        if (meter == null) {
            meter = new Meter(run.settings, run.settings.maxSteps() - run.firstSlice);
        }
        return meter;
    }

    @Override
    public final void charge(long steps) {
        if (steps > fuel) {
            refuel(steps);
        } else if (steps > 0) {
            fuel -= (int) steps;
        }
    }

    private void refuel(long steps) {
        long owed = Math.min(steps, Long.MAX_VALUE / 2) - fuel;
        fuel = 0;
        fuel = (int) meter().draw(owed);
    }

    /** Charges steps that are paid with the next charge, since a failure is already on its way. */
    public final void owe(int steps) {
        fuel = Math.max(fuel - steps, Integer.MIN_VALUE / 2);
    }

    final MemoryCount memory() {
        if (memory == null) {
            memory = newMemoryCount();
        }
        return memory;
    }

    /** Counts a value that waits for the rest of its expression, until {@link #release}. Returns the value. */
    public final Value hold(Value value) {
        long bytes = Sizes.of(value);
        if (bytes > MemoryCount.NEGLIGIBLE || levels > MANY_LEVELS) {
            memory().hold(value, bytes);
        }
        return value;
    }

    /** Returns a mark that tells the values which are held now from later ones. */
    public final int mark() {
        return memory == null ? 0 : memory.heldCount();
    }

    /** Stops counting the values that were held since a mark. */
    public final void release(int mark) {
        if (memory != null) {
            memory.release(mark);
        }
    }

    /** Does the same, and goes back to an earlier count of {@link #reserved} bytes. */
    public final void release(int mark, long reserved) {
        if (memory != null) {
            memory.release(mark);
            memory.reserved = reserved;
        }
    }

    @Override
    public final void reserve(long bytes) {
        if (bytes > 0) {
            memory().reserve(bytes);
        }
    }

    /** Returns the bytes that running functions have reserved. */
    public final long reserved() {
        return memory == null ? 0 : memory.reserved;
    }

    /** Counts bytes for the rest of the evaluation, or fails if they do not fit. */
    public final void retain(long bytes) {
        memory().retain(bytes);
    }

    @Override
    public final Settings settings() {
        return run.settings;
    }

    @Override
    public final Notation notation() {
        return run.notation;
    }

    @Override
    public final Arithmetic arithmetic() {
        return new Arithmetic(run.settings.precision(), run.settings.maxDigits(), this);
    }
}
