package org.abcalc.core.run;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation: its variables, and the value that is on its way from one node to the next. */
public final class Frame extends Account implements HostContext {
    private static final long[] NO_SLOTS = {};
    private static final Value[] NO_VALUES = {};
    private static final int SPARE_SLOTS = 8;

    /** So many slots are too few to count toward the memory limit. */
    private static final int FEW_SLOTS = 64;

    /** What a slot counts for, with a small value in it. */
    private static final int BYTES_PER_SLOT = 128;

    /** The host's variables. */
    public final Inputs inputs;

    /** What the host's code has to pass, if anything. */
    public @Nullable HostGate gate;

    /** The first slot of the memory that the running function shares: its text's, or its library's. */
    public int memoryBase;

    /** The first slot of the running function's parameters and other local names. */
    public int base;

    /** The first free slot. */
    public int top;

    /** The calls of a {@code fn} that are under way. */
    public int calls;

    /** The packed value that goes with the signal {@link Packed#RETURN}. */
    public long returned;

    /** The memory, and above it the frames of the calls that are under way, as {@link Packed} values. */
    long[] slots;

    /** The values of the slots that are {@link Packed#BOXED}. */
    Value[] values;

    /** The value of the {@link Packed#BOXED} that a node gave last. */
    private Value boxed = Null.VALUE;

    private @Nullable Instant now;

    /** Starts an evaluation whose memory has so many slots. */
    public Frame(RunSettings run, int size, Inputs inputs) {
        super(run);
        this.inputs = inputs;
        resize(size);
    }

    /** Gives a frame in which nothing has been stored a memory of so many slots. */
    public void resize(int size) {
        slots = size == 0 ? NO_SLOTS : new long[size];
        values = size == 0 ? NO_VALUES : new Value[size];
        top = size;
    }

    /**
     * Starts over without slots, with so many steps left, so much time spent and so many bytes in use. Only the reading
     * of the clock stays.
     */
    public void restart(long steps, long nanosSpent, long bytes) {
        reopen(steps, nanosSpent, bytes);
        resize(0);
        gate = null;
    }

    @Override
    MemoryCount newMemoryCount() {
        return new MemoryCount(this);
    }

    /** Returns a value as a node gives it. */
    public long pack(Value value) {
        long packed = Packed.of(value);
        if (packed == Packed.BOXED) {
            boxed = value;
        }
        return packed;
    }

    /** Returns the value that a node has just given. */
    public Value unpack(long packed) {
        return packed == Packed.BOXED ? boxed : Packed.toValue(packed);
    }

    /** Runs a node, and returns its value. */
    public Value valueOf(Node node) {
        return unpack(node.run(this));
    }

    /** Reads what a node has just given as a condition, which stands at a place. */
    public boolean isTrue(long packed, Span place) {
        if (Packed.isBoolean(packed)) {
            return packed == Packed.TRUE;
        }
        try {
            return Kinds.isTrue(unpack(packed), this);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /** Gives what a slot holds, which may be {@link Packed#UNSET}. */
    public long load(int index) {
        long packed = slots[index];
        if (packed == Packed.BOXED) {
            boxed = values[index];
        }
        return packed;
    }

    /** Puts what a node has just given into a slot, where it counts toward the memory limit. */
    public void store(int index, long packed) {
        keep(index, packed);
        if (packed == Packed.BOXED && Sizes.of(boxed) > MemoryCount.NEGLIGIBLE) {
            memory().stored(Sizes.of(boxed));
        }
    }

    /** Does the same for a value of the host's, which takes no new memory. */
    public void keep(int index, long packed) {
        slots[index] = packed;
        if (packed == Packed.BOXED) {
            values[index] = boxed;
        }
    }

    /** Empties a slot. */
    public void clear(int index) {
        slots[index] = Packed.UNSET;
    }

    /** Takes empty slots, and returns the first. The caller gives them back by resetting {@link #top}. */
    public int push(int count) {
        int first = top;
        if (first + count > slots.length) {
            grow(first + count);
        }
        for (top = first; top < first + count; top++) {
            clear(top);
        }
        return first;
    }

    private void grow(int needed) {
        int length = Math.max(needed + SPARE_SLOTS, slots.length + slots.length / 2);
        if (length > FEW_SLOTS) {
            memory().addSlots((long) BYTES_PER_SLOT * (length - slots.length));
        }
        slots = Arrays.copyOf(slots, length);
        values = Arrays.copyOf(values, length);
    }

    /** Asks the host for a variable. Returns its Java object, or null if the host has no such variable. */
    public @Nullable Object find(Variable variable) {
        try {
            Object found = hasGate() ? askHost(inputs, () -> inputs.find(variable, this)) : inputs.find(variable, this);
            return found instanceof CountedValue value ? Sizes.settle(value) : found;
        } catch (Exception e) {
            throw lookupFailed(variable.name(), e);
        }
    }

    /** Returns the failure for what the host threw when it was asked for a variable. */
    public static Failure lookupFailed(String name, Exception cause) {
        return cause instanceof CalculatorException failure
                ? Failure.from(failure)
                : Failure.host(Message.of("host.lookup-failed").with("name", Names.shorten(name)), cause);
    }

    /** Returns the time, which is the same throughout an evaluation. */
    public Instant now() {
        if (now == null) {
            now = askHost(run, run::readClock);
        }
        return now;
    }

    @Override
    public <T extends @Nullable Object> T askHost(Object asked, Supplier<T> code) {
        return gate == null ? code.get() : gate.ask(asked, code);
    }

    @Override
    public boolean hasGate() {
        return gate != null;
    }

    @Override
    public HostTypes types() {
        return run.types;
    }

    /** Returns what a text has just given in a form for the host: free of the host's objects, and affordable to print. */
    public Value deliver(long packed) {
        Value result = unpack(packed);
        if (packed != Packed.BOXED
                || result instanceof Num
                || result instanceof DateValue
                || (result instanceof Text text && text.isShort())) {
            return result;
        }
        Value own = Copier.detach(result, this);
        Sizes.chargeFor(own, this);
        return own;
    }
}
