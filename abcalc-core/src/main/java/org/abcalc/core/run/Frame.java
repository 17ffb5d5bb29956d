package org.abcalc.core.run;

import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation. What is seldom needed is made on demand.
 *
 * <p>The JIT does without the frame of a fused formula if no call that it leaves standing gets hold of it. So the methods
 * that everyday steps use pass only its fields on, even in their rare branches.
 */
public final class Frame implements HostContext {
    static final long ONE_CALL = 1L << Integer.SIZE;

    private static final long[] NO_SLOTS = {};
    private static final Object[] NO_REFERENCES = {};
    private static final int BYTES_PER_SLOT = 128;
    private static final int STEPS_ON_BOXED = 8;

    // The JIT clears an array of a constant length without a loop, which saves several nanoseconds.
    private static final int FEW_SLOTS = 4;
    private static final int SOME_SLOTS = 12;

    final RunSettings run;

    /** The memory, and above it the frames of the calls that are under way, as {@link Packed} values. */
    long[] slots;

    /** The objects of the slots that are {@link Packed#BOXED}. */
    Object[] references;

    /** The object of the {@link Packed#BOXED} that was returned last: a value, or a {@link Bare} object. */
    Object result = Null.VALUE;

    /** What a step hands to the next: the last result in a sequence, a returned value, or a field path's level. */
    long passed;

    /** The first slot of the running function. */
    int base;

    /** The first free slot. */
    int top;

    /** The {@link #calls} under way and their {@link #stackLevels}, in one number that a call adds to. */
    long nesting;

    /** The host's variables: a map, an array of arguments, {@link Inputs}, or null. */
    final @Nullable Object variables;

    private int fuel;
    private @Nullable Extras extras;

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

    /** Creates a frame without variables. */
    Frame(RunSettings run) {
        this(NO_SLOTS, NO_REFERENCES, 0, run, null);
        startClock();
    }

    /** Creates a frame with a memory of {@code size} slots, and {@code room} for it and the first calls. */
    static Frame of(RunSettings run, int size, int room, @Nullable Object variables) {
        Frame frame = new Frame(newSlots(room), newReferences(room), size, run, variables);
        frame.startClock();
        return frame;
    }

    /** Creates a frame whose clock has not been started. */
    Frame(long[] slots, Object[] references, int size, RunSettings run, @Nullable Object variables) {
        this.slots = slots;
        this.references = references;
        this.run = run;
        this.top = size;
        this.variables = variables;
        this.fuel = run.firstSlice;
    }

    boolean hasTimeout() {
        return run.hasTimeout;
    }

    void startClock() {
        if (hasTimeout()) {
            extras = Extras.metered(null, run);
        }
    }

    static Object[] newReferences(int room) {
        if (room <= FEW_SLOTS) {
            return room == 0 ? NO_REFERENCES : new Object[FEW_SLOTS];
        }
        return room <= SOME_SLOTS ? new Object[SOME_SLOTS] : new Object[room];
    }

    static long[] newSlots(int room) {
        if (room <= FEW_SLOTS) {
            return room == 0 ? NO_SLOTS : new long[FEW_SLOTS];
        }
        return room <= SOME_SLOTS ? new long[SOME_SLOTS] : new long[room];
    }

    /** Returns a frame that may do only so much work. */
    static Frame limitedTo(long steps, RunSettings run) {
        Frame frame = new Frame(run);
        frame.fuel = (int) Math.min(steps, Meter.SLICE);
        frame.extras().meter = new Meter(run.settings, steps - frame.fuel);
        return frame;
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

    static long calls(long nesting) {
        return nesting >>> Integer.SIZE;
    }

    /** Returns the levels of nodes on the Java stack below the running function. */
    static int stackLevels(long nesting) {
        return (int) nesting;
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

    int memoryBase() {
        return extras == null ? 0 : extras.memoryBase;
    }

    Meter meter() {
        extras = Extras.metered(extras, run);
        return Objects.requireNonNull(extras.meter);
    }

    private MemoryCount memory() {
        Extras state = extras();
        if (state.memory == null) {
            state.memory = new MemoryCount(this);
        }
        return state.memory;
    }

    /** Returns the count of memory, if anything has been large enough to start it. */
    private @Nullable MemoryCount counted() {
        return extras == null ? null : extras.memory;
    }

    long pack(Value value) {
        long packed = Packed.of(value);
        if (packed == Packed.BOXED) {
            result = value;
        }
        return packed;
    }

    /** Converts and packs a host's object, which lies at this level of the host's lists and records. */
    long packObject(@Nullable Object object, int level) {
        long packed = run.convertsScalars ? Packed.UNSET : Intake.take(object, this);
        return packed == Packed.UNSET ? pack(HostValues.view(object, level, this)) : packed;
    }

    /** Pays for and packs what a fast form has made of boxed operands. */
    long packAttempted(Object made) {
        tick(STEPS_ON_BOXED);
        return made instanceof CountedValue value ? pack(value) : box(made);
    }

    long box(Object boxed) {
        result = boxed;
        return Packed.BOXED;
    }

    Value unpack(long packed) {
        return packed == Packed.BOXED ? Bare.toValue(result) : Packed.toValue(packed);
    }

    /** Returns the object of an operand that has just run, if it is boxed. */
    @Nullable
    Object boxed(long packed) {
        return packed == Packed.BOXED ? result : null;
    }

    /** Tells whether the last boxed result is large enough to count toward the memory limit. */
    boolean isResultLarge() {
        return isLarge(result);
    }

    private static boolean isLarge(Object boxed) {
        return boxed instanceof CountedValue value && Sizes.of(value) > MemoryCount.NEGLIGIBLE;
    }

    /** Returns what a slot holds, which may be {@link Packed#UNSET}. */
    long load(int index) {
        long packed = slots[index];
        return packed == Packed.BOXED ? box(references[index]) : packed;
    }

    void store(int index, long packed) {
        slots[index] = packed;
        if (packed == Packed.BOXED) {
            storeObject(index, result);
        }
    }

    void store(int index, Value value) {
        long packed = Packed.of(value);
        slots[index] = packed;
        if (packed == Packed.BOXED) {
            storeObject(index, value);
        }
    }

    private void storeObject(int index, Object boxed) {
        references[index] = boxed;
        if (isLarge(boxed)) {
            memory().stored(Bare.bytes(boxed));
        }
    }

    /** Puts the last result into a slot that is marked as boxed, without counting it toward the memory limit. */
    void keepResult(int index) {

        references[index] = result;
    }

    /** Takes slots for a call, and returns the first. The caller gives them back by resetting {@link #top}. */
    int push(int count) {
        int first = top;
        if (first + count > slots.length) {
            grow(first + count);
        }
        top = first + count;
        return first;
    }

    /** Empties the slots from an index to the top, so that what an earlier call left there does not count as held. */
    void emptyFrom(int first) {
        Arrays.fill(slots, first, top, Packed.UNSET);
    }

    /** Takes slots as {@link #push} does, and empties them. */
    int pushEmpty(int count) {
        int first = push(count);
        emptyFrom(first);
        return first;
    }

    private void grow(int needed) {
        int length = Math.max(needed + 32, slots.length + slots.length / 2);
        memory().addSlots((long) BYTES_PER_SLOT * (length - slots.length));
        slots = Arrays.copyOf(slots, length);
        references = Arrays.copyOf(references, length);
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

    /** Returns the object of a left operand that has just run, if it is boxed, and holds it if asked to. */
    @Nullable
    Object waiting(long left, boolean holds) {
        if (left != Packed.BOXED) {
            return null;
        }
        return holds && (isResultLarge() || extension() != null) ? holdResult() : result;
    }

    Object holdResult() {
        return hold(Bare.toValue(result));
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

    /** Reads a packed value as a condition. */
    boolean isTrue(long packed, Span place) {
        return packed == Packed.TRUE || (packed != Packed.FALSE && countsAsTrue(packed, place));
    }

    private boolean countsAsTrue(long packed, Span place) {
        try {
            return Kinds.isTrue(unpack(packed), this);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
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
