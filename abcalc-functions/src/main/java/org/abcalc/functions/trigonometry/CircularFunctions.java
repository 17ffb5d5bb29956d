package org.abcalc.functions.trigonometry;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.core.trait.KindKeeping.ALL;
import static org.abcalc.core.trait.Measure.GIVES_ANGLE;
import static org.abcalc.core.trait.Measure.TAKES_ANGLE;
import static org.abcalc.core.trait.Measure.TO_DEGREES;
import static org.abcalc.core.trait.Measure.TO_RADIANS;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.blaming;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import org.abcalc.AngleUnit;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.TrigRatio;
import org.abcalc.core.number.real.Constants;
import org.abcalc.core.number.real.Powers;

/** The functions that take or give an angle, and the hypotenuse. */
final class CircularFunctions {
    private static final String IN_UNIT = ", in the unit of the `angles` setting.";

    private interface AngleFunction {
        Num apply(Num x, AngleUnit unit, Arithmetic arithmetic);
    }

    private CircularFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Pi", NUMBER, "The constant `pi`, as a spreadsheet writes it.")
                        .example("Round(Pi(); 4)", "3.1416")
                        .body(call -> Constants.pi(call.settings().precision())),
                ratio("Sin", "sine", TrigRatio.SINE, "Sin(pi / 2)", "1"),
                ratio("Cos", "cosine", TrigRatio.COSINE, "Cos(pi)", "-1"),
                ratio("Tan", "tangent", TrigRatio.TANGENT, "Tan(1)", "1.55740772465490223050697480745836"),
                ratio("Cot", "cotangent", TrigRatio.COTANGENT, "Cot(pi / 2)", "0"),
                ratio("Sec", "secant", TrigRatio.SECANT, "Sec(0)", "1"),
                ratio("Csc", "cosecant", TrigRatio.COSECANT, "Csc(pi / 2)", "1"),
                inverse(
                        "Asin",
                        "The angle whose sine is x, at most a right angle either way",
                        "Asin(1)",
                        "1.570796326794896619231321691639751",
                        InverseTrigonometry::asin),
                inverse(
                        "Acos",
                        "The angle whose cosine is x, from 0 to a half turn",
                        "Acos(-1)",
                        "3.141592653589793238462643383279503",
                        InverseTrigonometry::acos),
                inverse(
                        "Atan",
                        "The angle whose tangent is x, less than a right angle either way",
                        "Atan(1)",
                        "0.7853981633974483096156608458198757",
                        InverseTrigonometry::atan),
                inverse(
                        "Acot",
                        "The angle whose cotangent is x, between 0 and a half turn",
                        "Acot(-1)",
                        "2.356194490192344928846982537459627",
                        InverseTrigonometry::acot),
                pure("Atan2", NUMBER, "The angle from the positive x axis to a point, y first" + IN_UNIT)
                        .parameter("y", NUMBER)
                        .parameter("x", NUMBER)
                        .example("Atan2(-1; 0)", "-1.570796326794896619231321691639751")
                        .body(traits().measures(GIVES_ANGLE).code(CircularFunctions::atan2)),
                pure("Degrees", NUMBER, "An angle in radians, as degrees.")
                        .parameter("x", NUMBER)
                        .example("Degrees(pi)", "180")
                        .body(traits().measures(TO_DEGREES).code(inUnit((x, unit, m) -> Trigonometry.toDegrees(x, m)))),
                pure("Radians", NUMBER, "An angle in degrees, as radians.")
                        .parameter("x", NUMBER)
                        .example("Radians(180)", "3.141592653589793238462643383279503")
                        .body(traits().measures(TO_RADIANS).code(inUnit((x, unit, m) -> Trigonometry.toRadians(x, m)))),
                pure("Hypot", ANY, "The distance from the origin to the point (x; y).")
                        .parameter("x", NUMBER)
                        .parameter("y", NUMBER)
                        .example("Hypot(3; 4)", "5")
                        .body(traits().keepsPercents(ALL)
                                .code(call -> Powers.hypot(number(call, 0), number(call, 1), Arithmetic.of(call)))));
    }

    private static FunctionDefinition ratio(String name, String noun, TrigRatio ratio, String example, String result) {
        return pure(name, NUMBER, "The " + noun + " of an angle" + IN_UNIT)
                .parameter("angle", NUMBER)
                .example(example, result)
                .body(traits().measures(TAKES_ANGLE).code(inUnit((x, unit, m) -> Trigonometry.of(ratio, x, unit, m))));
    }

    private static FunctionDefinition inverse(
            String name, String description, String example, String result, AngleFunction function) {
        return pure(name, NUMBER, description + IN_UNIT)
                .parameter("x", NUMBER)
                .example(example, result)
                .body(traits().measures(GIVES_ANGLE).code(inUnit(function)));
    }

    private static FunctionDefinition.Body inUnit(AngleFunction function) {
        return call -> blaming(
                call, 0, () -> function.apply(number(call, 0), call.settings().angles(), Arithmetic.of(call)));
    }

    private static Num atan2(Call call) {
        Num y = number(call, 0);
        Num x = number(call, 1);
        return blaming(
                call, 1, () -> InverseTrigonometry.atan2(y, x, call.settings().angles(), Arithmetic.of(call)));
    }
}
