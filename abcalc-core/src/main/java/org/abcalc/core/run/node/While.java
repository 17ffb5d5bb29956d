package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/**
 * {@code while}. It gives the value of the last round that ran to its end, or null.
 *
 * @param round what runs again and again, until it signals {@code break}
 * @param isUsed whether anything looks at the loop's value
 * @param place where the condition stands
 */
public record While(Node round, boolean isUsed, Span place) implements Node {
    /** One round: the test of the condition and, if it holds, the body. The steps are those of both. */
    public record Round(Node condition, Span place, Node body, int steps) implements Node {
        @Override
        public long run(Frame frame) {
            if (!frame.isTrue(condition.run(frame), place)) {
                return Packed.BREAK;
            }
            frame.charge(steps);
            return body.run(frame);
        }
    }

    @Override
    public long run(Frame frame) {
        try {
            LoopOutcome outcome = new LoopOutcome(isUsed, frame);
            boolean goesOn = true;
            while (goesOn) {
                goesOn = outcome.take(round.run(frame));
            }
            return outcome.end();
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }
}
