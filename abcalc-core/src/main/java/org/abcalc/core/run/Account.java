package org.abcalc.core.run;

import java.time.Instant;
import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Frame} that keeps the limits: the work, time and memory that an evaluation has used. It is a
 * superclass and no object of its own, which saves an allocation.
 *
 * <p>The JIT does without the frame of a fused formula if no call that it leaves standing gets hold of it. So the methods
 * that everyday steps use pass only its fields on, even in their rare branches.
 */
abstract sealed class Account implements HostContext permits Frame {
    @SuppressWarnings("NullAway.Init") // Each frame opens its account as it is created.
    RunSettings run;

    private int fuel;
    private @Nullable Extras extras;

    /** Sets the limits. This is no constructor, since the JIT does without a frame's arrays only if they are stored first. */
    final void openAccount(RunSettings limits) {
        run = limits;
        fuel = limits.firstSlice;
    }

    /** Starts the count of what is held. */
    abstract MemoryCount newMemoryCount();

    /** Allows only so much work. */
    void limitTo(long steps) {
        fuel = (int) Math.min(steps, Meter.SLICE);
        extras().meter = new Meter(run.settings, steps - fuel);
    }

    int memoryBase() {
        return extras == null ? 0 : extras.memoryBase;
    }

    /** The state that most evaluations do without. */
    static final class Extras {
        /** The first slot of the memory that the running function shares: 0, or a library's pool. */
        int memoryBase;

        @Nullable
        StackExtension extension;

        int extensionsMade;
        int handlesMade;
        private @Nullable MemoryCount memory;
        private @Nullable Meter meter;
        private @Nullable Instant now;

        /** Returns the state, or a new one, with its meter started. */
        private static Extras metered(@Nullable Extras known, RunSettings run) {
            Extras state = known == null ? new Extras() : known;
            if (state.meter == null) {
                state.meter = new Meter(run.settings, run.settings.maxSteps() - run.firstSlice);
            }
            return state;
        }

        private int draw(long owed) {
            return (int) Objects.requireNonNull(meter).draw(owed);
        }
    }

    boolean hasTimeout() {
        return run.hasTimeout;
    }

    void startClock() {
        if (hasTimeout()) {
            extras = Extras.metered(null, run);
        }
    }

    /** Goes on with a budget of which so much is spent, and with so many bytes in use. Nothing may be running. */
    void resume(long steps, long nanos, long bytes) {
        long left = run.settings.maxSteps() - steps;
        fuel = (int) Math.max(0, Math.min(left, Meter.SLICE));
        extras().meter = new Meter(run.settings, left - fuel, nanos);
        extras().memory = null;
        extras().handlesMade = 0;
        if (bytes > 0) {
            memory().assume(bytes);
        }
    }

    long stepsSpent() {
        return run.settings.maxSteps() - fuel - meter().undrawn();
    }

    /** Counts bytes toward the memory limit for the rest of the evaluation, if they fit, and returns them. */
    long retain(long bytes) {
        memory().retain(bytes);
        return bytes;
    }

    Extras extras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }

    @Nullable
    StackExtension extension() {
        return extras == null ? null : extras.extension;
    }

    Meter meter() {
        extras = Extras.metered(extras, run);
        return Objects.requireNonNull(extras.meter);
    }

    MemoryCount memory() {
        Extras state = extras();
        if (state.memory == null) {
            state.memory = newMemoryCount();
        }
        return state.memory;
    }

    /** Returns the count of memory, if anything has been large enough to start it. */
    private @Nullable MemoryCount counted() {
        return extras == null ? null : extras.memory;
    }

    /** Returns the mark for {@link #release}. */
    int mark() {
        MemoryCount memory = counted();
        return memory == null ? 0 : memory.heldCount();
    }

    /** Counts a value toward the memory limit until {@link #release} or {@link #letGo}, and returns it. */
    Value hold(Value value) {
        long bytes = Sizes.of(value);
        // Deep in a recursion, so many values may be waiting that even small ones add up.
        if (bytes > MemoryCount.NEGLIGIBLE || extension() != null) {
            memory().hold(value, bytes);
        }
        return value;
    }

    /** Ends the latest hold, if it is that of this value. */
    void letGo(@Nullable Object value) {
        MemoryCount memory = counted();
        if (memory != null) {
            memory.letGo(value);
        }
    }

    void release(int mark) {
        MemoryCount memory = counted();
        if (memory != null) {
            memory.release(mark);
        }
    }

    long reserved() {
        MemoryCount memory = counted();
        return memory == null ? 0 : memory.reserved;
    }

    /** Ends the holds and reservations that were made since the mark and the count of reserved bytes were taken. */
    void release(int mark, long reserved) {
        MemoryCount memory = counted();
        if (memory != null) {
            memory.release(mark);
            memory.reserved = reserved;
        }
    }

    /** Charges the steps of a piece of the tree. */
    void tick(int steps) {
        fuel -= steps;
        if (fuel < 0) {
            long owed = -(long) fuel;
            fuel = 0;
            extras = Extras.metered(extras, run);
            fuel = extras.draw(owed);
        }
    }

    /** Charges steps that are paid at the next tick, since a failure is already on its way. */
    void owe(int steps) {
        fuel = Math.max(fuel - steps, Integer.MIN_VALUE / 2);
    }

    @Override
    public void charge(long steps) {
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

    @Override
    public void reserve(long bytes) {
        if (bytes > 0) {
            memory().reserve(bytes);
        }
    }

    Instant now() {
        Extras state = extras();
        if (state.now == null) {
            state.now = isOnHelperThread() ? onCallerThread(run::readClock) : run.readClock();
        }
        return state.now;
    }

    @Override
    public boolean isOnHelperThread() {
        return extras != null && extras.extension != null && !extras.extension.isOnCallerThread();
    }

    @Override
    public <T extends @Nullable Object> T onCallerThread(Supplier<T> hostCode) {
        return Objects.requireNonNull(extension()).onCallerThread(hostCode, this);
    }

    @Override
    public Settings settings() {
        return run.settings;
    }

    @Override
    public HostTypes types() {
        return run.types;
    }

    @Override
    public Notation notation() {
        return run.notation;
    }

    @Override
    public Arithmetic arithmetic() {
        return new Arithmetic(run.precision, run.settings.maxDigits(), this);
    }
}
