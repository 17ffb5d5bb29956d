package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.syntax.Span;
import org.abcalc.core.value.Operator;

/** An operator on any values. Its subclasses try packed operands first, and come back here for the rest. */
class BinaryNode extends PlacedNode {
    private static final int STEPS = 6;

    final Operator operator;
    final Node left;
    final Node right;

    BinaryNode(Operator operator, Node left, Node right, Span place) {
        super(place);
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    /** Returns the node that is specialised for the operator. */
    static BinaryNode of(Operator operator, Node left, Node right, Span place) {
        return switch (operator) {
            case ADD -> new OperatorNodes.Add(left, right, place);
            case SUBTRACT -> new OperatorNodes.Subtract(left, right, place);
            case MULTIPLY -> new OperatorNodes.Multiply(left, right, place);
            case QUOTIENT, REMAINDER -> new OperatorNodes.DivideWhole(operator, left, right, place);
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                new OperatorNodes.Compare(operator, left, right, place);
            case AND, OR -> new OperatorNodes.ShortCircuit(operator, left, right, place);
            default -> new BinaryNode(operator, left, right, place);
        };
    }

    @Override
    long run(Frame frame) {
        return continueFrom(left.get(frame), frame);
    }

    /** Evaluates the right operand and applies the operator, given the packed left operand. */
    long continueFrom(long a, Frame frame) {
        if (a != Packed.BOXED) {
            return general(a, right.get(frame), frame);
        }
        Value first = frame.result;
        int mark = frame.mark();
        frame.hold(first);
        Value second = right.value(frame);
        frame.release(mark);
        return apply(first, second, frame);
    }

    /** Applies the operator to a left operand that is not boxed, and any right one. */
    final long general(long a, long b, Frame frame) {
        return apply(Packed.toValue(a), frame.unpack(b), frame);
    }

    final long apply(Value a, Value b, Frame frame) {
        try {
            frame.tick(STEPS);
            return frame.pack(operator.apply(a, b, frame));
        } catch (CalculatorException e) {
            throw here(e);
        }
    }
}
