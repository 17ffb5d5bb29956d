package org.abcalc.functions.general;

import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.RECORD;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.value.RecordValue;
import org.abcalc.functions.support.Allocations;

/** Functions on records. */
final class RecordFunctions {
    private static final int BYTES_PER_STRING = 80;

    private RecordFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Keys", LIST, "The names of a record's fields, in order.")
                        .parameter("record", RECORD)
                        .example("Keys({price: 5; qty: 2})", "(\"price\"; \"qty\")")
                        .body(RecordFunctions::keys),
                pure("Values", LIST, "The values of a record's fields, in order.")
                        .parameter("record", RECORD)
                        .example("Values({price: 5; qty: 2})", "(5; 2)")
                        .body(traits().flow(ItemFlow.LISTS_VALUES).code(RecordFunctions::values)));
    }

    private static List<String> keys(Call call) {
        List<String> keys = new ArrayList<>();
        for (String name : ((RecordValue) call.value(0)).names()) {
            Allocations.list(call, 1, BYTES_PER_STRING);
            Allocations.text(call, name.length());
            keys.add(name);
        }
        return keys;
    }

    private static List<Value> values(Call call) {
        Value record = call.value(0);
        Allocations.list(call, record.size(), RecordValue.FIELD_BYTES);
        List<Value> values = new ArrayList<>();
        for (Value value : record.asMap().values()) {
            values.add(Allocations.kept(call, record, value));
        }
        return values;
    }
}
