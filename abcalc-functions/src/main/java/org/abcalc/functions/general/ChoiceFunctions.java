package org.abcalc.functions.general;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Intrinsic.FIRST_PRESENT;
import static org.abcalc.core.trait.ItemFlow.CHOOSES;
import static org.abcalc.core.trait.ItemFlow.CHOOSES_BY_PAIRS;
import static org.abcalc.core.trait.ItemFlow.RECOVERS;
import static org.abcalc.core.trait.ResultKind.NUMBER_FOR_NUMBERS;
import static org.abcalc.core.trait.ResultKind.OF_A_LAZY_ARGUMENT;
import static org.abcalc.core.trait.Search.FIRST_AMONG_KEYS;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.trait.Traits;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Functions that evaluate only the arguments they need, and errors. */
final class ChoiceFunctions {
    private static final int STEPS_PER_ARGUMENT = 2;

    /** A message goes into the host's logs and pages. */
    private static final int LONGEST_MESSAGE = 2000;

    private ChoiceFunctions() {}

    static List<FunctionDefinition> all() {
        Parameter more = Parameter.of("more", ANY).lazy().rest().optional();
        return List.of(
                pure("Iff", ANY, "One of two values, by a condition; null if it fails and there is no second.")
                        .parameter(Parameter.of("condition", BOOLEAN).acceptingNull())
                        .lazy("then", ANY)
                        .parameter(Parameter.of("otherwise", ANY).lazy().optional())
                        .example("Iff(2 > 1; \"yes\"; 1/0)", "\"yes\"")
                        .body(choosing(CHOOSES)
                                .code(call -> call.isTrue(call.value(0)) ? call.value(1) : orNull(call, 2))),
                pure("Ifs", ANY, "The value after the first true condition; else the unpaired last one, or null.")
                        .lazy("condition", ANY)
                        .lazy("value", ANY)
                        .parameter(more)
                        .example("Ifs(1 > 2; \"a\"; 2 > 1; \"b\"; \"c\")", "\"b\"")
                        .body(choosing(CHOOSES_BY_PAIRS).code(ChoiceFunctions::firstTrue)),
                pure("Switch", ANY, "The value after the first key that equals x; else the unpaired last one, or null.")
                        .parameter("x", ANY)
                        .lazy("key", ANY)
                        .lazy("value", ANY)
                        .parameter(more)
                        .example("Switch(2; 1; \"one\"; 2; \"two\"; \"many\")", "\"two\"")
                        .body(choosing(CHOOSES_BY_PAIRS).seeks(FIRST_AMONG_KEYS).code(ChoiceFunctions::firstMatch)),
                pure("Coalesce", ANY, "The first value that is not null.")
                        .parameter(Parameter.of("values", ANY).lazy().rest())
                        .example("Coalesce(null; 4; 5)", "4")
                        .body(traits().fast(FIRST_PRESENT)
                                .flow(CHOOSES)
                                .gives(OF_A_LAZY_ARGUMENT)
                                .code(ChoiceFunctions::firstPresent)),
                pure("IfError", ANY, "The value, or the fallback if it fails; a LIMIT error is never hidden.")
                        .lazy("value", ANY)
                        .lazy("fallback", ANY)
                        .example("IfError(1/0; -1)", "-1")
                        .body(choosing(RECOVERS).code(ChoiceFunctions::recover)),
                pure("Error", ANY, "Fails with a VALUE error that has this message.")
                        .parameter(Parameter.of("message", STRING).acceptingNull())
                        .example("IfError(Error(\"Out of stock\"); 0)", "0")
                        .body(traits().alwaysFails().gives(NUMBER_FOR_NUMBERS).code(ChoiceFunctions::fail)));
    }

    private static Traits.Builder choosing(ItemFlow flow) {
        return traits().flow(flow).gives(OF_A_LAZY_ARGUMENT).blankResultIsZero();
    }

    private static @Nullable Value orNull(Call call, int index) {
        return call.has(index) ? call.value(index) : null;
    }

    private static @Nullable Value firstTrue(Call call) {
        int i = 0;
        for (; call.has(i + 1); i += 2) {
            call.charge(STEPS_PER_ARGUMENT);
            if (Values.holds(call, i, call.value(i))) {
                return call.value(i + 1);
            }
        }
        return orNull(call, i);
    }

    private static @Nullable Value firstMatch(Call call) {
        Value x = call.value(0);
        int i = 1;
        for (; call.has(i + 1); i += 2) {
            call.charge(STEPS_PER_ARGUMENT);
            if (call.areEqual(x, call.value(i))) {
                return call.value(i + 1);
            }
        }
        return orNull(call, i);
    }

    private static @Nullable Value firstPresent(Call call) {
        for (int i = 0; call.has(i); i++) {
            call.charge(STEPS_PER_ARGUMENT);
            Value value = call.value(i);
            if (!value.isNull()) {
                return value;
            }
        }
        return null;
    }

    private static Value recover(Call call) {
        try {
            return call.value(0);
        } catch (CalculatorException e) {
            if (!Failure.isRecoverable(e)) {
                throw e;
            }
        }
        return call.value(1);
    }

    // A null message, as from "Bad: " + null, must not turn a refusal into a result.
    private static Value fail(Call call) {
        String message = call.value(0).isNull() ? "" : call.asString(0);
        if (message.length() > LONGEST_MESSAGE) {
            message = message.substring(0, message.offsetByCodePoints(LONGEST_MESSAGE, -1)) + "…";
        }
        throw Failure.value(
                message.isBlank()
                        ? Message.of("raised.without-text")
                        : Message.of("raised").with("text", message));
    }
}
