package org.abcalc.core.flat;

import org.abcalc.Value;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.code.Miss;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.run.Evaluator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.RunSettings;

/** Evaluates a whole text. Most of its programs need no frame, and keep all variables in registers. */
final class HotText extends HotSpot implements Evaluator {
    private static final int RUNS_TO_GET_HOT = 64;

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
    @SuppressWarnings("ReferenceEquality") // The programs that need nothing share one record of that.
    public Value evaluate(RunSettings run, Object variables) {
        Code running = code;
        if (running == null || running.needs != Code.Needs.NOTHING) {
            return evaluateInFrame(run, variables);
        }
        Value value;
        try {
            value = running.evaluate(variables, null);
        } catch (RuntimeException | LinkageError miss) {
            return afterMiss(running, miss, run, variables);
        }
        succeeded(running.steps);
        return value;
    }

    private Value evaluateInFrame(RunSettings run, Object variables) {
        if (code == null && getsHot(RUNS_TO_GET_HOT, main.steps())) {
            observe(run);
        }
        Code running = code;
        if (running == null || !running.needs.frame()) {
            return main.evaluate(run, variables);
        }
        Frame frame = new Frame(run, 0, Inputs.of(variables));
        Attempt attempt = new Attempt(running.needs, frame, false);
        Value value;
        try {
            value = running.evaluate(variables, attempt);
        } catch (RuntimeException | LinkageError miss) {
            attempt.undo();
            frame.resize(main.slots());
            value = main.evaluateIn(frame);
            ended(running, attempt, true, frame);
            return value;
        }
        ended(running, attempt, false, frame);
        return value;
    }

    private Value afterMiss(Code ran, Throwable thrown, RunSettings run, Object variables) {
        Frame frame = new Frame(run, main.slots(), Inputs.of(variables));
        if (thrown instanceof Miss miss) {
            miss.replayIn(frame);
        }
        Value value = main.evaluateIn(frame);
        missed(ran, frame);
        return value;
    }
}
