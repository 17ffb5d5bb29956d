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

    private static final long MANY_STEPS = 5_000_000;

    /** The settings. */
    public final RunSettings run;

    /** The {@link StackLevels} on the Java stack below the running function. */
    public int levels;

    /** The steps that are left of the latest slice. */
    private int fuel;

    /** The steps of work that was undone, or that no formula asked for. */
    private long wasted;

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
        wasted = 0;
        if (bytes > 0) {
            memory().assume(bytes);
        }
    }

    /** Returns the steps that may still be spent. */
    public final long stepsLeft() {
        return fuel + (meter == null ? run.settings.maxSteps() - run.firstSlice : meter.undrawn());
    }

    /** Gives back the steps that were spent since so many were left, as that work is going to be done again. */
    public final void rewind(long steps) {
        waste(steps - stepsLeft());
        fuel = 0;
        meter().rewind(steps);
    }

    /** Returns how many kinds of data the evaluation has paid to load. */
    public final int firstUseCount() {
        return meter == null ? 0 : meter.firstUseCount();
    }

    /** Notes work that the formula is not charged for. */
    public final void waste(long steps) {
        wasted += steps;
    }

    /** Tells whether there has been so much of that work that there must be no more. */
    public final boolean hasWastedMuch() {
        return wasted > 0 && wasted > Math.max(run.settings.maxSteps() / 4, MANY_STEPS);
    }

    /** Tells whether less than half of the memory is sure to be in use. */
    public final boolean isFarFromMemoryLimit() {
        return memory == null || memory.isFarFromLimit();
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
