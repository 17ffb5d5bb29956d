package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.ItemFlow.CHOOSES;
import static org.abcalc.core.trait.ItemFlow.CLASSIFIES;
import static org.abcalc.core.trait.ItemFlow.RECOVERS;
import static org.abcalc.core.trait.ResultKind.OF_A_LAZY_ARGUMENT;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.NotFound;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Tests for blanks and errors, and choices. */
final class CellTestFunctions {
    private CellTestFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("IsBlank", BOOLEAN, "Whether the value is null; the empty text is not blank.")
                        .parameter("x", ANY)
                        .example("IsBlank(null)", "true")
                        .body(traits().flow(CLASSIFIES)
                                .code(call -> call.value(0).isNull())),
                pure("IsError", BOOLEAN, "Whether the value fails; a LIMIT error is never hidden.")
                        .lazy("value", ANY)
                        .example("IsError(1/0)", "true")
                        .body(call -> failure(call) != null),
                pure("IsErr", BOOLEAN, "Like `IsError`, but false where `IsNA` is true.")
                        .lazy("value", ANY)
                        .example("IsErr(Match(3; (1; 2); 0))", "false")
                        .body(call -> {
                            CalculatorException failure = failure(call);
                            return failure != null && !NotFound.isNotAvailable(failure);
                        }),
                pure("NA", ANY, "Fails as a lookup that finds nothing does.")
                        .example("IsNA(NA())", "true")
                        .body(traits().alwaysFails().code(call -> {
                            throw NotFound.failure(Message.of("lookup.not-available"));
                        })),
                pure("IsNA", BOOLEAN, "Whether the value is `NA()` or a lookup that finds nothing.")
                        .lazy("value", ANY)
                        .example("IsNA(Match(3; (1; 2); 0))", "true")
                        .body(call -> {
                            CalculatorException failure = failure(call);
                            return failure != null && NotFound.isNotAvailable(failure);
                        }),
                pure("IfNA", ANY, "The value, or the fallback where `IsNA` is true; other errors stay errors.")
                        .lazy("value", ANY)
                        .lazy("fallback", ANY)
                        .example("IfNA(Match(3; (1; 2); 0); 0)", "0")
                        .body(traits().flow(RECOVERS)
                                .gives(OF_A_LAZY_ARGUMENT)
                                .blankResultIsZero()
                                .code(CellTestFunctions::unlessNotAvailable)),
                pure("T", STRING, "The value if it is text, and else the empty text.")
                        .parameter("x", ANY)
                        .example("T(5)", "\"\"")
                        .body(unlessNull(call -> Values.isText(single(call)) ? Cells.text(call, 0) : "")),
                pure("N", NUMBER, "A number as it is, a date's serial number, 1 for true, and 0 for false or text.")
                        .parameter("x", ANY)
                        .example("N(#2024-03-10#)", "45361")
                        .body(unlessNull(CellTestFunctions::asNumber)),
                pure("IfNull", ANY, "The value, or the fallback if it is null.")
                        .lazy("value", ANY)
                        .lazy("fallback", ANY)
                        .example("IfNull(null; 5)", "5")
                        .body(traits().flow(CHOOSES).gives(OF_A_LAZY_ARGUMENT).code(call -> {
                            Value value = call.value(0);
                            return value.isNull() ? call.value(1) : value;
                        })),
                pure("Choose", ANY, "The value at a position, counted from 1; the others are not evaluated.")
                        .parameter("position", ANY)
                        .parameter(Parameter.of("values", ANY).lazy().rest())
                        .example("Choose(2; \"a\"; \"b\"; \"c\")", "\"b\"")
                        .body(traits().flow(CHOOSES)
                                .gives(OF_A_LAZY_ARGUMENT)
                                .blankResultIsZero()
                                .code(Cells.withNumbers(CellTestFunctions::choose))));
    }

    private static @Nullable CalculatorException failure(Call call) {
        try {
            call.value(0);
            return null;
        } catch (CalculatorException e) {
            if (!Failure.isRecoverable(e)) {
                throw e;
            }
            return e;
        }
    }

    private static Value choose(Call call) {
        int position = Cells.whole(call, 0);
        if (position < 1 || position >= call.count()) {
            throw Complaints.invalid(call, 0, Domains.outOfRange(1, call.count() - 1));
        }
        return call.value(position);
    }

    private static Value unlessNotAvailable(Call call) {
        try {
            return call.value(0);
        } catch (CalculatorException e) {
            if (!NotFound.isNotAvailable(e)) {
                throw e;
            }
            return call.value(1);
        }
    }

    private static Value single(Call call) {
        Value x = call.value(0);
        if (x.kind() == Value.Kind.LIST || x.kind() == Value.Kind.RECORD) {
            throw Complaints.wrongType(call, 0, Message.of("argument.not-single-value"), x);
        }
        return x;
    }

    private static Num asNumber(Call call) {
        Value x = single(call);
        if (CellOrder.isTemporal(x)) {
            return SerialDates.serial(call, x);
        }
        return Values.isText(x) ? Num.of(0) : Cells.number(call, 0);
    }
}
