package org.abcalc.functions.arithmetic;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.core.trait.Intrinsic.CEILING;
import static org.abcalc.core.trait.Intrinsic.FLOOR;
import static org.abcalc.core.trait.Intrinsic.MAGNITUDE;
import static org.abcalc.core.trait.Intrinsic.ROUNDING;
import static org.abcalc.core.trait.Intrinsic.ROUNDING_DOWN;
import static org.abcalc.core.trait.Intrinsic.ROUNDING_HALF_EVEN;
import static org.abcalc.core.trait.Intrinsic.ROUNDING_UP;
import static org.abcalc.core.trait.Measure.ROUNDS_TO_NUMBER;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.clampedInt;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.ofNumber;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Rounding;

/** Signs, and rounding to places or multiples. */
final class RoundingFunctions {
    private RoundingFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Abs", ANY, "The number, percent or period without its sign.")
                        .parameter("x", NUMBER)
                        .example("Abs(-2.5)", "2.5")
                        .body(traits().fast(MAGNITUDE)
                                .keepsPercentsAndPeriods(1, RoundingFunctions::forward)
                                .code(call -> number(call, 0).abs())),
                ofNumber("Sign", "-1, 0 or 1, by the number's sign.", "Sign(-7)", "-1", (x, m) -> Num.of(x.signum())),
                toPlaces("Round", "Rounds to decimal places; halves go away from zero unless `rounding` is set.")
                        .example("Round(2.675; 2)", "2.68")
                        .body(traits().fast(ROUNDING)
                                .measures(ROUNDS_TO_NUMBER)
                                .code(call -> round(call, call.settings().rounding()))),
                toPlaces("RoundEven", "Rounds to decimal places; halves go to the even digit.")
                        .example("RoundEven(2.5)", "2")
                        .body(traits().fast(ROUNDING_HALF_EVEN)
                                .measures(ROUNDS_TO_NUMBER)
                                .code(call -> round(call, RoundingMode.HALF_EVEN))),
                toPlaces("RoundUp", "Rounds away from zero.")
                        .example("RoundUp(-1.21; 1)", "-1.3")
                        .body(traits().fast(ROUNDING_UP)
                                .measures(ROUNDS_TO_NUMBER)
                                .code(call -> directed(call, RoundingMode.UP))),
                toPlaces("RoundDown", "Rounds toward zero.")
                        .example("RoundDown(1290; -2)", "1200")
                        .body(traits().fast(ROUNDING_DOWN)
                                .measures(ROUNDS_TO_NUMBER)
                                .code(call -> directed(call, RoundingMode.DOWN))),
                toPlaces("Trunc/Truncate", "Cuts off the digits after a decimal place.")
                        .example("Trunc(-2.79; 1)", "-2.7")
                        .body(traits().fast(ROUNDING_DOWN)
                                .measures(ROUNDS_TO_NUMBER)
                                .code(call -> directed(call, RoundingMode.DOWN))),
                toSteps("Floor", "Rounds down to a multiple; toward zero if both are negative.")
                        .example("Floor(-2.1)", "-3")
                        .example("Floor(2.99; 0.05)", "2.95")
                        .body(traits().fast(FLOOR).keepsPercents(2).code(call -> step(call, RoundingMode.FLOOR))),
                toSteps("Ceiling/Ceil", "Rounds up to a multiple; away from zero if both are negative.")
                        .example("Ceiling(2.1)", "3")
                        .example("Ceiling(42; 5)", "45")
                        .body(traits().fast(CEILING).keepsPercents(2).code(call -> step(call, RoundingMode.CEILING))),
                pure("MRound", ANY, "Rounds to the nearest multiple; halves go away from zero.")
                        .parameter("x", NUMBER)
                        .parameter("multiple", NUMBER)
                        .example("MRound(7.33; 0.05)", "7.35")
                        .body(traits().keepsPercents(2).code(RoundingFunctions::toMultiple)),
                ofNumber(
                        "Frac",
                        "The part after the decimal point, with the number's sign.",
                        "Frac(-2.75)",
                        "-0.75",
                        (x, m) -> m.remainder(x, Num.of(1))));
    }

    private static Value forward(Call call) {
        Value period = call.value(0);
        return call.compare(period, Duration.ZERO) < 0 ? call.subtract(Duration.ZERO, period) : period;
    }

    private static FunctionDefinition.Builder toPlaces(String names, String description) {
        return pure(names, NUMBER, description).parameter("x", NUMBER).optional("places", INTEGER, 0);
    }

    private static Num round(Call call, RoundingMode mode) {
        return Rounding.toPlaces(number(call, 0), clampedInt(call, 1), mode, Arithmetic.of(call));
    }

    private static Num directed(Call call, RoundingMode mode) {
        return Rounding.directedToPlaces(number(call, 0), clampedInt(call, 1), mode, Arithmetic.of(call));
    }

    private static FunctionDefinition.Builder toSteps(String names, String description) {
        return pure(names, ANY, description).parameter("x", NUMBER).optional("multiple", NUMBER, 1);
    }

    /** The floor or ceiling of x / multiple, times the multiple, with a spreadsheet's rules for signs and zero. */
    private static Num step(Call call, RoundingMode mode) {
        Arithmetic m = Arithmetic.of(call);
        Num x = number(call, 0);
        if (!call.has(1) || x.signum() == 0) {
            return Rounding.directedToPlaces(x, 0, mode, m);
        }
        Num multiple = number(call, 1);
        boolean floor = mode == RoundingMode.FLOOR;
        if (multiple.signum() == 0) {
            if (floor) {
                throw Complaints.invalid(call, 1, Message.of("argument.zero"));
            }
            return Num.of(0);
        }
        if (x.signum() > 0 && multiple.signum() < 0) {
            throw Complaints.invalid(call, 1, Message.of("rounding.step-not-positive"));
        }
        boolean negative = x.signum() != multiple.signum();
        return Rounding.directedToMultiple(x, multiple, floor == negative, m);
    }

    private static Num toMultiple(Call call) {
        Num x = number(call, 0);
        Num multiple = number(call, 1);
        if (x.signum() * multiple.signum() < 0) {
            throw Complaints.invalid(call, 1, Message.of("rounding.step-of-other-sign"));
        }
        if (multiple.signum() == 0) {
            return Num.of(0);
        }
        return Rounding.toNearestMultiple(x, multiple, Arithmetic.of(call));
    }
}
