package org.abcalc.functions.support;

import java.util.function.ObjIntConsumer;
import org.abcalc.Call;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;

/** The arguments of Sum and its like, which are any number of values, or a list and a lambda. */
public final class Aggregates {
    private static final int STEPS_PER_ITEM = 3;

    private Aggregates() {}

    /** Returns their one parameter. */
    public static Parameter parameter() {
        return Parameter.lambda("xs", 1).orValue().rest();
    }

    /** Tells whether a call has a list, or null, and a lambda. A lambda in any other place is refused. */
    public static boolean hasLambda(Call call) {
        for (int i = 0; i < call.count(); i++) {
            if (call.isLambda(i) && (i != 1 || call.count() != 2)) {
                throw Complaints.invalid(call, i, Message.of("argument.misplaced-lambda"));
            }
        }
        if (!call.isLambda(1)) {
            return false;
        }
        Value list = call.value(0);
        if (list.kind() != Value.Kind.LIST && !list.isNull()) {
            throw Complaints.wrongType(call, 0, Message.of("argument.not-list-before-lambda"), list);
        }
        return true;
    }

    /** Hands over each argument, or what the lambda gives for each item, with the index of the argument to blame. */
    public static void forEach(Call call, ObjIntConsumer<Value> taker) {
        if (!hasLambda(call)) {
            for (int i = 0; i < call.count(); i++) {
                taker.accept(call.value(i), i);
            }
        } else if (call.value(0).isNull()) {
            taker.accept(call.value(0), 0);
        } else {
            for (Value item : call.asList(0)) {
                call.charge(STEPS_PER_ITEM);
                taker.accept(call.invoke(1, item), 1);
            }
        }
    }
}
