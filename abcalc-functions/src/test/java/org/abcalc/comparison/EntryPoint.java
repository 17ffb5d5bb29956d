package org.abcalc.comparison;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Session;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** A way to give variables to a formula. */
enum EntryPoint {
    HASH_MAP,
    CALCULATOR,
    TREE_MAP,
    MAP_IGNORING_CASE,
    UNMODIFIABLE_MAP,
    CONCURRENT_MAP,
    OWN_MAP,
    VARIABLE_SOURCE,
    APPLY,
    WITH,
    SESSION;

    /** Evaluates the text. The compiled form is shared among a sample's evaluations, as in an application. */
    Value evaluate(Calculator calculator, String text, Supplier<Expression> compiled, Map<String, Object> row) {
        return switch (this) {
            case HASH_MAP -> compiled.get().evaluate(new HashMap<>(row));
            case CALCULATOR -> calculator.evaluate(text, new LinkedHashMap<>(row));
            case TREE_MAP -> compiled.get().evaluate(new TreeMap<>(row));
            case MAP_IGNORING_CASE -> compiled.get().evaluate(copy(row, new TreeMap<>(String.CASE_INSENSITIVE_ORDER)));
            case UNMODIFIABLE_MAP -> compiled.get().evaluate(Collections.unmodifiableMap(row));
            case CONCURRENT_MAP -> compiled.get().evaluate(copy(row, new ConcurrentHashMap<>()));
            case OWN_MAP -> compiled.get().evaluate(new WatchedData.OwnMap(row));
            case VARIABLE_SOURCE -> compiled.get().evaluate(name -> lookUp(row, name));
            case APPLY ->
                calculator
                        .compile(text, row.keySet().toArray(new String[0]))
                        .apply(row.values().toArray());
            case WITH -> withEveryOtherBound(compiled.get(), row);
            case SESSION -> inSession(calculator.session(), text, row);
        };
    }

    private static Map<String, Object> copy(Map<String, Object> row, Map<String, Object> target) {
        row.forEach((name, value) -> target.put(name, value == null ? Optional.empty() : value));
        return target;
    }

    static @Nullable Object lookUp(Map<String, Object> row, String name) {
        HostCalls.note(name);
        Object value = row.get(name);
        return value == null && row.containsKey(name) ? Value.of(null) : value;
    }

    private static Value withEveryOtherBound(Expression expression, Map<String, Object> row) {
        Expression bound = expression;
        Map<String, Object> rest = new HashMap<>(row);
        List<String> names = List.copyOf(row.keySet());
        for (int i = 0; i < names.size(); i += 2) {
            bound = bound.with(names.get(i), rest.remove(names.get(i)));
        }
        return bound.evaluate(rest);
    }

    private static Value inSession(Session session, String text, Map<String, Object> row) {
        row.forEach(session::set);
        return session.evaluate(text);
    }
}
