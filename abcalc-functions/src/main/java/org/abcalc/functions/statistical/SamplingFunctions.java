package org.abcalc.functions.statistical;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.between;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.notNegative;
import static org.abcalc.functions.support.Domains.positive;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import java.util.function.BiFunction;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.Tails;

/**
 * The t, chi-square and F distributions. Each name means what it does in a spreadsheet, where the older functions give
 * the upper tail. A boolean as the last argument asks for what the newer ones with a dot in their name give.
 */
final class SamplingFunctions {
    private SamplingFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                declare(
                                "TDist",
                                "x",
                                "Student's t: the probability above x (tails 1) or beyond ±x (2); with true that up to"
                                        + " x, and with false the density.")
                        .parameter("tails", ANY)
                        .example("TDist(1; 1; 2)", "0.5")
                        .body(withTails((call, reals) -> student(call, reals, side(call)))),
                declare("TInv", "probability", "The x at which `TDist` has this probability, for tails 1, 2 or true.")
                        .optional("tails", ANY, 2)
                        .example("Round(TInv(5%; 10); 3)", "2.228")
                        .body(withTails((call, reals) -> studentQuantile(call, reals, side(call)))),
                declare("T.Dist", "x", "Student's t: the probability up to x, or the density at x.")
                        .parameter("cumulative", BOOLEAN)
                        .example("Round(T.Dist(1; 1; true); 2)", "0.75")
                        .body(formula(
                                (call, reals) -> student(call, reals, call.asBoolean(2) ? Side.BELOW : Side.DENSITY))),
                declare("T.Dist.RT", "x", "Student's t: the probability above x.")
                        .example("Round(T.Dist.RT(1; 1); 2)", "0.25")
                        .body(formula((call, reals) -> student(call, reals, Side.ABOVE))),
                declare("T.Dist.2T", "x", "Student's t: the probability beyond ±x, for an x that is not negative.")
                        .example("T.Dist.2T(1; 1)", "0.5")
                        .body(formula((call, reals) -> {
                            notNegative(call, 0);
                            return student(call, reals, Side.BOTH);
                        })),
                declare("T.Inv", "probability", "The x up to which Student's t has this probability.")
                        .example("Round(T.Inv(5%; 10); 3)", "-1.812")
                        .body(formula((call, reals) -> studentQuantile(call, reals, Side.BELOW))),
                declare("T.Inv.2T", "probability", "The x for which Student's t has this probability beyond ±x.")
                        .example("Round(T.Inv.2T(5%; 10); 3)", "2.228")
                        .body(formula((call, reals) -> studentQuantile(call, reals, Side.BOTH))),
                declare("ChiDist/ChiSq.Dist.RT", "x", "The chi-square distribution's probability above x.")
                        .example("Round(ChiDist(18.307; 10); 4)", "0.05")
                        .body(formula((call, reals) -> gamma(call, reals)
                                .tails(point(call, reals).over(2))
                                .upper())),
                declare(
                                "ChiInv/ChiSq.Inv.RT",
                                "probability",
                                "The x above which the chi-square distribution has this probability.")
                        .example("Round(ChiInv(5%; 10); 3)", "18.307")
                        .body(formula((call, reals) -> chiSquareQuantile(call, reals, false))),
                declare(
                                "ChiSqDist/ChiSq.Dist",
                                "x",
                                "The chi-square distribution's probability up to x, or its density at x.")
                        .optional("cumulative", BOOLEAN, true)
                        .example("Round(ChiSqDist(18.307; 10); 4)", "0.95")
                        .body(formula(SamplingFunctions::chiSquare)),
                declare(
                                "ChiSqInv/ChiSq.Inv",
                                "probability",
                                "The x up to which the chi-square distribution has this probability.")
                        .example("Round(ChiSqInv(95%; 10); 3)", "18.307")
                        .body(formula((call, reals) -> chiSquareQuantile(call, reals, true))),
                declare(
                                "FDist",
                                "x",
                                "The F distribution's probability above x; with true that up to x, and with false the"
                                        + " density.")
                        .parameter("degrees2", INTEGER)
                        .optional("cumulative", BOOLEAN)
                        .example("FDist(3; 2; 2)", "0.25")
                        .body(formula(SamplingFunctions::fisher)),
                declare(
                                "FInv",
                                "probability",
                                "The x above which, or up to which, the F distribution has this probability.")
                        .parameter("degrees2", INTEGER)
                        .optional("cumulative", BOOLEAN, false)
                        .example("FInv(25%; 2; 2)", "3")
                        .body(formula((call, reals) -> fisherQuantile(call, reals, call.asBoolean(3)))),
                declare("F.Dist", "x", "The F distribution's probability up to x, or its density at x.")
                        .parameter("degrees2", INTEGER)
                        .parameter("cumulative", BOOLEAN)
                        .example("F.Dist(3; 2; 2; true)", "0.75")
                        .body(formula(SamplingFunctions::fisher)),
                declare("F.Dist.RT", "x", "The F distribution's probability above x.")
                        .parameter("degrees2", INTEGER)
                        .example("F.Dist.RT(3; 2; 2)", "0.25")
                        .body(formula(SamplingFunctions::fisher)),
                declare("F.Inv", "probability", "The x up to which the F distribution has this probability.")
                        .parameter("degrees2", INTEGER)
                        .example("Round(F.Inv(75%; 2; 2); 9)", "3")
                        .body(formula((call, reals) -> fisherQuantile(call, reals, true))),
                declare("F.Inv.RT", "probability", "The x above which the F distribution has this probability.")
                        .parameter("degrees2", INTEGER)
                        .example("F.Inv.RT(25%; 2; 2)", "3")
                        .body(formula((call, reals) -> fisherQuantile(call, reals, false))));
    }

    private static FunctionDefinition.Builder declare(String name, String given, String description) {
        return pure(name, NUMBER, description).parameter(given, NUMBER).parameter("degrees", INTEGER);
    }

    private static Real point(Call call, Reals reals) {
        return reals.of(notNegative(call, 0));
    }

    /** Returns the tails that the probability stands for, and refuses one that only infinity has. */
    private static Tails target(Call call, Reals reals, boolean isLower) {
        Real probability = reals.of(between(call, 0, 0, 1));
        Tails tails = isLower ? Tails.ofLower(probability) : Tails.ofUpper(probability);
        checked(
                call,
                0,
                tails.upper().signum() > 0,
                isLower ? Message.of("statistics.not-below-one") : Message.of("statistics.not-above-zero"));
        return tails;
    }

    /** What the third argument of TDist and TInv asks for. */
    private enum Side {
        ABOVE,
        BOTH,
        BELOW,
        DENSITY
    }

    private static FunctionDefinition.Body withTails(BiFunction<Call, Reals, Real> body) {
        return call -> call.value(2).isNull() && !call.settings().nullsAsBlanks()
                ? null
                : formula(body).apply(call);
    }

    private static Side side(Call call) {
        Value tails = call.value(2);
        if (tails.kind() == Value.Kind.BOOLEAN) {
            return tails.asBoolean() ? Side.BELOW : Side.DENSITY;
        }
        if (!call.areEqual(tails, 1) && !call.areEqual(tails, 2)) {
            throw Complaints.invalid(call, 2, Message.of("statistics.bad-tails-or-cumulative"));
        }
        return call.areEqual(tails, 1) ? Side.ABOVE : Side.BOTH;
    }

    private static Real student(Call call, Reals reals, Side side) {
        Real t = reals.argument(0);
        Real degrees = reals.of(positive(call, 1));

        if (side == Side.DENSITY) {
            // The square of a t variable is an F variable with one degree above the line.
            Ratio square = new Ratio(reals.of(1), degrees);
            return t.isZero()
                    ? square.beta().constant().over(degrees.sqrt())
                    : square.density(t.squared()).times(t.abs());
        }
        Real outside = new Ratio(reals.of(1), degrees).tails(t.squared()).upper();
        if (side == Side.BOTH) {
            return outside;
        }
        return t.signum() > 0 == (side == Side.ABOVE)
                ? outside.over(2)
                : outside.over(2).complement();
    }

    private static Real studentQuantile(Call call, Reals reals, Side side) {
        Ratio square = new Ratio(reals.of(1), reals.of(positive(call, 1)));

        if (side == Side.DENSITY) {
            throw Complaints.invalid(call, 2, Message.of("statistics.bad-tails"));
        }
        Tails target = target(call, reals, side == Side.BELOW);
        if (side == Side.BOTH) {
            return target.quantile(t -> square.tails(t.squared()));
        }
        checked(call, 0, target.lower().signum() > 0, Message.of("statistics.bad-probability"));
        return target.symmetricQuantile(t -> square.tails(t.squared()));
    }

    private static GammaDistribution gamma(Call call, Reals reals) {
        return new GammaDistribution(reals.of(positive(call, 1)));
    }

    private static Real chiSquare(Call call, Reals reals) {
        Real half = point(call, reals).over(2);
        GammaDistribution gamma = gamma(call, reals);
        if (call.asBoolean(2)) {
            return gamma.tails(half).lower();
        }
        return (half.isZero() ? densityAtZero(call, reals) : gamma.density(half)).over(2);
    }

    private static Real chiSquareQuantile(Call call, Reals reals, boolean isLower) {
        return target(call, reals, isLower).quantile(gamma(call, reals)::tails).times(2);
    }

    /** The gamma and F densities start at infinity for one degree, at 1 for two, and at 0 for more. */
    private static Real densityAtZero(Call call, Reals reals) {
        int beyondTwo = reals.argument(1).minus(2).signum();
        checked(call, 0, beyondTwo >= 0, Message.of("statistics.infinite-density"));
        return reals.of(1 - beyondTwo);
    }

    private static Ratio ratio(Call call, Reals reals) {
        return new Ratio(reals.of(positive(call, 1)), reals.of(positive(call, 2)));
    }

    private static Real fisher(Call call, Reals reals) {
        Real x = point(call, reals);
        Ratio ratio = ratio(call, reals);
        if (call.has(3) && !call.asBoolean(3)) {
            return x.isZero() ? densityAtZero(call, reals) : ratio.density(x);
        }
        return call.has(3) ? ratio.tails(x).lower() : ratio.tails(x).upper();
    }

    private static Real fisherQuantile(Call call, Reals reals, boolean isLower) {
        return target(call, reals, isLower).quantile(ratio(call, reals)::tails);
    }

    /** The F distribution, with the degrees of freedom above and below the line. */
    private record Ratio(Real top, Real bottom) {
        BetaDistribution beta() {
            return new BetaDistribution(top.over(2), bottom.over(2));
        }

        Tails tails(Real f) {
            Real total = top.times(f).plus(bottom);
            return beta().tails(top.times(f).over(total), bottom.over(total));
        }

        Real density(Real f) {
            Real total = top.times(f).plus(bottom);
            return beta().weight(top.times(f).over(total), bottom.over(total)).over(f);
        }
    }
}
