package org.abcalc.core.eval;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation. A plain formula allocates nothing else, so what is seldom needed is made on demand. */
final class Frame implements Context {
    static final long ONE_CALL = 1L << Integer.SIZE;

    private static final long[] NO_SLOTS = {};
    private static final Value[] NO_REFERENCES = {};
    private static final int BYTES_PER_SLOT = 128;

    final Rules rules;

    /** The memory, and above it the frames of the calls that are under way, as {@link Packed} values. */
    long[] slots;

    /** The objects of the slots that are {@link Packed#BOXED}. */
    Value[] references = NO_REFERENCES;

    /** The object of the {@link Packed#BOXED} that was returned last. */
    Value result = Null.VALUE;

    /** The first slot of the running function. */
    int base;

    /** The first free slot. */
    int top;

    /** The {@link #calls} under way and their {@link #stackLevels}, in one number that a call adds to. */
    long nesting;

    // The host's variables, in the two forms that are read directly.
    final @Nullable Object @Nullable [] arguments;
    final @Nullable Map<String, ?> map;

    private int fuel;
    private @Nullable Extras extras;

    /** The state that a plain formula does without. */
    static final class Extras {
        /** The first slot of the memory that the running function shares: 0, or a library's pool. */
        int memoryBase;

        /** The packed value of the {@link Packed#RETURN} signal that is on its way. */
        long returned;

        @Nullable
        Inputs inputs;

        @Nullable
        StackExtension extension;

        int extensionsMade;
        private @Nullable Meter meter;
        private @Nullable Memory memory;
        private @Nullable Instant now;
    }

    /** Creates a frame without variables. */
    Frame(Rules rules) {
        this(rules, NO_SLOTS, null, null);
    }

    Frame(Rules rules, long[] memory, @Nullable Object @Nullable [] arguments, @Nullable Map<String, ?> map) {
        this.rules = rules;
        this.slots = memory;
        this.top = memory.length;
        this.arguments = arguments;
        this.map = map;
        this.fuel = (int) rules.firstSlice;
        if (rules.timeoutNanos != Rules.NO_TIMEOUT) {
            meter();
        }
    }

    /** Returns a frame that may do only so much work. */
    static Frame limitedTo(long steps, Rules rules) {
        Frame frame = new Frame(rules);
        frame.fuel = (int) Math.min(steps, Rules.SLICE);
        frame.extras().meter = new Meter(rules, steps - frame.fuel);
        return frame;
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
    Inputs inputs() {
        return extras == null ? null : extras.inputs;
    }

    @Nullable
    StackExtension extension() {
        return extras == null ? null : extras.extension;
    }

    int memoryBase() {
        return extras == null ? 0 : extras.memoryBase;
    }

    private Meter meter() {
        Extras state = extras();
        if (state.meter == null) {
            state.meter = new Meter(rules, rules.settings.maxSteps() - rules.firstSlice);
        }
        return state.meter;
    }

    Memory memory() {
        Extras state = extras();
        if (state.memory == null) {
            state.memory = new Memory(this);
        }
        return state.memory;
    }

    long pack(Value value) {
        long packed = Packed.of(value);
        return packed == Packed.BOXED ? box(value) : packed;
    }

    long box(Value value) {
        result = value;
        return Packed.BOXED;
    }

    Value unpack(long packed) {
        return packed == Packed.BOXED ? result : Packed.toValue(packed);
    }

    /** Returns what a slot holds, which may be {@link Packed#UNSET}. */
    long load(int index) {
        long packed = slots[index];
        return packed == Packed.BOXED ? box(references[index]) : packed;
    }

    void store(int index, long packed) {
        slots[index] = packed;
        if (packed == Packed.BOXED) {
            long bytes = Sizes.of(keep(index));
            if (bytes > Memory.NEGLIGIBLE) {
                memory().stored(bytes);
            }
        }
    }

    /** Puts the last boxed result into a slot without counting it, and returns it. */
    Value keep(int index) {
        if (references.length <= index) {
            references = Arrays.copyOf(references, slots.length);
        }
        references[index] = result;
        return result;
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

    private void grow(int needed) {
        int length = Math.max(needed + 32, slots.length + slots.length / 2);
        memory().addSlots((long) BYTES_PER_SLOT * (length - slots.length));
        slots = Arrays.copyOf(slots, length);
    }

    /** Returns the mark for {@link #release}. */
    int mark() {
        return extras == null || extras.memory == null ? 0 : extras.memory.heldCount();
    }

    /** Counts a value toward the memory limit until {@link #release}. */
    void hold(Value value) {
        long bytes = Sizes.of(value);
        // Deep in a recursion, so many values may be waiting that even small ones add up.
        if (bytes > Memory.NEGLIGIBLE || extension() != null) {
            memory().hold(value, bytes);
        }
    }

    void release(int mark) {
        if (extras != null && extras.memory != null) {
            extras.memory.release(mark);
        }
    }

    long reserved() {
        return extras == null || extras.memory == null ? 0 : extras.memory.reserved;
    }

    /** Ends the holds and reservations that were made since the mark and the count of reserved bytes were taken. */
    void release(int mark, long reserved) {
        if (extras != null && extras.memory != null) {
            extras.memory.release(mark);
            extras.memory.reserved = reserved;
        }
    }

    /** Charges the steps of a piece of the tree. */
    void tick(int steps) {
        fuel -= steps;
        if (fuel < 0) {
            refuel(0);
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
            state.now = rules.readClock();
        }
        return state.now;
    }

    @Override
    public Settings settings() {
        return rules.settings;
    }

    @Override
    public Notation notation() {
        return rules.notation;
    }

    @Override
    public Arithmetic arithmetic() {
        return new Arithmetic(rules.settings.precision(), rules.settings.maxDigits(), this);
    }
}
