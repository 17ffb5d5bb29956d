package org.abcalc.functions.scientific;

import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.ofNumber;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.positive;

import java.math.RoundingMode;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Logarithms;

/** The exponential function and logarithms. */
final class LogarithmFunctions {
    private LogarithmFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                ofNumber("Exp", "The number e to the power x.", "Round(Exp(1); 5)", "2.71828", Logarithms::exp),
                logarithm("Ln", "The natural logarithm.")
                        .example("Round(Ln(10); 5)", "2.30259")
                        .body(call -> natural(positive(call, 0), Arithmetic.of(call))),
                logarithm("Log", "The logarithm to a base.")
                        .optional("base", NUMBER, 10)
                        .example("Log(81; 3)", "4")
                        .body(LogarithmFunctions::toGivenBase),
                logarithm("Log2", "The logarithm to base 2.")
                        .example("Log2(8)", "3")
                        .body(call -> toBase(call, Num.of(2))),
                logarithm("Log10", "The logarithm to base 10.")
                        .example("Log10(1000)", "3")
                        .body(call -> toBase(call, Num.of(10))));
    }

    private static FunctionDefinition.Builder logarithm(String name, String description) {
        return pure(name, NUMBER, description).parameter("x", NUMBER);
    }

    /** The rounded e and 1/e stand for the true ones. For other whole powers of e, rounding the result sees to that. */
    private static Num natural(Num x, Arithmetic m) {
        Num result = Logarithms.ln(x, m);
        if (x.isExact()) {
            return result;
        }
        Num whole = m.round(result, 1, RoundingMode.HALF_EVEN);
        boolean isPowerOfE = m.compare(whole.abs(), Num.of(1)) == 0 && m.compare(x, Logarithms.exp(whole, m)) == 0;
        return isPowerOfE ? (Num) Value.approximate(whole.decimal()) : result;
    }

    private static Num toGivenBase(Call call) {
        Num base = number(call, 1);
        boolean usable = base.signum() > 0 && Arithmetic.of(call).compare(base, Num.of(1)) != 0;
        return toBase(call, checked(call, 1, usable, Message.of("math.bad-logarithm-base")));
    }

    private static Num toBase(Call call, Num base) {
        return Logarithms.log(positive(call, 0), base, Arithmetic.of(call));
    }
}
