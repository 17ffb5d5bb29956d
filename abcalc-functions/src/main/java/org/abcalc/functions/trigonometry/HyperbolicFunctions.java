package org.abcalc.functions.trigonometry;

import static org.abcalc.functions.support.Declarations.ofNumber;

import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.number.TrigRatio;

/** The hyperbolic functions and their inverses, which the angle unit does not affect. */
final class HyperbolicFunctions {
    private HyperbolicFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                ratio("Sinh", "sine", TrigRatio.SINE, "1.175201193643801456882381850595601"),
                ratio("Cosh", "cosine", TrigRatio.COSINE, "1.543080634815243778477905620757062"),
                ratio("Tanh", "tangent", TrigRatio.TANGENT, "0.7615941559557648881194582826047936"),
                ratio("Coth", "cotangent", TrigRatio.COTANGENT, "1.313035285499331303636161246930848"),
                ratio("Sech", "secant", TrigRatio.SECANT, "0.6480542736638853995749773532261503"),
                ratio("Csch", "cosecant", TrigRatio.COSECANT, "0.8509181282393215451338427632871753"),
                ofNumber(
                        "Asinh",
                        "The inverse hyperbolic sine.",
                        "Asinh(1)",
                        "0.8813735870195430252326093249797923",
                        Hyperbolic::asinh),
                ofNumber(
                        "Acosh",
                        "The inverse hyperbolic cosine of a number from 1 upwards.",
                        "Acosh(2)",
                        "1.316957896924816708625046347307968",
                        Hyperbolic::acosh),
                ofNumber(
                        "Atanh",
                        "The inverse hyperbolic tangent of a number between -1 and 1.",
                        "Atanh(0.5)",
                        "0.5493061443340548456976226184612629",
                        Hyperbolic::atanh),
                ofNumber(
                        "Acoth",
                        "The inverse hyperbolic cotangent of a number below -1 or above 1.",
                        "Acoth(3)",
                        "0.3465735902799726547086160607290883",
                        Hyperbolic::acoth));
    }

    private static FunctionDefinition ratio(String name, String noun, TrigRatio ratio, String valueAtOne) {
        return ofNumber(
                name, "The hyperbolic " + noun + ".", name + "(1)", valueAtOne, (x, m) -> Hyperbolic.of(ratio, x, m));
    }
}
