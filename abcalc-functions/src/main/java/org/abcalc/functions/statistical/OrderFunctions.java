package org.abcalc.functions.statistical;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.KindKeeping.ALL;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Arguments.numbers;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.atLeast;
import static org.abcalc.functions.support.Domains.between;
import static org.abcalc.functions.support.Domains.checked;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Fraction;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.WholeNumbers;

/** Statistics that depend on the order of the numbers by size. */
final class OrderFunctions {
    private static final int STEPS_PER_COMPARISON = 8;
    private static final int BYTES_PER_ITEM = 12;
    private static final int QUARTERS = 4;

    private OrderFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                SummaryFunctions.measure(
                                "Median",
                                "The middle number, or the mean of the middle two.",
                                "Median(3; 1; 4; 2)",
                                "2.5")
                        .body(traits().keepsPercents(ALL)
                                .code(call -> quantile(call, SummaryFunctions.values(call, 1), Num.of(1), 2))),
                SummaryFunctions.measure(
                                "Mode/Mode.Sngl",
                                "The most frequent number; of several, the first.",
                                "Mode(1; 2; 2; 3)",
                                "2")
                        .body(traits().keepsPercents(ALL)
                                .code(call -> modes(call, 1).get(0))),
                ofList(
                                "Percentile/Percentile.Inc",
                                "The number at a fraction k of the way from smallest to largest, interpolated.")
                        .parameter("k", NUMBER)
                        .example("Percentile((1; 2; 3; 4); 25%)", "1.75")
                        .body(traits().keepsPercents(1)
                                .code(call -> quantile(call, atLeast(call, 0, 1), between(call, 1, 0, 1), 1))),
                ofList(
                                "Quartile/Quartile.Inc",
                                "The number at so many quarters of the way from smallest to largest, interpolated.")
                        .parameter("quart", INTEGER)
                        .example("Quartile((1; 2; 3; 4); 3)", "3.25")
                        .body(traits().keepsPercents(1)
                                .code(call ->
                                        quantile(call, atLeast(call, 0, 1), between(call, 1, 0, QUARTERS), QUARTERS))),
                ofList(
                                "Percentile.Exc",
                                "Like `Percentile`, but the smallest of n numbers is at 1/(n + 1), and the largest at n/(n + 1).")
                        .parameter("k", NUMBER)
                        .example("Percentile.Exc((1; 2; 3; 4); 25%)", "1.25")
                        .body(traits().keepsPercents(1).code(call -> exclusiveQuantile(call, 1))),
                ofList("Quartile.Exc", "`Percentile.Exc` at so many quarters.")
                        .parameter("quart", INTEGER)
                        .example("Quartile.Exc((1; 2; 3; 4); 3)", "3.75")
                        .body(traits().keepsPercents(1).code(call -> exclusiveQuantile(call, QUARTERS))),
                ofList("Large", "The k-th largest number, counted from 1.")
                        .parameter("k", INTEGER)
                        .example("Large((30; 10; 40); 2)", "30")
                        .body(traits().keepsPercents(1).code(call -> kth(call, true))),
                ofList("Small", "The k-th smallest number, counted from 1.")
                        .parameter("k", INTEGER)
                        .example("Small((30; 10; 40); 1)", "10")
                        .body(traits().keepsPercents(1).code(call -> kth(call, false))),
                pure(
                                "Rank/Rank.Eq",
                                INTEGER,
                                "The place of a number in a list, from 1 for the largest; ties share the best.")
                        .parameter("x", NUMBER)
                        .parameter("list", NUMBERS)
                        .optional("ascending", BOOLEAN, false)
                        .example("Rank(30; (30; 10; 40))", "2")
                        .body(call -> rank(call, false)),
                pure("Rank.Avg", NUMBER, "Like `Rank`, but ties share the mean of their places.")
                        .parameter("x", NUMBER)
                        .parameter("list", NUMBERS)
                        .optional("ascending", BOOLEAN, false)
                        .example("Rank.Avg(30; (30; 30; 40))", "2.5")
                        .body(call -> rank(call, true)),
                pure("Mode.Mult", LIST, "All of the most frequent numbers, in the order of their first appearance.")
                        .rest("xs", NUMBERS)
                        .example("Mode.Mult(3; 1; 1; 2; 3)", "(3; 1)")
                        .body(call -> modes(call, Integer.MAX_VALUE)));
    }

    private static FunctionDefinition.Builder ofList(String name, String description) {
        return pure(name, ANY, description).parameter("list", NUMBERS);
    }

    /** The number at {@code parts / whole} of the way through the values. */
    private static Num quantile(Call call, List<Num> values, Num parts, int whole) {
        List<Num> sorted = sorted(call, values);
        Fraction share = Fraction.of(parts, call);
        BigInteger gap = share.bottom().multiply(BigInteger.valueOf(whole));
        BigInteger[] position =
                WholeNumbers.divide(share.top().multiply(BigInteger.valueOf(sorted.size() - 1L)), gap, call);
        int index = position[0].intValue();
        if (position[1].signum() == 0 && parts.isExact()) {
            return sorted.get(index);
        }
        return Reals.evaluate(call, reals -> {
            reals.noteInput(parts);
            Real below = reals.of(sorted.get(index));
            Real above = reals.of(sorted.get(index + position[1].signum()));
            return below.plus(above.minus(below).times(reals.of(position[1])).over(reals.of(gap)));
        });
    }

    private static Num exclusiveQuantile(Call call, int whole) {
        Arithmetic m = Arithmetic.of(call);
        List<Num> values = atLeast(call, 0, 1);
        Num place = m.divide(m.multiply(number(call, 1), Num.of(values.size() + 1L)), Num.of(whole));
        checked(
                call,
                1,
                m.compare(place, Num.of(1)) >= 0 && m.compare(place, Num.of(values.size())) <= 0,
                Message.of("statistics.beyond-sample"));
        return quantile(call, values, m.subtract(place, Num.of(1)), Math.max(values.size() - 1, 1));
    }

    private static Num kth(Call call, boolean fromLargest) {
        List<Num> values = atLeast(call, 0, 1);
        int k = between(call, 1, 1, values.size()).asInt();
        return sorted(call, values).get(fromLargest ? values.size() - k : k - 1);
    }

    private static List<Num> modes(Call call, int most) {
        List<Num> values = SummaryFunctions.values(call, 1);
        List<Num> sorted = sorted(call, values);
        Comparator<Num> order = order(call);
        List<Num> modes = new ArrayList<>();
        int longest = 2;
        int run = 1;
        for (int i = 1; i < sorted.size(); i++) {
            run = order.compare(sorted.get(i - 1), sorted.get(i)) == 0 ? run + 1 : 1;
            if (run > longest) {
                longest = run;
                modes.clear();
            }
            if (run == longest) {
                modes.add(sorted.get(i));
            }
        }
        if (modes.isEmpty()) {
            throw Complaints.invalid(call, 0, Message.of("statistics.no-mode"));
        }
        List<Num> inOrder = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = 0; i < values.size() && inOrder.size() < Math.min(most, modes.size()); i++) {
            int at = Collections.binarySearch(modes, values.get(i), order);
            if (at >= 0 && !taken.get(at)) {
                taken.set(at);
                inOrder.add(values.get(i));
            }
        }
        return inOrder;
    }

    private static Num rank(Call call, boolean averages) {
        Num x = number(call, 0);
        Comparator<Num> order = call.asBoolean(2) ? order(call) : order(call).reversed();
        long ahead = 0;
        long ties = 0;
        for (Num value : numbers(call, 1)) {
            int side = order.compare(value, x);
            ahead += side < 0 ? 1 : 0;
            ties += side == 0 ? 1 : 0;
        }
        checked(call, 0, ties > 0, Message.of("statistics.not-in-list"));
        return averages ? Arithmetic.of(call).divide(Num.of(2 * ahead + ties + 1), Num.of(2)) : Num.of(ahead + 1);
    }

    private static List<Num> sorted(Call call, List<Num> values) {
        call.reserve((long) BYTES_PER_ITEM * values.size());
        List<Num> sorted = new ArrayList<>(values);
        sorted.sort(order(call));
        return sorted;
    }

    private static Comparator<Num> order(Call call) {
        Arithmetic m = Arithmetic.of(call);
        return (a, b) -> {
            call.charge(STEPS_PER_COMPARISON);
            return m.compare(a, b);
        };
    }
}
