package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** A prefix or postfix operator. The degree is that of a root or a multifactorial. */
public record Affix(UnaryOperator operator, int degree, Node operand, Span place) implements Node {
    @Override
    public long run(Frame frame) {
        Value value = frame.valueOf(operand);
        try {
            return frame.pack(operator.apply(value, degree, frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }
}
