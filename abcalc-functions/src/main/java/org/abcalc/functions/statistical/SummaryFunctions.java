package org.abcalc.functions.statistical;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.ItemFlow.AGGREGATES;
import static org.abcalc.core.trait.KindKeeping.ALL;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.numbers;
import static org.abcalc.functions.support.Arguments.restNumbers;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.atLeast;
import static org.abcalc.functions.support.Domains.requireLength;
import static org.abcalc.functions.support.Reals.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.functions.support.Aggregates;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Means, spread and shape of numbers. */
final class SummaryFunctions {
    private static final int STEPS_PER_ITEM = 3;

    private SummaryFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "Count",
                                INTEGER,
                                "How many values of any kind there are, also in lists; or for how many items a lambda is true.")
                        .parameter(Aggregates.parameter())
                        .example("Count(1; (2; 3))", "3")
                        .example("Count((1; 2; 3); x => x > 1)", "2")
                        .body(traits().flow(ItemFlow.TALLIES)
                                .inStages(Aggregates.ofMatches("Count"))
                                .code(SummaryFunctions::count)),
                pure("Average/Avg/Mean", ANY, "The arithmetic mean of numbers or periods, or of a lambda over a list.")
                        .parameter(Aggregates.parameter())
                        .example("Average(1; 2; 6)", "3")
                        .example("Average((1; 3); x => x^2)", "5")
                        .body(traits().flow(AGGREGATES)
                                .keepsKindsItself()
                                .inStages(Aggregates.ofResults("Average"))
                                .code(Mean::of)),
                measure("GeoMean", "The geometric mean of positive numbers.", "GeoMean(2; 8)", "4")
                        .body(traits().keepsPercents(ALL).code(formula(SummaryFunctions::geometricMean))),
                measure("HarMean", "The harmonic mean of positive numbers.", "HarMean(40; 60)", "48")
                        .body(traits().keepsPercents(ALL).code(formula(SummaryFunctions::harmonicMean))),
                summary("Var/Var.S", "The variance of a sample.", "Var(1; 3; 5)", "4")
                        .body(ofSample(2, sample -> variance(sample, 1))),
                summary("VarP/Var.P", "The variance of a whole population.", "VarP(1; 5)", "4")
                        .body(ofSample(1, sample -> variance(sample, 0))),
                measure("StDev/StDev.S", "The standard deviation of a sample.", "StDev(1; 3; 5)", "2")
                        .body(traits().keepsPercents(ALL)
                                .code(ofSample(2, sample -> variance(sample, 1).sqrt()))),
                measure("StDevP/StDev.P", "The standard deviation of a whole population.", "StDevP(1; 5)", "2")
                        .body(traits().keepsPercents(ALL)
                                .code(ofSample(1, sample -> variance(sample, 0).sqrt()))),
                measure("AveDev", "The mean distance from the mean.", "AveDev(1; 2; 6)", "2")
                        .body(traits().keepsPercents(ALL)
                                .code(ofSample(
                                        1, sample -> sample.absoluteDeviation().over(sample.size())))),
                summary("DevSq", "The sum of the squared distances from the mean.", "DevSq(1; 2; 6)", "14")
                        .body(ofSample(1, Sample::squaredDeviation)),
                summary("SumSq", "The sum of the squares.", "SumSq(3; 4)", "25")
                        .body(ofSample(0, sample -> sample.sumOfPowers(2))),
                summary("Skew", "The skewness of a sample.", "Skew(1; 1; 1; 5)", "2")
                        .body(formula(SummaryFunctions::skewness)),
                summary("Skew.P", "The skewness of a whole population.", "Round(Skew.P(1; 1; 1; 5); 4)", "1.1547")
                        .body(formula(SummaryFunctions::populationSkewness)),
                summary("Kurt", "The excess kurtosis of a sample.", "Kurt(1; 2; 3; 4)", "-1.2")
                        .body(formula(SummaryFunctions::kurtosis)),
                pure("SumProduct", NUMBER, "The sum of the item-by-item products of lists of one length.")
                        .rest("lists", NUMBERS)
                        .example("SumProduct((1; 2); (10; 20))", "50")
                        .body(traits().keepsBlanks().code(formula(SummaryFunctions::sumOfProducts))));
    }

    /** Starts a function from any numbers to one. */
    private static FunctionDefinition.Builder summary(String names, String description, String example, String result) {
        return pure(names, NUMBER, description).rest("xs", NUMBERS).example(example, result);
    }

    /** Starts one whose result is in the unit of its arguments, and so may be a percent. */
    static FunctionDefinition.Builder measure(String names, String description, String example, String result) {
        return summary(names, description, example, result).returns(ANY);
    }

    /** Returns the arguments of such a function, if there are enough. */
    static List<Num> values(Call call, int least) {
        return atLeast(call, 0, least, restNumbers(call));
    }

    private static FunctionDefinition.Body ofSample(int least, Function<Sample, Real> statistic) {
        return formula((call, reals) -> statistic.apply(new Sample(reals, values(call, least))));
    }

    private static @Nullable Long count(Call call) {
        if (Aggregates.hasLambda(call) && !call.value(0).isNull()) {
            return (long) Aggregates.countMatches(call);
        }
        long count = 0;
        for (int i = 0; i < call.count() && !call.isLambda(i); i++) {
            long more = countIn(call, call.value(i));
            if (more < 0) {
                return null;
            }
            count += more;
        }
        return count;
    }

    /** Returns how many values are in one at any depth, or -1 if there is a null that is no blank. */
    private static long countIn(Call call, Value value) {
        if (value.kind() != Value.Kind.LIST) {
            boolean isNull =
                    value.isNull() || (call.settings().numbersFromText() && Values.isText(value) && value.size() == 0);
            return !isNull ? 1 : call.settings().nullsAsBlanks() ? 0 : -1;
        }
        long count = 0;
        for (Value item : value.asList()) {
            call.charge(item instanceof Num ? 1 : STEPS_PER_ITEM);
            long more = countIn(call, item);
            if (more < 0) {
                return more;
            }
            count += more;
        }
        return count;
    }

    private static Real variance(Sample sample, int lostDegrees) {
        return sample.squaredDeviation().over(sample.size() - lostDegrees);
    }

    private static Real geometricMean(Call call, Reals reals) {
        List<Num> values = positiveValues(call);
        Real product = reals.of(1);
        for (Num value : values) {
            product = product.times(reals.of(value));
        }
        return product.power(reals.of(values.size()).inverse());
    }

    private static Real harmonicMean(Call call, Reals reals) {
        List<Num> values = positiveValues(call);
        Real sum = reals.of(0);
        for (Num value : values) {
            sum = sum.plus(reals.of(value).inverse());
        }
        return reals.of(values.size()).over(sum);
    }

    private static List<Num> positiveValues(Call call) {
        List<Num> values = values(call, 1);
        if (values.stream().anyMatch(value -> value.signum() <= 0)) {
            throw Complaints.invalid(call, 0, Message.of("argument.not-all-positive"));
        }
        return values;
    }

    private static Real skewness(Call call, Reals reals) {
        Sample sample = new Sample(reals, values(call, 3));
        long n = sample.size();
        Real variance = spread(call, 0, sample).over(n - 1);
        return sample.deviationMoment(3)
                .over(variance.times(variance.sqrt()))
                .times(n)
                .over((n - 1) * (n - 2));
    }

    private static Real populationSkewness(Call call, Reals reals) {
        Sample sample = new Sample(reals, values(call, 3));
        Real variance = spread(call, 0, sample).over(sample.size());
        return sample.deviationMoment(3).over(variance.times(variance.sqrt())).over(sample.size());
    }

    private static Real kurtosis(Call call, Reals reals) {
        Sample sample = new Sample(reals, values(call, 4));
        long n = sample.size();
        Real ratio = sample.deviationMoment(4).over(spread(call, 0, sample).squared());
        return ratio.times(n * (n + 1)).minus(3 * (n - 1)).times(n - 1).over((n - 2) * (n - 3));
    }

    /** Returns the squared deviation of an argument, for dividing by it. */
    static Real spread(Call call, int index, Sample sample) {
        Real spread = sample.squaredDeviation();
        if (spread.signum() == 0) {
            throw Complaints.invalid(call, index, Message.of("statistics.no-spread"));
        }
        return spread;
    }

    private static Real sumOfProducts(Call call, Reals reals) {
        List<List<Num>> columns = new ArrayList<>();
        for (int i = 0; i < call.count(); i++) {
            columns.add(call.value(i) instanceof Num single ? List.of(single) : numbers(call, i));
            requireLength(call, i, columns.get(i).size(), columns.get(0).size());
        }
        return Sample.sumOfProducts(reals, columns);
    }
}
