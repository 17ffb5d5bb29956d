package org.abcalc.functions.general;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.core.trait.Intrinsic.FILTERING;
import static org.abcalc.core.trait.Intrinsic.FOLDING;
import static org.abcalc.core.trait.Intrinsic.FOR_ALL;
import static org.abcalc.core.trait.Intrinsic.FOR_SOME;
import static org.abcalc.core.trait.Intrinsic.MAPPING;
import static org.abcalc.core.trait.ItemFlow.FILTERS;
import static org.abcalc.core.trait.ItemFlow.FOLDS;
import static org.abcalc.core.trait.ItemFlow.MAPS;
import static org.abcalc.core.trait.ItemFlow.TESTS;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Values;

/** Functions that run a lambda over a list. */
final class LambdaFunctions {
    private static final int STEPS_PER_ITEM = 3;

    private LambdaFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                overItems("Map", LIST, "What the lambda gives for each item.")
                        .example("Map((100; 200); p => p + 19%)", "(119; 238)")
                        .body(traits().fast(MAPPING).flow(MAPS).code(call -> mapped(call, call.asList(0)))),
                overItems("Filter", LIST, "The items for which the lambda is true.")
                        .example("Filter((1; 2; 3); x => x > 1)", "(2; 3)")
                        .body(traits().fast(FILTERING).flow(FILTERS).code(LambdaFunctions::filter)),
                overItems("Any", BOOLEAN, "Whether the lambda is true for some item; it stops at the first.")
                        .example("Any((1; 2; 3); x => x > 2)", "true")
                        .body(traits().fast(FOR_SOME).flow(TESTS).code(call -> finds(call, true))),
                overItems(
                                "All",
                                BOOLEAN,
                                "Whether the lambda is true for every item; it stops at the first that fails.")
                        .example("All((1; 2; 3); x => x > 2)", "false")
                        .body(traits().fast(FOR_ALL).flow(TESTS).code(call -> !finds(call, false))),
                pure("Reduce", ANY, "Folds a list from the left: the lambda takes the result so far and the next item.")
                        .parameter("list", LIST)
                        .parameter("start", ANY)
                        .lambda("f", 2)
                        .example("Reduce((1; 2; 3); 10; (sum; x) => sum + x)", "16")
                        .body(traits().fast(FOLDING).flow(FOLDS).code(LambdaFunctions::reduce)));
    }

    private static FunctionDefinition.Builder overItems(String name, ValueType result, String description) {
        return pure(name, result, description).parameter("list", LIST).lambda("f", 1);
    }

    /** Runs the lambda of argument 1 on each item. */
    static List<Value> mapped(Call call, List<Value> items) {
        List<Value> results = new ArrayList<>(Allocations.list(call, items.size()));
        for (Value item : items) {
            call.charge(STEPS_PER_ITEM);
            results.add(call.invoke(1, item));
        }
        return results;
    }

    private static List<Value> filter(Call call) {
        List<Value> kept = new ArrayList<>();
        for (Value item : call.asList(0)) {
            if (passes(call, item)) {
                Allocations.list(call, 1);
                kept.add(Allocations.kept(call, call.value(0), item));
            }
        }
        return kept;
    }

    private static boolean finds(Call call, boolean outcome) {
        for (Value item : call.asList(0)) {
            if (passes(call, item) == outcome) {
                return true;
            }
        }
        return false;
    }

    private static boolean passes(Call call, Value item) {
        call.charge(STEPS_PER_ITEM);
        return Values.holds(call, 1, call.invoke(1, item));
    }

    private static Value reduce(Call call) {
        Value result = call.value(1);
        for (Value item : call.asList(0)) {
            call.charge(STEPS_PER_ITEM);
            result = call.invoke(2, result, item);
        }
        return result;
    }
}
