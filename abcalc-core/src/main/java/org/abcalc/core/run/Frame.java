package org.abcalc.core.run;

import java.util.Arrays;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation: its slots, and the results that are on their way between nodes. */
public final class Frame extends Account {
    static final long ONE_CALL = 1L << Integer.SIZE;

    private static final long[] NO_SLOTS = {};
    private static final Object[] NO_REFERENCES = {};
    private static final int BYTES_PER_SLOT = 128;
    private static final int STEPS_ON_BOXED = 8;

    // The JIT clears an array of a constant length without a loop, which saves several nanoseconds.
    private static final int FEW_SLOTS = 4;
    private static final int SOME_SLOTS = 12;

    /** The memory, and above it the frames of the calls that are under way, as {@link Packed} values. */
    long[] slots;

    /** The objects of the slots that are {@link Packed#BOXED}. */
    Object[] references;

    /**
     * The object of the {@link Packed#BOXED} that was returned last: a value, a {@link Bare} object, or a host's object
     * on its way to a {@link FieldPath}.
     */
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
        this.top = size;
        this.variables = variables;
        openAccount(run);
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
        Frame frame = of(run, 0, 0, null);
        frame.limitTo(steps);
        return frame;
    }

    static long calls(long nesting) {
        return nesting >>> Integer.SIZE;
    }

    /** Returns the levels of nodes on the Java stack below the running function. */
    static int stackLevels(long nesting) {
        return (int) nesting;
    }

    @Override
    MemoryCount newMemoryCount() {
        return new MemoryCount(this);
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
}
