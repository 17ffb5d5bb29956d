package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A binary operator at its place in the text. A node hands it whatever the node's fast form cannot do.
 *
 * @param operator the operator
 * @param holdsLeft whether the right operand can need memory, so that the left one has to count meanwhile
 * @param place where its sign stands
 */
public record Operation(Operator operator, boolean holdsLeft, Span place) {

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
}
