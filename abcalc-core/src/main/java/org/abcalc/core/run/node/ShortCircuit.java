package org.abcalc.core.run.node;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Null;

/** {@code a and b and …}, which the first false decides, or {@code a or b or …}, which the first true decides. */
public record ShortCircuit(Operator operator, Node first, List<Operand> others) implements Node {
    /** An operand after the first, and the place of the sign before it. */
    public record Operand(Node node, Span place) {}

    @Override
    public long run(Frame frame) {
        boolean deciding = operator == Operator.OR;
        long left = first.run(frame);
        for (int i = 0; i < others.size(); i++) {
            Operand operand = others.get(i);
            if (left != Packed.NULL && frame.isTrue(left, operand.place) == deciding) {
                return Packed.of(deciding);
            }
            long right = operand.node.run(frame);
            if (left != Packed.NULL && Packed.isBoolean(right)) {
                left = right;
            } else {
                left = combine(
                        left == Packed.NULL ? Null.VALUE : Bool.of(!deciding),
                        frame.unpack(right),
                        operand.place,
                        frame);
            }
        }
        return left;
    }

    private long combine(Value left, Value right, Span place, Frame frame) {
        try {
            return frame.pack(operator.apply(left, right, frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }
}
