package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.value.ListValue;

/** {@code target[key]}, or {@code target[^key]}. The place is the key's. */
public record Index(Node target, Node key, boolean fromEnd, Span place) implements Node {
    /** What it costs to take an item of a list by its position. */
    public static final int STEPS_FOR_ITEM = 2;

    private static final int STEPS_FOR_OTHER = 10;

    @Override
    public long run(Frame frame) {
        int mark = frame.mark();
        Value whole = frame.hold(frame.valueOf(target));
        Value position = frame.valueOf(key);
        frame.release(mark);
        try {
            return frame.pack(readFrom(whole, position, frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /** Returns the part of a value. */
    public Value readFrom(Value whole, Value position, Frame frame) {
        frame.charge(whole instanceof ListValue && !fromEnd ? STEPS_FOR_ITEM : STEPS_FOR_OTHER);
        return Indexing.get(whole, position, fromEnd, frame);
    }
}
