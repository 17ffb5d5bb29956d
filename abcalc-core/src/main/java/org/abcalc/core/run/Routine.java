package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.input.Inputs;

/**
 * The closure tree of a function or of a text's top level.
 *
 * @param body its root
 * @param slots the size of its frame
 * @param steps the cost of one run, apart from the parts that charge for themselves
 * @param height the most {@link StackLevels} that it takes
 */
public record Routine(Node body, int slots, int steps, int height) implements Evaluator {
    @Override
    public Value evaluate(RunSettings run, Object variables) {
        return evaluateIn(new Frame(run, slots, Inputs.of(variables)));
    }

    /** Runs it as the top level of a text, and returns the value for the host. */
    public Value evaluateIn(Frame frame) {
        frame.charge(steps);
        return frame.deliver(body.run(frame));
    }
}
