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
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/** A compiled text. Immutable: each run has a frame of its own. */
public final class Program {
    /** The slots that a text which calls a {@code fn} has ready for that. */
    private static final int ROOM_FOR_CALLS = 4;

    private final RunSettings run;
    private final Source source;
    private final HotEntry root;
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
        int room = main.slots() + (links.callsUserFunctions ? ROOM_FOR_CALLS : 0);
        Node body = main.height() <= StackExtension.SAFE_LEVELS
                ? main.body()
                : new StackExtension.Tall(main.body(), main.height());
        this.root = new HotEntry(new Entry(body, main.slots(), room, main.steps()));
        this.memory = memory;
        this.links = links;
    }

    private Program(Program original, RunSettings run) {
        this.run = run;
        this.source = original.source;
        this.root = original.root;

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
        return runOn(arguments);
    }

    /** Runs with variables from the inputs, and then from the map. */
    public Value run(@Nullable Inputs inputs, @Nullable Map<String, ?> map) {
        return runOn(HostVariables.of(inputs, map));
    }

    /** Runs with a session's variables, and returns what the session has to keep. */
    public Outcome runKeeping(Inputs inputs) {
        Frame frame = root.entry.open(run, inputs);
        try {
            checkInterrupt();
            Value value = root.entry.runIn(frame);
            Map<Variable, Value> assigned = new LinkedHashMap<>();
            for (Variable variable : memory.variables()) {
                long packed = variable.isAssigned() ? frame.load(variable.slot()) : Packed.UNSET;
                if (packed != Packed.UNSET) {
                    assigned.put(variable, Copier.detach(frame.unpack(packed), frame));
                }
            }
            return new Outcome(value, assigned);
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(Limits.stackExhausted());
        }
    }

    private Value runOn(@Nullable Object variables) {
        try {
            checkInterrupt();
            return root.run(run, variables);
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(Limits.stackExhausted());
        }
    }

    private static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw Meter.interrupted();
        }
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
