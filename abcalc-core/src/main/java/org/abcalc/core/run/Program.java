package org.abcalc.core.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.number.Num;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/** A compiled text. Immutable: each run has a frame of its own. */
public final class Program {
    /** The slots that a text which calls a {@code fn} has ready for that. */
    private static final int ROOM_FOR_CALLS = 4;

    private final RunSettings run;
    private final Source source;
    private final HotSpot root;
    private final int steps;
    private final int height;
    private final int size;
    private final int room;
    private final MemoryLayout memory;
    private final Links links;

    /**
     * What a text uses from outside itself.
     *
     * @param functions the functions of packs and libraries that it calls
     * @param callsUserFunctions whether it calls any {@code fn}
     * @param foldedBytes the bytes of the large constants that folding made
     */
    public record Links(Collection<FunctionInfo> functions, boolean callsUserFunctions, long foldedBytes) {}

    /**
     * What a run in a session leaves behind.
     *
     * @param value the result
     * @param assigned the variables that have a value and may have been assigned
     */
    public record Outcome(Value value, Map<Variable, Value> assigned) {}

    /** Creates the program of a planned text. */
    public Program(Source source, Routine main, MemoryLayout memory, Links links, RunSettings run) {
        this.run = run;
        this.source = source;
        this.root = new HotSpot(main.body());
        this.steps = main.steps();
        this.height = main.height();
        this.size = main.slots();
        this.room = size + (links.callsUserFunctions ? ROOM_FOR_CALLS : 0);
        this.memory = memory;
        this.links = links;
    }

    private Program(Program original, RunSettings run) {
        this.run = run;
        this.source = original.source;
        this.root = original.root;
        this.steps = original.steps;
        this.height = original.height;
        this.size = original.size;
        this.room = original.room;
        this.memory = original.memory;
        this.links = original.links;
    }

    /** Returns the same tree, to be run with these objects for the host's functions. */
    public Program withContexts(CallContexts contexts) {
        return contexts == run.contexts ? this : new Program(this, run.withContexts(contexts));
    }

    /** Returns the objects for the host's functions. */
    public CallContexts contexts() {
        return run.contexts;
    }

    /** Runs with variables by position. */
    public Value run(@Nullable Object[] arguments) {
        return run(new Frame(run, size, room, arguments));
    }

    /** Runs with variables from the inputs, and then from the map. */
    public Value run(@Nullable Inputs inputs, @Nullable Map<String, ?> map) {
        return run(new Frame(run, size, room, HostVariables.of(inputs, map)));
    }

    /** Runs with a session's variables, and returns what the session has to keep. */
    public Outcome runKeeping(Inputs inputs) {
        Frame frame = new Frame(run, size, room, inputs);
        Value value = run(frame);
        Map<Variable, Value> assigned = new LinkedHashMap<>();
        try {
            for (Variable variable : memory.variables()) {
                long packed = variable.isAssigned() ? frame.load(variable.slot()) : Packed.UNSET;
                if (packed != Packed.UNSET) {
                    assigned.put(variable, Copier.detach(frame.unpack(packed), frame));
                }
            }
        } catch (CalculatorException e) {
            throw leaving(e);
        }
        return new Outcome(value, assigned);
    }

    private Value run(Frame frame) {
        try {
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
            throw leaving(Limits.stackExhausted());
        }
    }

    /** The result must not depend on the host's objects any more, and must be affordable to print. */
    private static Value finished(Value value, Frame frame) {
        if (value instanceof Num) {
            return value;
        }
        Value own = Copier.detach(value, frame);
        Sizes.chargeFor(own, frame);
        return own;
    }

    private Failure leaving(CalculatorException failure) {
        return Failure.forHost(
                Failure.from(failure).at(source.span(0, source.text().length())), Wordings.of(run.settings));
    }

    /** Returns the spellings, by key, that would mean something else to a host that has them. */
    public Map<String, Set<String>> openSpellings() {
        return memory.openSpellings();
    }

    /** Returns the functions of packs and libraries that the text calls. */
    public Collection<FunctionInfo> functions() {
        return links.functions;
    }

    /** Returns the bytes of the large constants that folding made. */
    public long foldedBytes() {
        return links.foldedBytes;
    }
}
