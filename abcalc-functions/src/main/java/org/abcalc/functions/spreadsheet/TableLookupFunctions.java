package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.AbstractList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Domains;

/** The lookups that find a key at the edge of a table. A plain list is the one column or row that holds the keys. */
final class TableLookupFunctions {
    private TableLookupFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                declare(
                                "VLookup",
                                "column",
                                "The item in a column of the last row whose first item is not above x; if sorted is false, of"
                                        + " the first row where it equals x, with wildcards.")
                        .example("VLookup(15; ((0; \"low\"); (10; \"high\")); 2)", "\"high\"")
                        .body(inTable(true)),
                declare("HLookup", "row", "Like `VLookup`, but with the keys in the first row.")
                        .example("HLookup(\"b\"; ((\"a\"; \"b\"); (1; 2)); 2; false)", "2")
                        .body(inTable(false)),
                pure(
                                "Lookup",
                                ANY,
                                "The result beside the last of the rising keys that is not above x. A table alone has its keys"
                                        + " and results along its longer edges.")
                        .parameter("x", ANY)
                        .parameter("keys", LIST)
                        .optional("results", LIST)
                        .example("Lookup(15; (0; 10; 20); (1; 2; 3))", "2")
                        .body(traits().blankResultIsZero().code(unlessNull(TableLookupFunctions::alongEdge))));
    }

    private static FunctionDefinition.Builder declare(String name, String line, String description) {
        return pure(name, ANY, description)
                .parameter("x", ANY)
                .parameter("table", LIST)
                .parameter(line, ANY)
                .optional("sorted", ANY, true);
    }

    private static FunctionDefinition.Body inTable(boolean vertical) {
        return traits().blankResultIsZero().refusesEmptyEnd().code(unlessNull(call -> inTable(call, vertical)));
    }

    private static Value inTable(Call call, boolean vertical) {
        List<Value> table = call.asList(1);
        int line = Cells.position(call, 2) - 1;
        int lines = lineCount(table, vertical);
        if (line >= lines && !table.isEmpty()) {
            throw Complaints.invalid(call, 2, Message.of("lookup.beyond-end").with("count", lines));
        }
        boolean sorted = Cells.flag(call, 3);
        Lookup lookup = new Lookup(call, line(call, table, 0, vertical), !sorted);
        int found = sorted ? lookup.lastInOrder(1, Message.of("lookup.table-not-rising")) : lookup.equal();
        return item(call, line(call, table, line, vertical), lookup.required(found, vertical ? "VLookup" : "HLookup"));
    }

    private static Value alongEdge(Call call) {
        List<Value> table = call.asList(1);
        boolean vertical = lineCount(table, true) <= table.size();
        List<Value> keys = line(call, table, 0, vertical);
        List<Value> results =
                call.has(2) ? Cells.range(call, 2) : line(call, table, lineCount(table, vertical) - 1, vertical);
        Domains.requireLength(call, call.count() - 1, results.size(), keys.size());
        Lookup lookup = new Lookup(call, keys, false);
        return results.get(lookup.required(lookup.lastInOrder(1, Message.of("lookup.keys-not-rising")), "Lookup"));
    }

    private static int lineCount(List<Value> table, boolean vertical) {
        return !LookupFunctions.isTable(table) ? 1 : vertical ? table.get(0).size() : table.size();
    }

    /** Returns a column or a row. A column is read where it lies, since a search may end early. */
    private static List<Value> line(Call call, List<Value> table, int index, boolean vertical) {
        if (!LookupFunctions.isTable(table)) {
            return table;
        }
        if (!vertical) {
            return cellsOf(call, table.get(index));
        }
        return new AbstractList<>() {
            @Override
            public Value get(int row) {
                return item(call, cellsOf(call, table.get(row)), index);
            }

            @Override
            public int size() {
                return table.size();
            }
        };
    }

    private static List<Value> cellsOf(Call call, Value row) {
        if (row.kind() != Value.Kind.LIST) {
            throw Complaints.wrongType(call, 1, Message.of("lookup.row-not-list"), row);
        }
        return row.asList();
    }

    private static Value item(Call call, List<Value> cells, int index) {
        if (index < 0 || index >= cells.size()) {
            throw Complaints.invalid(call, 1, Message.of("lookup.uneven-rows"));
        }
        return cells.get(index);
    }
}
