package org.abcalc.functions.scientific;

import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.positive;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Factorials;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.ErrorFunction;
import org.abcalc.functions.support.GammaFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;

/** The gamma, beta and error functions. */
final class SpecialFunctions {
    private SpecialFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                ofX("Gamma", "The gamma function, which is (x - 1)! for whole numbers.")
                        .example("Gamma(5)", "24")
                        .body(SpecialFunctions::gamma),
                ofX("GammaLn/GammaLn.Precise", "The natural logarithm of the gamma function, for positive numbers.")
                        .example("Round(GammaLn(1000); 3)", "5905.22")
                        .body(formula((call, reals) -> GammaFunction.lnOfMagnitude(reals.of(positive(call, 0))))),
                pure("Beta", NUMBER, "The beta function, Gamma(a) * Gamma(b) / Gamma(a + b).")
                        .parameter("a", NUMBER)
                        .parameter("b", NUMBER)
                        .example("Beta(2; 4)", "0.05")
                        .body(formula(SpecialFunctions::beta)),
                ofX("Erf/Erf.Precise", "The error function from 0 to x, or from x to an upper limit.")
                        .optional("upper", NUMBER)
                        .example("Round(Erf(1); 4)", "0.8427")
                        .body(formula(SpecialFunctions::errorFunction)),
                ofX("Erfc/Erfc.Precise", "The complementary error function, 1 - Erf(x).")
                        .example("Round(Erfc(1); 4)", "0.1573")
                        .body(formula((call, reals) -> erfc(reals.argument(0)))));
    }

    private static FunctionDefinition.Builder ofX(String name, String description) {
        return pure(name, NUMBER, description).parameter("x", NUMBER);
    }

    private static Num offPole(Call call, int index) {
        Num x = number(call, index);
        return checked(call, index, x.signum() > 0 || !x.isWhole(), Message.of("math.gamma-pole"));
    }

    private static Num gamma(Call call) {
        Num x = offPole(call, 0);
        if (x.isWhole() && x.isExact()) {
            Arithmetic m = Arithmetic.of(call);
            return Factorials.factorial(m.subtract(x, Num.of(1)), 1, m);
        }
        return Reals.evaluate(call, reals -> {
            Real argument = reals.of(x);
            return GammaFunction.lnOfMagnitude(argument).exp().times(GammaFunction.sign(argument));
        });
    }

    private static Real beta(Call call, Reals reals) {
        Real a = reals.of(offPole(call, 0));
        Real b = reals.of(offPole(call, 1));
        Real sum = a.plus(b);
        if (sum.signum() <= 0 && sum.minus(reals.of(sum.likelyWhole())).signum() == 0) {
            return reals.of(0);
        }
        boolean countsA = number(call, 0).isWhole() && !(number(call, 1).isWhole() && b.log2() < a.log2());
        Real count = countsA ? a : b;
        if ((countsA || number(call, 1).isWhole()) && reals.keepsExact(Math.pow(2, count.log2()) * Byte.SIZE)) {
            return wholeBeta(count.likelyWhole().longValue(), countsA ? b : a);
        }
        return GammaFunction.lnOfMagnitude(a)
                .plus(GammaFunction.lnOfMagnitude(b))
                .minus(GammaFunction.lnOfMagnitude(sum))
                .exp()
                .times((long) GammaFunction.sign(a) * GammaFunction.sign(b) * GammaFunction.sign(sum));
    }

    /** (n - 1)! / (x (x + 1) … (x + n - 1)), which is rational. */
    private static Real wholeBeta(long n, Real x) {
        Real result = x.inverse();
        for (long k = 1; k < n; k++) {
            result = result.times(x.plus(k).inverse().times(k));
        }
        return result;
    }

    private static Real errorFunction(Call call, Reals reals) {
        Real x = reals.argument(0);
        if (!call.has(1)) {
            return erf(x);
        }
        Real upper = reals.argument(1);
        if (upper.minus(x).signum() == 0) {
            return reals.of(0);
        }
        // Far out on one side, the digits are in the tails.
        int side = x.signum();
        return side == upper.signum() && x.log2() > 0
                ? erfc(x.abs()).minus(erfc(upper.abs())).times(side)
                : erf(upper).minus(erf(x));
    }

    private static Real erf(Real x) {
        return ErrorFunction.erf(x.signum(), x.squared());
    }

    private static Real erfc(Real x) {
        return ErrorFunction.erfc(x.signum(), x.squared());
    }
}
