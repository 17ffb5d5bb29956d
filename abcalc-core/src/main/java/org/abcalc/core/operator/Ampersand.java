package org.abcalc.core.operator;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Printer;
import org.abcalc.core.value.Text;

/** A chain of {@code &}, which joins all its operands if one of them is text, and else works on their bits. */
public final class Ampersand {

    private Ampersand() {}

    /** Applies the operator to all operands of a chain, at least two. */
    public static Value apply(Context context, Value... operands) {
        context.charge((long) Costs.JOIN * (operands.length - 1));
        boolean hasText = false;
        boolean hasNull = false;
        for (Value operand : operands) {
            hasText |= Kinds.isText(Kinds.byName(operand));
            hasNull |= operand instanceof Null;
        }
        if (hasText) {
            return hasNull && !context.settings().nullsAsBlanks() ? Null.VALUE : join(operands, context);
        }
        if (hasNull && context.settings().nullsAsBlanks()) {
            return blanks(operands);
        }
        Value result = operands[0];
        for (int i = 1; i < operands.length; i++) {
            result = Operator.BIT_AND.apply(result, operands[i], context);
        }
        return result;
    }

    /** A blank is both text and a number, so beside a number it does not show which operation is meant. */
    private static Text blanks(Value[] operands) {
        for (Value operand : operands) {
            if (!(operand instanceof Null)) {
                throw Failure.value(Message.of("operator.ambiguous-ampersand"));
            }
        }
        return new Text("");
    }

    private static Text join(Value[] operands, Context context) {
        Text joined = new Text("");
        for (Value operand : operands) {
            if (operand instanceof Bool) {
                throw Failure.type(Message.of("operator.joined-boolean"));
            }
            if (!(operand instanceof Null)) {
                Text next = Printer.joinable(operand, context);
                joined = joined.chars() == 0 ? next : joined.join(next, context);
            }
        }
        return joined;
    }
}
