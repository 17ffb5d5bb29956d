package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.core.trait.ItemFlow.COMPARES;
import static org.abcalc.core.trait.ItemFlow.LOOKS_UP;
import static org.abcalc.core.trait.Search.FIRST_IN_SECOND;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.NotFound;
import org.jspecify.annotations.Nullable;

/** Finding items in lists. A list of lists is a table, row by row. */
final class LookupFunctions {
    private static final int BYTES_PER_TREE_ENTRY = 48;
    private static final int WILDCARDS = 2;

    private LookupFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Index", ANY, "The item at a position, or at a row and column of a list of rows; 0 means all.")
                        .parameter("list", LIST)
                        .parameter("row", ANY)
                        .optional("column", ANY)
                        .example("Index(((1; 2); (3; 4)); 2; 1)", "3")
                        .body(unlessNull(LookupFunctions::index)),
                pure(
                                "Match",
                                INTEGER,
                                "The position of x: with type 0 the first that equals it, with wildcards; with 1 the"
                                        + " last not above it in a rising list; with -1 the last not below it in a"
                                        + " falling one.")
                        .parameter("x", ANY)
                        .parameter("list", LIST)
                        .optional("type", ANY, 1)
                        .example("Match(25; (10; 20; 30))", "2")
                        .example("Match(\"b*\"; (\"Al\"; \"Bo\"); 0)", "2")
                        .body(traits().seeks(FIRST_IN_SECOND).code(unlessNull(LookupFunctions::match))),
                pure(
                                "XLookup",
                                ANY,
                                "The result beside the key that equals x. Mode -1 also takes the next smaller key, 1"
                                        + " the next larger, and 2 wildcards. A negative direction starts at the end.")
                        .parameter("x", ANY)
                        .parameter("keys", LIST)
                        .parameter("results", LIST)
                        .parameter(Parameter.of("fallback", ANY).lazy().optional())
                        .optional("mode", ANY, 0)
                        .optional("direction", ANY, 1)
                        .example("XLookup(\"b\"; (\"a\"; \"b\"); (10; 20))", "20")
                        .body(traits().flow(LOOKS_UP)
                                .seeks(FIRST_IN_SECOND)
                                .code(Cells.withNumbers(LookupFunctions::lookUp))),
                pure("XMatch", INTEGER, "The position of the key that `XLookup` finds.")
                        .parameter("x", ANY)
                        .parameter("keys", LIST)
                        .optional("mode", ANY, 0)
                        .optional("direction", ANY, 1)
                        .example("XMatch(25; (30; 10; 20); 1)", "1")
                        .body(traits().seeks(FIRST_IN_SECOND).code(unlessNull(LookupFunctions::matchByMode))),
                pure("Transpose", LIST, "The columns of a list of rows; a plain list stays as it is.")
                        .parameter("table", LIST)
                        .example("Transpose(((1; 2); (3; 4)))", "((1; 3); (2; 4))")
                        .body(call -> isTable(call.asList(0)) ? transposed(call, call.asList(0)) : call.value(0)),
                pure("Unique", LIST, "The items or rows without repeats, in any letter case; or those that occur once.")
                        .parameter("list", LIST)
                        .optional("byColumn", ANY, false)
                        .optional("onlyOnce", ANY, false)
                        .example("Unique((\"a\"; \"b\"; \"A\"))", "(\"a\"; \"b\")")
                        .body(traits().flow(COMPARES).code(unlessNull(LookupFunctions::unique))));
    }

    private static Object index(Call call) {
        List<Value> items = call.asList(0);
        int row = Cells.count(call, 1);
        if (!call.has(2)) {
            return part(call, 1, call.value(0), row);
        }
        int column = Cells.count(call, 2);
        if (!isTable(items)) {
            // A plain list serves as one column and as one row.
            if (row > 1 && column > 1) {
                throw Complaints.invalid(call, 2, Message.of("lookup.no-rows"));
            }
            return column > 1 ? part(call, 2, call.value(0), column) : part(call, 1, call.value(0), row);
        }
        if (row > 0) {
            return part(call, 2, row(call, part(call, 1, call.value(0), row)), column);
        }
        List<Value> cells = new ArrayList<>(Allocations.list(call, items.size()));
        for (Value item : items) {
            cells.add(Allocations.kept(call, item, part(call, 2, row(call, item), column)));
        }
        return cells;
    }

    static boolean isTable(List<Value> items) {
        return !items.isEmpty() && items.get(0).kind() == Value.Kind.LIST;
    }

    private static Value row(Call call, Value item) {
        if (item.kind() != Value.Kind.LIST) {
            throw Complaints.wrongType(call, 0, Message.of("lookup.row-not-list"), item);
        }
        return item;
    }

    private static Value part(Call call, int index, Value list, int position) {
        if (position > list.size()) {
            throw Complaints.invalid(
                    call, index, Message.of("lookup.beyond-end").with("count", list.size()));
        }
        return position == 0 ? list : list.asList().get(position - 1);
    }

    private static int match(Call call) {
        int type = Cells.number(call, 2).signum();
        Lookup lookup = new Lookup(call, call.asList(1), type == 0);
        Message disorder = type > 0 ? Message.of("lookup.not-rising") : Message.of("lookup.not-falling");
        return lookup.required(type == 0 ? lookup.equal() : lookup.lastInOrder(type, disorder), "Match") + 1;
    }

    private static int matchByMode(Call call) {
        int mode = mode(call, 2);
        int direction = direction(call, 3);
        Lookup lookup = new Lookup(call, call.asList(1), mode == WILDCARDS);
        return lookup.required(lookup.nearest(mode == WILDCARDS ? 0 : mode, direction), "XMatch") + 1;
    }

    private static int mode(Call call, int index) {
        int mode = Cells.whole(call, index);
        if (mode < -1 || mode > WILDCARDS) {
            throw Complaints.invalid(call, index, Message.of("lookup.bad-match-mode"));
        }
        return mode;
    }

    private static int direction(Call call, int index) {
        int direction = Cells.whole(call, index);
        if (direction == 0 || Math.abs(direction) > 2) {
            throw Complaints.invalid(call, index, Message.of("lookup.bad-search-mode"));
        }
        return direction;
    }

    private static @Nullable Value lookUp(Call call) {
        if (Cells.isUnknown(call, call.value(0))) {
            return null;
        }
        Domains.requireLength(call, 2, call.value(2).size(), call.value(1).size());
        int mode = mode(call, 4);
        int direction = direction(call, 5);
        Lookup lookup = new Lookup(call, call.asList(1), mode == WILDCARDS);
        int found = lookup.nearest(mode == WILDCARDS ? 0 : mode, direction);
        if (found >= 0) {
            return call.asList(2).get(found);
        }
        if (!call.has(3)) {
            throw NotFound.failure(Message.of("lookup.not-found").with("wanted", lookup.wanted()));
        }
        return call.value(3);
    }

    private static List<Value> unique(Call call) {
        List<Value> items = call.asList(0);
        boolean onlyOnce = Cells.flag(call, 2);
        if (!Cells.flag(call, 1) || !isTable(items)) {
            return withoutRepeats(call, call.value(0), items, onlyOnce);
        }
        return transposed(call, withoutRepeats(call, call.value(0), transposed(call, items), onlyOnce));
    }

    private static List<Value> withoutRepeats(Call call, Value source, List<Value> items, boolean onlyOnce) {
        // A tree, since a formula could choose values whose hash codes collide.
        Map<Value, Boolean> repeats = new TreeMap<>((a, b) -> CellOrder.compare(call, 0, a, b));
        List<Value> firsts = new ArrayList<>();
        for (Value item : items) {
            if (!repeats.merge(item, false, (before, again) -> true)) {
                Allocations.list(call, 1, BYTES_PER_TREE_ENTRY);
                firsts.add(Allocations.kept(call, source, item));
            }
        }
        if (onlyOnce) {
            firsts.removeIf(item -> repeats.getOrDefault(item, false));
        }
        return firsts;
    }

    private static List<Value> transposed(Call call, List<Value> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        for (Value row : rows) {
            call.charge(1);
            if (row(call, row).size() != width) {
                throw Complaints.invalid(call, 0, Message.of("lookup.uneven-rows"));
            }
        }
        List<Value> columns = new ArrayList<>(Allocations.list(call, width, BYTES_PER_TREE_ENTRY));
        Value empty = Value.of(List.of());
        for (int i = 0; i < width; i++) {
            Allocations.list(call, rows.size(), BYTES_PER_TREE_ENTRY);
            Value column = empty;
            for (Value row : rows) {
                column = call.append(column, row.asList().get(i));
            }
            columns.add(column);
        }
        return columns;
    }
}
