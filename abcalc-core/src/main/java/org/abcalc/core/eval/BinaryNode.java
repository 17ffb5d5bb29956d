package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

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
            case DIVIDE -> new OperatorNodes.Divide(left, right, place);
            case QUOTIENT, REMAINDER -> new OperatorNodes.DivideWhole(operator, left, right, place);
            case EQUAL, NOT_EQUAL ->
                right instanceof Constant constant
                                && constant.value instanceof Text text
                                && text.size() <= OperatorNodes.CompareText.SHORT
                        ? new OperatorNodes.CompareText(operator, left, constant, place)
                        : new OperatorNodes.Compare(operator, left, right, place);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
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
        // A variable or a constant cannot need more memory while the left operand waits.
        if (right.frameSlot() != COMPUTED) {
            return apply(first, right.value(frame), frame);
        }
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

    /** Returns the result for short decimals and fractions that need no {@code BigDecimal}, or null. */
    private @Nullable Num quickly(Num a, Num b, int precision) {
        if (operator == Operator.MULTIPLY) {
            return SmallArithmetic.multiply(a, b, precision);
        }
        return operator == Operator.ADD ? SmallArithmetic.add(a, b, precision) : null;
    }

    final long apply(Value a, Value b, Frame frame) {
        try {
            frame.tick(STEPS);
            Value result = a instanceof Num x && b instanceof Num y ? quickly(x, y, frame.rules.precision) : null;
            return frame.pack(result == null ? operator.apply(a, b, frame) : result);
        } catch (CalculatorException e) {
            throw here(e);
        }
    }
}
