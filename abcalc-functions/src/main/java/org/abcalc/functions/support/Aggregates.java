package org.abcalc.functions.support;

import static org.abcalc.core.trait.Traits.traits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.trait.Intrinsic;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.trait.Stages;
import org.abcalc.core.value.Bool;
import org.jspecify.annotations.Nullable;

/** The arguments of Sum and its like, which are any number of values, or a list and a lambda. */
public final class Aggregates {
    private static final int STEPS_PER_ITEM = 3;

    private Aggregates() {}

    /** Returns their one parameter. */
    public static Parameter parameter() {
        return Parameter.lambda("xs", 1).orValue().rest();
    }

    /** Returns the stages of a function that takes what its lambda gives for each item. */
    public static Stages ofResults(String name) {
        return new Stages(
                stage(name, ValueType.LIST, traits().fast(Intrinsic.MAPPING).code(Aggregates::results)), null);
    }

    /** Returns those of a function that counts the items for which its lambda holds. */
    public static Stages ofMatches(String name) {
        return new Stages(
                stage(name, ValueType.LIST, traits().fast(Intrinsic.FILTERING).code(Aggregates::matches)),
                stage(name, ValueType.INTEGER, traits().flow(ItemFlow.COUNTS).code(call -> size(call, call.value(0)))));
    }

    private static FunctionDefinition stage(String name, ValueType result, FunctionDefinition.Body body) {
        return FunctionDefinition.named(name)
                .parameter(parameter())
                .returns(result)
                .pure()
                .body(body);
    }

    private static @Nullable List<Value> results(Call call) {
        if (!hasLambda(call) || call.value(0).isNull()) {
            return null;
        }
        List<Value> results =
                new ArrayList<>(Allocations.list(call, call.value(0).size()));
        for (Value item : call.asList(0)) {
            call.charge(STEPS_PER_ITEM);
            results.add(call.invoke(1, item));
        }
        return results;
    }

    /** Returns one mark for each item that meets the lambda, since only their number matters. */
    private static @Nullable List<Value> matches(Call call) {
        if (!hasLambda(call) || call.value(0).isNull()) {
            return null;
        }
        return Collections.nCopies(countMatches(call), Bool.TRUE);
    }

    /** Returns for how many items of the list the lambda holds. */
    public static int countMatches(Call call) {
        int count = 0;
        for (Value item : call.asList(0)) {
            call.charge(STEPS_PER_ITEM);
            count += Values.holds(call, 1, call.invoke(1, item)) ? 1 : 0;
        }
        return count;
    }

    private static @Nullable Integer size(Call call, Value list) {
        if (list.isNull()) {
            return call.settings().nullsAsBlanks() ? 0 : null;
        }
        return list.size();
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
