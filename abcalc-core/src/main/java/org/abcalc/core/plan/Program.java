package org.abcalc.core.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.run.Evaluator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Wordings;

/** A compiled text. Immutable: each run has a frame of its own. */
public final class Program {
    private final RunSettings run;
    private final Source source;
    private final Routine main;
    private final Evaluator evaluator;
    private final Facts facts;

    /**
     * What a text needs from outside itself, and what it leaves behind.
     *
     * @param functions the functions of packs and libraries that it calls
     * @param open the names that mean something else to a host that has them
     * @param assigned the variables that it assigns
     * @param foldedBytes the bytes of the large constants that folding made
     */
    record Facts(List<FunctionInfo> functions, OpenNames open, List<Variable> assigned, long foldedBytes) {
        static final Facts NONE = new Facts(List.of(), OpenNames.NONE, List.of(), 0);
    }

    /**
     * What a run in a session leaves behind.
     *
     * @param value the result
     * @param assigned the variables that have a value and may have been assigned
     */
    public record Outcome(Value value, Map<Variable, Value> assigned) {}

    Program(Source source, Routine main, Evaluator evaluator, Facts facts, RunSettings run) {
        this.evaluator = evaluator;
        this.run = run;
        this.source = source;
        this.main = main;
        this.facts = facts;
    }

    /** Returns the same tree, to be run with these objects for the host's functions. */
    public Program withContexts(CallContexts contexts) {
        return contexts == contexts() ? this : new Program(source, main, evaluator, facts, run.withContexts(contexts));
    }

    /** Returns the objects for the host's functions. */
    public CallContexts contexts() {
        return run.contexts();
    }

    /** Evaluates the text. A failure is ready for the host. */
    public Value run(Inputs inputs) {
        return runOn(inputs.bare());
    }

    /** Does the same for what {@link Inputs#bare} would give. */
    public Value runOn(Object variables) {
        try {
            checkInterrupt();
            return evaluator.evaluate(run, variables);
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(Limits.stackExhausted());
        }
    }

    /** Evaluates the text, and returns what a session has to keep: all but what it knows to be unchanged. */
    public Outcome runKeeping(Inputs inputs, BiPredicate<Variable, Value> isUnchanged) {
        Frame frame = new Frame(run, main.slots(), inputs);
        try {
            checkInterrupt();
            Value value = main.evaluateIn(frame);
            Map<Variable, Value> assigned = new LinkedHashMap<>();
            for (Variable variable : facts.assigned) {
                long packed = frame.load(variable.slot());
                if (packed != Packed.UNSET && !isUnchanged.test(variable, frame.unpack(packed))) {
                    assigned.put(variable, Sizes.settle(Copier.detach(frame.unpack(packed), frame)));
                }
            }
            return new Outcome(Sizes.settle(value), assigned);
        } catch (CalculatorException e) {
            throw leaving(e);
        } catch (StackOverflowError e) {
            throw leaving(Limits.stackExhausted());
        }
    }

    /** Evaluates the text in an unused frame. The value may be a view of the host's objects. */
    public Value runIn(Frame frame) {
        frame.resize(main.slots());
        frame.charge(main.steps());
        return frame.valueOf(main.body());
    }

    private static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw Meter.interrupted();
        }
    }

    private Failure leaving(CalculatorException failure) {
        return Failure.forHost(
                Failure.from(failure).at(source.span(0, source.text().length())), Wordings.of(run.settings()));
    }

    /** Tells whether the text, or a function that it reaches, assigns a variable. */
    public boolean assigns() {
        return !facts.assigned.isEmpty();
    }

    /** Returns the text. */
    public String text() {
        return source.text();
    }

    /** Returns the names that mean something else to a host that has them. */
    public OpenNames openNames() {
        return facts.open;
    }

    /** Returns the functions of packs and libraries that the text calls. */
    public List<FunctionInfo> functions() {
        return facts.functions;
    }

    /** Returns the bytes of the large constants that folding made. */
    public long foldedBytes() {
        return facts.foldedBytes;
    }
}
