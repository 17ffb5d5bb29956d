package org.abcalc.core.eval;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.HostMaps;
import org.abcalc.core.value.HostValues;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** A compiled text. Immutable: each run has a frame of its own. */
public final class Program {
    private static final int FEW_SLOTS = 4;

    private final Rules rules;
    private final Source source;
    private final Node root;
    private final int steps;
    private final int height;
    private final int slotCount;
    private final MemoryLayout memory;

    private final @Nullable Prefetch needed;

    private final Map<String, Span> constantsRead;
    private final boolean readsConstants;
    private final Map<String, FunctionInfo> functions;
    private final long foldedBytes;

    /**
     * What a run in a session leaves behind.
     *
     * @param value the result
     * @param assigned the variables that have a value and may have been assigned
     */
    public record Outcome(Value value, Map<Variable, Value> assigned) {}

    Program(Linker linker, Node root, Planner planner, Source source) {
        this.rules = linker.environment.rules;
        this.source = source;
        this.root = root;
        this.steps = planner.steps;
        this.height = planner.height;
        this.memory = linker.memory;
        this.slotCount = memory.size();
        this.needed = Prefetch.of(memory);
        this.constantsRead = linker.constantsRead();
        this.readsConstants = !constantsRead.isEmpty();
        this.functions = linker.outsideFunctions();
        this.foldedBytes = linker.folder.bytes();
    }

    /** Runs with variables by position. */
    public Value run(@Nullable Object[] arguments) {
        long[] slots = newSlots();
        Prefetch.fill(needed, slots, arguments);
        return run(new Frame(rules, slots, arguments, null));
    }

    /** Runs with variables from a map. */
    public Value run(Map<String, ?> map) {
        long[] slots = newSlots();
        // What cannot be packed is fetched again by its node.
        if (HostMaps.isPlain(map)) {
            Prefetch.fill(needed, slots, map);
        }
        return run(new Frame(rules, slots, null, map));
    }

    /** Runs with variables from elsewhere, and then from a map. */
    public Value run(Inputs inputs, @Nullable Map<String, ?> map) {
        Frame frame = new Frame(rules, new long[slotCount], null, map);
        frame.extras().inputs = inputs;
        return run(frame);
    }

    /** Runs with a session's variables, and returns what the session has to keep. */
    public Outcome runKeeping(Inputs inputs) {
        Frame frame = new Frame(rules, new long[slotCount], null, null);
        frame.extras().inputs = inputs;
        Value value = run(frame);
        Map<Variable, Value> assigned = new LinkedHashMap<>();
        try {
            for (Variable variable : memory.variables()) {
                long packed = variable.isAssigned() ? frame.load(variable.slot()) : Packed.UNSET;
                if (packed != Packed.UNSET) {
                    assigned.put(variable, HostValues.detach(frame.unpack(packed), frame));
                }
            }
        } catch (CalculatorException e) {
            throw leaving(e);
        }
        return new Outcome(value, assigned);
    }

    /** An array of a constant length is cleared without a loop. */
    private long[] newSlots() {
        return slotCount <= FEW_SLOTS ? new long[FEW_SLOTS] : new long[slotCount];
    }

    private Value run(Frame frame) {
        try {
            if (readsConstants && frame.map != null) {
                rejectCollisions(frame.map);
            }
            if (Thread.currentThread().isInterrupted()) {
                throw Meter.interrupted();
            }
            frame.tick(steps);
            long packed =
                    height <= StackExtension.SAFE_LEVELS ? root.run(frame) : StackExtension.run(root, height, frame);
            return packed == Packed.BOXED ? finished(frame.result, frame) : Packed.toValue(packed);
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(stackExhausted());
        }
    }

    /** The result must not depend on the host's objects any more, and must be affordable to print. */
    private static Value finished(Value value, Frame frame) {
        if (value instanceof Num) {
            return value;
        }
        Value own = HostValues.detach(value, frame);
        Sizes.chargeFor(own, frame);
        return own;
    }

    private void rejectCollisions(Map<String, ?> map) {
        for (Map.Entry<String, Span> constant : constantsRead.entrySet()) {
            if (HostMaps.hasName(map, constant.getKey())) {
                throw Misuse.constantCollides(constant.getValue().text()).at(constant.getValue());
            }
        }
    }

    private Failure leaving(CalculatorException failure) {
        return Failure.from(failure).at(source.span(0, source.text().length())).leaving();
    }

    /** Returns the failure for a thread whose stack is smaller, or limits that are higher, than the engine plans for. */
    public static Failure stackExhausted() {
        return Failure.limit("The formula is nested too deeply for this thread's stack."
                + " Give the thread a larger stack, or lower the setting maxNesting.");
    }

    /** Returns where the text reads the constant of this key, if it does. */
    public @Nullable Span constantRead(String key) {
        return constantsRead.get(key);
    }

    /** Returns the functions of packs and libraries that the text calls. */
    public Collection<FunctionInfo> functions() {
        return functions.values();
    }

    /** Returns the bytes of the large constants that folding made. */
    public long foldedBytes() {
        return foldedBytes;
    }
}
