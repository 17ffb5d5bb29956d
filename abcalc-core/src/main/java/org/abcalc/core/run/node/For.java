package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;

/**
 * {@code for (variable in items) body}. It gives the value of the last round that ran to its end, or null.
 *
 * @param variable where the item goes
 * @param items a list, a string or null
 * @param body what runs for each item
 * @param isUsed whether anything looks at the loop's value
 * @param place where the items stand
 */
public record For(Slot variable, Node items, Node body, boolean isUsed, Span place) implements Node {
    @Override
    public long run(Frame frame) {
        Value given = frame.valueOf(items);
        if (given instanceof Null) {
            return Packed.NULL;
        }
        int index = variable.index(frame);
        int mark = frame.mark();
        try {
            ListValue list = Indexing.items(given, frame);
            frame.hold(list);
            LoopOutcome outcome = new LoopOutcome(isUsed, frame);
            boolean goesOn = true;
            for (int i = 0; goesOn && i < list.size(); i++) {
                frame.store(index, frame.pack(list.get(i)));
                goesOn = outcome.take(body.run(frame));
            }
            return outcome.end();
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        } finally {
            frame.clear(index);
            frame.release(mark);
        }
    }
}
