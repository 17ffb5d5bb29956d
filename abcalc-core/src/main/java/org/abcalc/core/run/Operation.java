package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A binary operator at its place in the text. A node hands it whatever the node's fast form cannot do.
 *
 * @param operator the operator
 * @param holdsLeft whether the right operand can need memory, so that the left one has to count meanwhile
 * @param place where its sign stands
 */
public record Operation(Operator operator, boolean holdsLeft, Span place) {
    /** What the operator costs on boxed operands. */
    static final int STEPS = 6;

    private static final int STEPS_TO_JOIN_OR_MOVE = 12;

    /** Applies the operator to a left operand, with its object if it is boxed, and the right one that just ran. */
    long apply(long left, @Nullable Object waiting, long right, Frame frame) {
        if (holdsLeft) {
            frame.letGo(waiting);
        }
        return apply(waiting == null ? Packed.toValue(left) : Bare.toValue(waiting), frame.unpack(right), frame);
    }

    long apply(Value left, Value right, Frame frame) {
        try {
            return frame.pack(operator.apply(left, right, frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /** Applies one of the four arithmetic operators to small boxed operands, or gives {@link Packed#UNSET}. */
    long calculate(@Nullable Object waiting, long a, long b, Frame frame) {
        Num result = BoxedForms.calculate(
                operator, BoxedForms.small(waiting, a), BoxedForms.small(frame.boxed(b), b), frame.run.precision);
        if (result == null) {
            return Packed.UNSET;
        }
        frame.tick(STEPS);
        return frame.pack(result);
    }

    /** Does the same for {@code +} and {@code -}, which also join strings and move days. */
    long addOrSubtract(@Nullable Object waiting, long a, long b, Frame frame) {
        if (waiting == null || waiting instanceof Num) {
            return calculate(waiting, a, b, frame);
        }
        Object result = BoxedForms.joinOrMove(
                waiting, frame.boxed(b), operator == Operator.SUBTRACT, !frame.run.numbersFromText);
        if (result == null) {
            return Packed.UNSET;
        }
        frame.tick(STEPS_TO_JOIN_OR_MOVE);
        return frame.box(result);
    }
}
