package org.abcalc.functions.statistical;

import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.between;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.notNegative;
import static org.abcalc.functions.support.Domains.positive;
import static org.abcalc.functions.support.Domains.upTo;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import java.util.function.UnaryOperator;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.ErrorFunction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.RootFinder;

/** The normal, binomial and Poisson distributions. */
final class DistributionFunctions {
    private DistributionFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                normal("NormDist/Norm.Dist", "The normal distribution's density at x, or its probability up to x.", "x")
                        .parameter("cumulative", BOOLEAN)
                        .example("Round(NormDist(1.96; 0; 1; true); 3)", "0.975")
                        .body(formula(DistributionFunctions::normalDistribution)),
                normal(
                                "NormInv/Norm.Inv",
                                "The x up to which the normal distribution has this probability.",
                                "probability")
                        .example("Round(NormInv(97.5%; 0; 1); 2)", "1.96")
                        .body(formula(DistributionFunctions::normalQuantile)),
                pure("BinomDist/Binom.Dist", NUMBER, "The probability of exactly, or of at most, so many successes.")
                        .parameter("successes", INTEGER)
                        .parameter("trials", INTEGER)
                        .parameter("probability", NUMBER)
                        .parameter("cumulative", BOOLEAN)
                        .example("BinomDist(2; 4; 50%; false)", "0.375")
                        .body(formula(DistributionFunctions::binomial)),
                pure("PoissonDist/Poisson.Dist", NUMBER, "The probability of exactly, or of at most, so many events.")
                        .parameter("events", INTEGER)
                        .parameter("mean", NUMBER)
                        .parameter("cumulative", BOOLEAN)
                        .example("Round(PoissonDist(2; 5; true); 4)", "0.1247")
                        .body(formula(DistributionFunctions::poisson)));
    }

    private static FunctionDefinition.Builder normal(String name, String description, String given) {
        return pure(name, NUMBER, description)
                .parameter(given, NUMBER)
                .parameter("mean", NUMBER)
                .parameter("deviation", NUMBER);
    }

    private static Real normalDistribution(Call call, Reals reals) {
        Real deviation = reals.of(positive(call, 2));
        Real z = reals.argument(0).minus(reals.argument(1)).over(deviation);
        Real halfSquare = z.squared().over(2);
        return call.asBoolean(3)
                ? ErrorFunction.erfc(-z.signum(), halfSquare).over(2)
                : halfSquare.negate().exp().over(reals.pi().times(2).sqrt().times(deviation));
    }

    private static Real normalQuantile(Call call, Reals reals) {
        Real probability = reals.argument(0);
        Real excess = probability.times(2).minus(1);
        int side = excess.signum();
        Real inside = excess.abs();
        Real outside = (side < 0 ? probability : probability.complement()).times(2);
        checked(call, 0, outside.signum() > 0, Message.of("statistics.bad-probability"));
        Real mean = reals.argument(1);
        Real deviation = reals.of(positive(call, 2));
        if (side == 0) {
            return mean;
        }
        // The smaller of the two areas carries the digits.
        UnaryOperator<Real> gap = inside.log2() < outside.log2()
                ? z -> ErrorFunction.erf(1, z.squared().over(2)).minus(inside)
                : z -> outside.minus(ErrorFunction.erfc(1, z.squared().over(2)));
        return mean.plus(new RootFinder(reals, gap).onlyRoot(-1).times(side).times(deviation));
    }

    private static Real binomial(Call call, Reals reals) {
        Real trials = reals.of(notNegative(call, 1));
        Real successes = reals.of(upTo(call, 0, 0, 1, "trials"));
        Real chance = reals.of(between(call, 2, 0, 1));
        Binomial binomial = new Binomial(trials, chance);
        return call.asBoolean(3) ? binomial.atMost(successes) : binomial.exactly(successes);
    }

    private static Real poisson(Call call, Reals reals) {
        Real events = reals.of(notNegative(call, 0));
        Real mean = reals.of(notNegative(call, 1));
        boolean cumulative = call.asBoolean(2);
        if (mean.isZero()) {
            return reals.of(cumulative || events.isZero() ? 1 : 0);
        }
        return cumulative ? new Poisson(mean).atMost(events) : new Poisson(mean).exactly(events);
    }
}
