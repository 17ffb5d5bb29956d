package org.abcalc.functions.statistical;

import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.numbers;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.atLeast;
import static org.abcalc.functions.support.Domains.requireLength;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;

/** How two lists of numbers go together, and the least-squares line through them. */
final class RegressionFunctions {
    private RegressionFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                paired("Correl", "Pearson's correlation coefficient.", "xs", "ys")
                        .example("Correl((1; 2; 3); (1; 3; 2))", "0.5")
                        .body(ofPairs(0, 1, Pairs::correlation)),
                paired("Covar/Covariance.S", "The covariance of a sample.", "xs", "ys")
                        .example("Covar((1; 2; 3); (2; 4; 6))", "2")
                        .body(ofPairs(0, 2, pairs -> pairs.covariance(1))),
                paired("CovarP/Covariance.P", "The covariance of a whole population.", "xs", "ys")
                        .example("CovarP((1; 3); (2; 6))", "2")
                        .body(ofPairs(0, 1, pairs -> pairs.covariance(0))),
                paired("Slope", "The slope of the least-squares line.", "ys", "xs")
                        .example("Slope((3; 5; 7); (1; 2; 3))", "2")
                        .body(ofPairs(0, 1, Pairs::slope)),
                paired("Intercept", "The value of the least-squares line at 0.", "ys", "xs")
                        .example("Intercept((3; 5; 7); (1; 2; 3))", "1")
                        .body(ofPairs(0, 1, pairs -> pairs.lineAt(pairs.reals.of(0)))),
                paired("RSq", "The square of the correlation coefficient.", "ys", "xs")
                        .example("RSq((1; 3; 2); (1; 2; 3))", "0.25")
                        .body(ofPairs(0, 1, Pairs::determination)),
                pure("Forecast/Forecast.Linear", NUMBER, "The value of the least-squares line at x.")
                        .parameter("x", NUMBER)
                        .parameter("ys", NUMBERS)
                        .parameter("xs", NUMBERS)
                        .example("Forecast(10; (3; 5; 7); (1; 2; 3))", "21")
                        .body(ofPairs(1, 1, pairs -> pairs.lineAt(pairs.reals.argument(0)))));
    }

    private static FunctionDefinition.Builder paired(String name, String description, String first, String second) {
        return pure(name, NUMBER, description).parameter(first, NUMBERS).parameter(second, NUMBERS);
    }

    private static FunctionDefinition.Body ofPairs(int index, int least, Function<Pairs, Real> statistic) {
        return traits().keepsBlanks().code(formula((call, reals) -> {
            List<Num> ys = atLeast(call, index, least);
            List<Num> xs = numbers(call, index + 1);
            requireLength(call, index + 1, xs.size(), ys.size());
            if (call.settings().nullsAsBlanks()) {
                ys = atLeast(call, index, least, inFullPairs(call, index, ys));
                xs = inFullPairs(call, index, xs);
            }
            return statistic.apply(new Pairs(call, reals, index, new Sample(reals, ys), new Sample(reals, xs)));
        }));
    }

    /** As in a spreadsheet, a blank takes its partner with it. */
    private static List<Num> inFullPairs(Call call, int index, List<Num> numbers) {
        List<Value> ys = call.asList(index);
        List<Value> xs = call.asList(index + 1);
        return IntStream.range(0, numbers.size())
                .filter(i -> !ys.get(i).isNull() && !xs.get(i).isNull())
                .mapToObj(numbers::get)
                .toList();
    }

    /** The argument at the index, and the one after it. */
    private record Pairs(Call call, Reals reals, int index, Sample ys, Sample xs) {
        Real covariance(int lostDegrees) {
            return ys.coDeviation(xs).over(ys.size() - lostDegrees);
        }

        Real correlation() {
            return ys.coDeviation(xs).over(spreads().sqrt());
        }

        Real determination() {
            return ys.coDeviation(xs).squared().over(spreads());
        }

        Real slope() {
            return ys.coDeviation(xs).over(SummaryFunctions.spread(call, index + 1, xs));
        }

        Real lineAt(Real x) {
            return ys.mean().plus(slope().times(x.minus(xs.mean())));
        }

        private Real spreads() {
            return SummaryFunctions.spread(call, index, ys).times(SummaryFunctions.spread(call, index + 1, xs));
        }
    }
}
