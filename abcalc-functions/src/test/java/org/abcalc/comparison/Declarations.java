package org.abcalc.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Schema;
import org.abcalc.Value;

/** Describes a row of variables, as a host does before it checks a formula. */
final class Declarations {
    private Declarations() {}

    static Map<String, Value.Kind> kinds(Map<String, Object> row) {
        Map<String, Value.Kind> kinds = new LinkedHashMap<>();
        row.forEach((name, value) -> kinds.put(name, kind(value)));
        return kinds;
    }

    static Schema schema(Object value) {
        if (value instanceof Map<?, ?> fields) {
            Schema.Builder record = Schema.builder();
            fields.forEach((name, field) -> record.field((String) name, schema(field)));
            return record.build();
        }
        if (value instanceof List<?> items && !items.isEmpty()) {
            return Schema.listOf(schema(items.get(0)));
        }
        return value instanceof Record || value instanceof WatchedData.Account
                ? Schema.of(value.getClass())
                : Schema.of(kind(value));
    }

    private static Value.Kind kind(Object value) {
        if (value instanceof Map || value instanceof WatchedData.Account) {
            return Value.Kind.RECORD;
        }
        try {
            return value instanceof WatchedData.Money
                    ? Value.Kind.NUMBER
                    : Value.of(value).kind();
        } catch (CalculatorException noValue) {
            return Value.Kind.NULL;
        }
    }
}
