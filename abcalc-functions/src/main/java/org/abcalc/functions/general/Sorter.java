package org.abcalc.functions.general;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Allocations;
import org.jspecify.annotations.Nullable;

/**
 * A stable merge sort. The JDK's throws when an order is not transitive, and that of local and zoned dates around a
 * clock change is not.
 */
final class Sorter {
    private static final int STEPS_PER_COMPARISON = 12;

    private final Call call;
    private final List<Value> keys;
    private final int[] order;
    private final int[] spare;

    /** Whether the order came to depend on a null in a key that is a list. */
    private boolean metNull;

    private Sorter(Call call, List<Value> keys) {
        this.call = call;
        this.keys = keys;
        this.order = new int[Allocations.list(call, keys.size())];
        this.spare = new int[keys.size() / 2 + 1];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
    }

    /** The body of Sort. A null key has no place in an order, and makes the result null unless it is a blank. */
    static @Nullable List<Value> sort(Call call) {
        List<Value> items = ListFunctions.items(call, call.value(0));
        List<Value> keys = call.has(1) ? LambdaFunctions.mapped(call, items) : items;
        for (Value key : keys) {
            if (key.isNull() && !call.settings().nullsAsBlanks()) {
                return null;
            }
        }
        Sorter sorter = new Sorter(call, keys);
        sorter.sort(0, items.size());
        if (sorter.metNull) {
            return null;
        }
        List<Value> sorted = new ArrayList<>(items.size());
        for (int index : sorter.order) {
            sorted.add(items.get(index));
        }
        return sorted;
    }

    private void sort(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle);
        sort(middle, to);
        if (inOrder(order[middle - 1], order[middle])) {
            return;
        }
        int leftCount = middle - from;
        System.arraycopy(order, from, spare, 0, leftCount);
        int left = 0;
        int right = middle;
        for (int i = from; left < leftCount; i++) {
            order[i] = right == to || inOrder(spare[left], order[right]) ? spare[left++] : order[right++];
        }
    }

    private boolean inOrder(int first, int second) {
        call.charge(STEPS_PER_COMPARISON);
        try {
            return compare(keys.get(first), keys.get(second)) <= 0;
        } catch (CalculatorException e) {
            if (e.kind() != CalculatorException.Kind.TYPE) {
                throw e;
            }
            throw Complaints.wrongType(call, call.count() - 1, Message.of("argument.not-sortable"), keys.get(second));
        }
    }

    /** Lists are compared item by item, and one that runs out comes first. */
    private int compare(Value a, Value b) {
        if (a.kind() != Value.Kind.LIST || b.kind() != Value.Kind.LIST) {
            boolean isUnknown = (a.isNull() || b.isNull()) && !call.settings().nullsAsBlanks();
            metNull |= isUnknown;
            return isUnknown ? 0 : call.compare(a, b);
        }
        List<Value> first = a.asList();
        List<Value> second = b.asList();
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            call.charge(STEPS_PER_COMPARISON);
            int side = compare(first.get(i), second.get(i));
            if (side != 0) {
                return side;
            }
        }
        return Integer.compare(first.size(), second.size());
    }
}
