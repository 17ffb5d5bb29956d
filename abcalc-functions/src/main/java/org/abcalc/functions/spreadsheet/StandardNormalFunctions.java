package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.ErrorFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.Tails;

/** The normal distribution with the mean 0 and the deviation 1. */
final class StandardNormalFunctions {
    private StandardNormalFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "NormSDist/Norm.S.Dist",
                                NUMBER,
                                "The standard normal distribution's probability up to z, or its density at z.")
                        .parameter("z", ANY)
                        .optional("cumulative", ANY, true)
                        .example("Round(NormSDist(1.96); 3)", "0.975")
                        .body(unlessNull(formula(StandardNormalFunctions::distribution))),
                pure(
                                "NormSInv/Norm.S.Inv",
                                NUMBER,
                                "The z up to which the standard normal distribution has this probability.")
                        .parameter("probability", ANY)
                        .example("Round(NormSInv(97.5%); 2)", "1.96")
                        .body(unlessNull(formula(StandardNormalFunctions::quantile))));
    }

    private static Real distribution(Call call, Reals reals) {
        Real z = reals.of(Cells.number(call, 0));
        Real halfSquare = z.squared().over(2);
        return Cells.flag(call, 1)
                ? ErrorFunction.erfc(-z.signum(), halfSquare).over(2)
                : halfSquare.negate().exp().over(reals.pi().times(2).sqrt());
    }

    private static Real quantile(Call call, Reals reals) {
        Tails target = Tails.ofLower(reals.of(Cells.number(call, 0)));
        if (target.lower().signum() <= 0 || target.upper().signum() <= 0) {
            throw Complaints.invalid(call, 0, Message.of("statistics.bad-probability"));
        }
        return target.symmetricQuantile(z -> {
            Real halfSquare = z.squared().over(2);
            return halfSquare.log2() < 0
                    ? Tails.ofLower(ErrorFunction.erf(1, halfSquare))
                    : Tails.ofUpper(ErrorFunction.erfc(1, halfSquare));
        });
    }
}
