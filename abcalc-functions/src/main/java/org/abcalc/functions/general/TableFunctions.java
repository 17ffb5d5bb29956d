package org.abcalc.functions.general;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.value.Sizes;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Picking, grouping and pairing the rows of a list. */
final class TableFunctions {
    private static final int STEPS_PER_ITEM = 3;
    private static final int BYTES_PER_LIST = 64;
    private static final int BYTES_PER_GROUP = 320;

    private TableFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                picking("First", "The first item, or the first for which the lambda is true; null if there is none.")
                        .example("First((1; 2; 3); x => x > 1)", "2")
                        .body(traits().flow(ItemFlow.PICKS).code(call -> pick(call, false))),
                picking("Last", "The last item, or the last for which the lambda is true; null if there is none.")
                        .example("Last((1; 2; 3))", "3")
                        .body(traits().flow(ItemFlow.PICKS).code(call -> pick(call, true))),
                pure(
                                "GroupBy",
                                LIST,
                                "A record of `key` and `items` for each key, in the order of their first appearance.")
                        .parameter("list", LIST)
                        .lambda("key", 1)
                        .example("GroupBy((1; 2; 3); x => x mod 2)", "({key: 1; items: (1; 3)}; {key: 0; items: (2;)})")
                        .body(traits().flow(ItemFlow.GROUPS).code(TableFunctions::groups)),
                pure("Scan", LIST, "The result of each step of a `Reduce`, without the start.")
                        .parameter("list", LIST)
                        .parameter("start", ANY)
                        .lambda("f", 2)
                        .example("Scan((1; 2; 3); 0; (sum; x) => sum + x)", "(1; 3; 6)")
                        .body(traits().flow(ItemFlow.SCANS).code(TableFunctions::scan)),
                pure("Zip", LIST, "For each position in lists of one length, the list of their items there.")
                        .parameter("list", LIST)
                        .rest("more", LIST)
                        .example("Zip((1; 2); (3; 4))", "((1; 3); (2; 4))")
                        .body(traits().flow(ItemFlow.ZIPS).code(TableFunctions::zip)));
    }

    private static FunctionDefinition.Builder picking(String name, String description) {
        return pure(name, ANY, description)
                .parameter("list", LIST)
                .parameter(Parameter.lambda("test", 1).optional());
    }

    private static @Nullable Value pick(Call call, boolean fromEnd) {
        List<Value> items = call.asList(0);
        for (int step = 0; step < items.size(); step++) {
            call.charge(STEPS_PER_ITEM);
            Value item = items.get(fromEnd ? items.size() - 1 - step : step);
            if (!call.has(1) || Values.holds(call, 1, call.invoke(1, item))) {
                return item;
            }
        }
        return null;
    }

    private static List<Map<String, Object>> groups(Call call) {
        List<Value> items = ListFunctions.items(call, call.value(0));
        DistinctItems keys = new DistinctItems(call, items.size());
        List<List<Value>> members = new ArrayList<>();
        List<Map<String, Object>> groups = new ArrayList<>();
        for (Value item : items) {
            Value key = call.invoke(1, item);
            call.chargeFor(key);
            int position = keys.positionOf(key);
            if (position == groups.size()) {
                Allocations.list(call, 1, BYTES_PER_GROUP);
                members.add(new ArrayList<>(1));
                Map<String, Object> group = new LinkedHashMap<>();
                group.put("key", key);
                group.put("items", members.get(position));
                groups.add(group);
            }
            members.get(position).add(item);
        }
        return groups;
    }

    private static List<Value> scan(Call call) {
        List<Value> items = call.asList(0);
        List<Value> steps = new ArrayList<>(Allocations.list(call, items.size()));
        Value result = call.value(1);
        for (Value item : items) {
            call.charge(STEPS_PER_ITEM);
            // The engine stops counting a result once it is passed to the lambda again.
            call.reserve(Sizes.of(result));
            result = call.invoke(2, result, item);
            steps.add(result);
        }
        return steps;
    }

    private static List<List<Value>> zip(Call call) {
        int size = call.value(0).size();
        for (int i = 1; i < call.count(); i++) {
            Domains.requireLength(call, i, call.value(i).size(), size);
        }
        List<List<Value>> rows = new ArrayList<>(Allocations.list(call, size, BYTES_PER_LIST));
        Allocations.list(call, (long) size * call.count());
        for (int at = 0; at < size; at++) {
            rows.add(new ArrayList<>(call.count()));
        }
        for (int i = 0; i < call.count(); i++) {
            int at = 0;
            for (Value item : call.asList(i)) {
                call.charge(STEPS_PER_ITEM);
                rows.get(at++).add(Allocations.kept(call, call.value(i), item));
            }
        }
        return rows;
    }
}
