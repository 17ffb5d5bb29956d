package org.abcalc.core.operator;

import org.abcalc.Value;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;

/** Three-valued logic, in which null is "not known". */
final class Logic {
    private Logic() {}

    static Value not(Value operand, Context context) {
        return operand instanceof Null ? operand : Bool.of(!Kinds.isTrue(operand, context));
    }

    static Value combine(Operator operator, Value left, Value right, Context context) {
        boolean a = Kinds.isTrue(left, context);
        boolean b = Kinds.isTrue(right, context);
        boolean leftKnown = !(left instanceof Null);
        boolean rightKnown = !(right instanceof Null);
        if (operator == Operator.OR && (a || b)) {
            return Bool.TRUE;
        }
        if (operator == Operator.AND && ((leftKnown && !a) || (rightKnown && !b))) {
            return Bool.FALSE;
        }
        return leftKnown && rightKnown ? Bool.of(operator == Operator.XOR ? a != b : a) : Null.VALUE;
    }
}
