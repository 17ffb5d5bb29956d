package org.abcalc.functions.general;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.ItemFlow.CLASSIFIES;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.functions.support.NotFound;
import org.abcalc.functions.support.Values;

/** Questions about what a value is. */
final class KindFunctions {
    private KindFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "TypeOf",
                                STRING,
                                "The kind: number, percent, boolean, char, string, date, period, list, record or null.")
                        .parameter("x", ANY)
                        .example("TypeOf(5%)", "\"percent\"")
                        .body(traits().flow(CLASSIFIES)
                                .code(call -> call.value(0).kind().name().toLowerCase(Locale.ROOT))),
                test("IsNull", "null", "null", (call, x) -> x.isNull()),
                pure(
                                "IsNumber",
                                BOOLEAN,
                                "Whether the value is a number or a percent; false for a search that finds nothing.")
                        .lazy("x", ANY)
                        .example("IsNumber(1.5)", "true")
                        .body(traits().flow(CLASSIFIES).code(KindFunctions::isNumber)),
                test("IsInteger", "a whole number", "6/3", KindFunctions::isWhole),
                test("IsText", "a string or a char", "\"abc\"", (call, x) -> Values.isText(x)),
                test("IsList", "a list", "(1; 2)", (call, x) -> x.kind() == Value.Kind.LIST),
                test("IsDate", "a date", "#2024-03-10#", (call, x) -> x.kind() == Value.Kind.DATE),
                test("IsPeriod", "a period", "#3 days#", (call, x) -> x.kind() == Value.Kind.PERIOD),
                declared("IsExact", "free of any rounding to the precision", "1/3")
                        .body(call -> isExact(call, call.value(0))));
    }

    private static FunctionDefinition test(String name, String what, String sample, BiPredicate<Call, Value> test) {
        return declared(name, what, sample)
                .body(traits().flow(CLASSIFIES).code(call -> test.test(call, call.value(0))));
    }

    private static FunctionDefinition.Builder declared(String name, String what, String sample) {
        return pure(name, BOOLEAN, "Whether the value is " + what + ".")
                .parameter("x", ANY)
                .example(name + "(" + sample + ")", "true");
    }

    private static boolean isWhole(Call call, Value x) {
        return Values.isNumeric(x) && Arithmetic.of(call).isWhole(Values.fraction(call, x));
    }

    private static boolean isExact(Call call, Value x) {
        if (x.kind() == Value.Kind.LIST || x.kind() == Value.Kind.RECORD) {
            call.chargeFor(x);
        }
        return x.isExact();
    }

    private static boolean isNumber(Call call) {
        try {
            return Values.isNumeric(call.value(0));
        } catch (CalculatorException e) {
            if (!NotFound.caused(e)) {
                throw e;
            }
            return false;
        }
    }
}
