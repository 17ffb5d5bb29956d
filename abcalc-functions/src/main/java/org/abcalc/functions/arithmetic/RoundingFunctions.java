package org.abcalc.functions.arithmetic;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Arguments.clampedInt;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.ofNumber;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.RoundingMode;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.math.Arithmetic;
import org.abcalc.core.math.Num;

/** Signs, and rounding to places or multiples. */
final class RoundingFunctions {
    private RoundingFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                ofNumber("Abs", "The number without its sign.", "Abs(-2.5)", "2.5", (x, m) -> x.abs()),
                ofNumber("Sign", "-1, 0 or 1, by the number's sign.", "Sign(-7)", "-1", (x, m) -> Num.of(x.signum())),
                toPlaces("Round", "Rounds to decimal places; halves go away from zero unless `rounding` is set.")
                        .example("Round(2.675; 2)", "2.68")
                        .body(call -> round(call, call.settings().rounding())),
                toPlaces("RoundEven", "Rounds to decimal places; halves go to the even digit.")
                        .example("RoundEven(2.5)", "2")
                        .body(call -> round(call, RoundingMode.HALF_EVEN)),
                toPlaces("RoundUp", "Rounds away from zero.")
                        .example("RoundUp(-1.21; 1)", "-1.3")
                        .body(call -> round(call, RoundingMode.UP)),
                toPlaces("RoundDown", "Rounds toward zero.")
                        .example("RoundDown(1290; -2)", "1200")
                        .body(call -> round(call, RoundingMode.DOWN)),
                toPlaces("Trunc/Truncate", "Cuts off the digits after a decimal place.")
                        .example("Trunc(-2.79; 1)", "-2.7")
                        .body(call -> round(call, RoundingMode.DOWN)),
                toPlaces("Floor", "Rounds toward minus infinity.")
                        .example("Floor(-2.1)", "-3")
                        .body(call -> round(call, RoundingMode.FLOOR)),
                toPlaces("Ceiling/Ceil", "Rounds toward plus infinity.")
                        .example("Ceiling(2.1)", "3")
                        .body(call -> round(call, RoundingMode.CEILING)),
                pure("MRound", NUMBER, "Rounds to the nearest multiple; halves go away from zero.")
                        .parameter("x", NUMBER)
                        .parameter("multiple", NUMBER)
                        .example("MRound(7.33; 0.05)", "7.35")
                        .body(RoundingFunctions::toMultiple),
                ofNumber(
                        "Frac",
                        "The part after the decimal point, with the number's sign.",
                        "Frac(-2.75)",
                        "-0.75",
                        (x, m) -> m.remainder(x, Num.of(1))));
    }

    private static FunctionDefinition.Builder toPlaces(String names, String description) {
        return pure(names, NUMBER, description).parameter("x", NUMBER).optional("places", INTEGER, 0);
    }

    private static Num round(Call call, RoundingMode mode) {
        return Arithmetic.of(call).round(number(call, 0), clampedInt(call, 1), mode);
    }

    private static Num toMultiple(Call call) {
        Num x = number(call, 0);
        Num multiple = number(call, 1);
        if (x.signum() * multiple.signum() < 0) {
            throw call.invalid(1, "must have the sign of x");
        }
        if (multiple.signum() == 0) {
            return Num.of(0);
        }
        Arithmetic m = Arithmetic.of(call);
        Num exactX = x.isExact() ? x : m.exact(x.decimal());
        Num rest = m.remainder(exactX, multiple);
        Num below = m.quotient(exactX, multiple);
        boolean away = m.compare(m.add(rest, rest).abs(), multiple.abs()) >= 0;
        return m.multiply(away ? m.add(below, Num.of(1)) : below, multiple);
    }
}
