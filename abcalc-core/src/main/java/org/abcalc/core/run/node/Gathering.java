package org.abcalc.core.run.node;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.value.Sizes;

/** An operation on several values, which count toward the memory limit while the later ones are evaluated. */
public record Gathering(List<Node> parts, Combination combination, Span place) implements Node {
    /** What it costs beside the combination's work. */
    public static final int STEPS = 8;

    /** Of more values than this, even the small ones count. */
    public static final int FEW = 8;

    @Override
    public long run(Frame frame) {
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            frame.charge(STEPS);
            Value result = combination.of(gather(frame), frame);
            frame.release(mark, reserved);
            return frame.pack(result);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    private Value[] gather(Frame frame) {
        Value[] values = new Value[parts.size()];
        boolean areMany = values.length > FEW;
        frame.reserve(areMany ? 4L * values.length : 0);
        for (int i = 0; i < values.length; i++) {
            values[i] = frame.valueOf(parts.get(i));
            if (areMany) {
                frame.reserve(Sizes.of(values[i]));
            } else {
                frame.hold(values[i]);
            }
        }
        return values;
    }
}
