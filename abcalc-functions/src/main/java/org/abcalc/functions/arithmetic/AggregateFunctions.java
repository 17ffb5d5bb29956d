package org.abcalc.functions.arithmetic;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.Intrinsic.GREATEST;
import static org.abcalc.core.trait.Intrinsic.LEAST;
import static org.abcalc.core.trait.Intrinsic.TOTAL;
import static org.abcalc.core.trait.ItemFlow.AGGREGATES;
import static org.abcalc.core.trait.KindKeeping.ALL;
import static org.abcalc.core.trait.ResultKind.NUMBER_FOR_NUMBERS;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Arguments.restNumbers;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import java.util.function.BinaryOperator;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.value.Percent;
import org.abcalc.functions.support.Aggregates;
import org.abcalc.functions.support.Arguments;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Functions that make one value of many. */
final class AggregateFunctions {
    private AggregateFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "Min",
                                ANY,
                                "The smallest of numbers, dates or periods, of lists of them, or of a lambda over a list.")
                        .parameter(Aggregates.parameter())
                        .example("Min(3; (1; 2))", "1")
                        .example("Min((1; 2); x => -x)", "-2")
                        .body(traits().fast(LEAST)
                                .inStages(Aggregates.ofResults("Min"))
                                .flow(AGGREGATES)
                                .gives(NUMBER_FOR_NUMBERS)
                                .code(call -> extreme(call, -1))),
                pure(
                                "Max",
                                ANY,
                                "The largest of numbers, dates or periods, of lists of them, or of a lambda over a list.")
                        .parameter(Aggregates.parameter())
                        .example("Max(3; (1; 2))", "3")
                        .example("Max((1; 2); x => -x)", "-1")
                        .body(traits().fast(GREATEST)
                                .inStages(Aggregates.ofResults("Max"))
                                .flow(AGGREGATES)
                                .gives(NUMBER_FOR_NUMBERS)
                                .code(call -> extreme(call, 1))),
                pure("Clamp", ANY, "The number, moved into a range if it is outside.")
                        .parameter("x", NUMBER)
                        .parameter("low", NUMBER)
                        .parameter("high", NUMBER)
                        .example("Clamp(12; 0; 10)", "10")
                        .body(traits().keepsPercents(ALL).code(AggregateFunctions::clamp)),
                pure("Sum", ANY, "The sum of numbers or periods, of lists of them, or of a lambda over a list.")
                        .parameter(Aggregates.parameter())
                        .example("Sum(1; (2; 3))", "6")
                        .example("Sum((2; 3); x => x^2)", "13")
                        .body(traits().fast(TOTAL)
                                .inStages(Aggregates.ofResults("Sum"))
                                .flow(AGGREGATES)
                                .gives(NUMBER_FOR_NUMBERS)
                                .code(AggregateFunctions::sum)),
                pure("Product", ANY, "The product of numbers.")
                        .rest("xs", NUMBERS)
                        .example("Product(2; (3; 4))", "24")
                        .body(traits().keepsPercents(ALL).code(AggregateFunctions::product)));
    }

    private static @Nullable Value extreme(Call call, int direction) {
        if (call.count() == 2
                && !call.isLambda(0)
                && !call.isLambda(1)
                && call.value(0) instanceof Num a
                && call.value(1) instanceof Num b) {
            return direction * Arithmetic.of(call).compare(b, a) > 0 ? b : a;
        }
        Arithmetic m = Arithmetic.of(call);
        Fold fold = new Fold(call, true, (best, next) -> {
            int order = next instanceof Num x && best instanceof Num y ? m.compare(x, y) : call.compare(next, best);
            return direction * order > 0 ? next : best;
        });
        Value result = fold.run();
        if (result == null && fold.hasBlank) {
            return Num.of(0);
        }
        if (result == null) {
            throw Complaints.invalid(call, 0, Message.of("argument.no-values"));
        }
        return result;
    }

    private static Value sum(Call call) {
        Arithmetic m = Arithmetic.of(call);
        Value total = new Fold(
                        call, false, (a, b) -> a instanceof Num x && b instanceof Num y ? m.add(x, y) : call.add(a, b))
                .run();
        return total == null ? Num.of(0) : total;
    }

    private static Num product(Call call) {
        Arithmetic m = Arithmetic.of(call);
        List<Num> factors = restNumbers(call);
        // In a spreadsheet, the product of empty cells is 0.
        Num product = Num.of(factors.isEmpty() && call.settings().nullsAsBlanks() ? 0 : 1);
        for (Num factor : factors) {
            product = m.multiply(product, factor);
        }
        return product;
    }

    private static Num clamp(Call call) {
        Arithmetic m = Arithmetic.of(call);
        Num x = number(call, 0);
        Num low = number(call, 1);
        Num high = number(call, 2);
        if (m.compare(low, high) > 0) {
            throw Complaints.invalid(call, 2, Message.of("argument.below-low"));
        }
        if (m.compare(x, low) < 0) {
            return low;
        }
        return m.compare(x, high) > 0 ? high : x;
    }

    /**
     * Combines the arguments and the items of lists among them, which must all be of one kind. Percents count as their
     * fractions, and give a percent if there is nothing else but literal zeros.
     */
    private static final class Fold {
        private static final int STEPS_PER_ITEM = 6;

        private final Call call;
        private final boolean takesDates;
        private final BinaryOperator<Value> combine;
        private @Nullable Value result;
        private @Nullable Value foundNull;
        private long percents;
        private long others;
        private boolean hasBlank;

        Fold(Call call, boolean takesDates, BinaryOperator<Value> combine) {
            this.call = call;
            this.takesDates = takesDates;
            this.combine = combine;
        }

        /** Returns the null value if there is one among the items, and Java's null if there are no items. */
        @Nullable
        Value run() {
            Aggregates.forEach(call, (value, index) -> take(index, value));
            if (foundNull != null) {
                return foundNull;
            }
            return KindKeeping.givesPercent(call, percents, others) && result instanceof Num fraction
                    ? Percent.ofFraction(fraction, Arithmetic.of(call))
                    : result;
        }

        private void take(int index, Value value) {
            if (value instanceof Num && result instanceof Num) {
                others++;
                result = combine.apply(result, value);
            } else {
                takeAny(index, value);
            }
        }

        private void takeAny(int index, Value value) {
            switch (value.kind()) {
                case NULL -> {
                    hasBlank = call.settings().nullsAsBlanks();
                    foundNull = hasBlank ? null : value;
                }
                case STRING, CHAR -> {
                    if (call.settings().numbersFromText()) {
                        take(index, Arguments.blaming(call, index, () -> Values.forNumber(call, value)));
                    } else {
                        add(index, value);
                    }
                }
                case LIST -> {
                    for (Value item : value.asList()) {
                        call.charge(item instanceof Num ? Costs.LISTED_NUMBER : STEPS_PER_ITEM);
                        take(index, item);
                    }
                }
                case PERCENT -> {
                    percents++;
                    add(index, Values.fraction(call, value));
                }
                default -> {
                    others++;
                    add(index, value);
                }
            }
        }

        private void add(int index, Value value) {
            Value.Kind kind = value.kind();
            if (kind != Value.Kind.NUMBER && kind != Value.Kind.PERIOD && !(takesDates && kind == Value.Kind.DATE)) {
                throw Complaints.wrongType(
                        call,
                        index,
                        takesDates
                                ? Message.of("argument.not-numbers-dates-or-periods")
                                : Message.of("argument.not-numbers-or-periods"),
                        value);
            }
            if (result != null && result.kind() != kind) {
                throw Complaints.wrongType(call, index, Message.of("argument.mixed-kinds"), value);
            }
            result = result == null ? value : combine.apply(result, value);
        }
    }
}
