package org.abcalc.core.flat;

import org.abcalc.Value;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.input.ArgumentInputs;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.run.Evaluator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.RunSettings;
import org.jspecify.annotations.Nullable;

/** Evaluates a whole text. Most of its programs need no frame, and keep all variables in registers. */
final class HotText extends HotSpot implements Evaluator {
    private static final int RUNS_TO_GET_HOT = 32;

    private final Routine main;

    HotText(Routine main, Tuning tuning) {
        super(tuning, RUNS_TO_GET_HOT);
        this.main = main;
    }

    @Override
    public Node body() {
        return main.body();
    }

    @Override
    public long run(Frame frame) {
        return body().run(frame);
    }

    @Override
    int steps() {
        return main.steps();
    }

    @Override
    public Value evaluate(RunSettings run, Inputs inputs) {
        Code running = code;
        if (running == null || running.needs.frame()) {
            return evaluateInFrame(run, inputs);
        }
        Attempt attempt = running.needs.log() ? new Attempt(running.needs) : null;
        Value value;
        try {
            value = running.evaluate(variablesOf(inputs), attempt);
        } catch (RuntimeException | LinkageError miss) {
            return afterMiss(running, attempt, new Frame(run, main.slots(), inputs));
        }
        succeeded(0);
        return value;
    }

    private static Object variablesOf(Inputs inputs) {
        if (inputs instanceof MapInputs entries) {
            return entries.map();
        }
        return inputs instanceof ArgumentInputs given ? given.arguments() : inputs;
    }

    private Value evaluateInFrame(RunSettings run, Inputs inputs) {
        if (code == null && getsHot()) {
            observe(run);
        }
        Code running = code;
        if (running == null) {
            return main.evaluate(run, inputs);
        }
        Frame frame = new Frame(run, 0, inputs);
        Attempt attempt = new Attempt(running.needs, frame, false);
        Value value;
        try {
            value = running.evaluate(variablesOf(inputs), attempt);
        } catch (RuntimeException | LinkageError miss) {
            frame.resize(main.slots());
            return afterMiss(running, attempt, frame);
        }
        if (running.needs.observes()) {
            observed(running, attempt, false, frame);
        } else {
            succeeded(attempt.commit());
        }
        return value;
    }

    private Value afterMiss(Code ran, @Nullable Attempt attempt, Frame frame) {
        if (attempt != null) {
            attempt.undo(frame);
        }
        Value value = main.evaluateIn(frame);
        // Where the tree fails too, no other program would have done better.
        if (attempt != null && ran.needs.observes()) {
            observed(ran, attempt, true, frame);
        } else {
            missed(ran, frame.run);
        }
        return value;
    }
}
