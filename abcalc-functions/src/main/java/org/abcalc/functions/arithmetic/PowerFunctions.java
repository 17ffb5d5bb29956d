package org.abcalc.functions.arithmetic;

import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Arguments.blaming;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.ofNumber;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Powers;

/** Powers and roots. */
final class PowerFunctions {
    private PowerFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Pow/Power", NUMBER, "The base to a power, like the operator `**`.")
                        .parameter("base", NUMBER)
                        .parameter("exponent", NUMBER)
                        .example("Pow(2; 10)", "1024")
                        .body(call -> blaming(call, 0, () -> call.power(call.value(0), call.value(1)))),
                ofNumber("Sqrt", "The square root.", "Sqrt(2.25)", "1.5", Powers::sqrt),
                ofNumber("Cbrt", "The cube root.", "Cbrt(-8)", "-2", (x, m) -> Powers.root(x, Num.of(3), m)),
                pure("Root", NUMBER, "The n-th root; of a negative number only if n is odd.")
                        .parameter("x", NUMBER)
                        .parameter("n", NUMBER)
                        .example("Root(81; 4)", "3")
                        .body(PowerFunctions::root));
    }

    private static Num root(Call call) {
        Num degree = number(call, 1);
        if (degree.signum() == 0) {
            throw Complaints.invalid(call, 1, Message.of("argument.zero"));
        }
        return blaming(call, 0, () -> Powers.root(number(call, 0), degree, Arithmetic.of(call)));
    }
}
