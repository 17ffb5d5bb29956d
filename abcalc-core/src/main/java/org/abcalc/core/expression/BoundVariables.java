package org.abcalc.core.expression;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.Budget;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** The variables that are bound to an expression, and the names that a schema says the host has. Immutable. */
final class BoundVariables implements Inputs, Serializable {
    static final BoundVariables NONE = expecting(List.of());

    private static final long serialVersionUID = 1L;

    private final Map<String, Named> byKey;
    private final List<String> expected;

    /** A variable with its name as the host spelled it. */
    private record Named(String name, Value value) implements Serializable {}

    private BoundVariables(Map<String, Named> byKey, List<String> expected) {
        this.byKey = byKey;
        this.expected = expected;
    }

    /** Returns no variables, for a host that is known to have these names. */
    static BoundVariables expecting(List<String> names) {
        return new BoundVariables(Map.of(), List.copyOf(names));
    }

    /** Returns the names that a schema says the host has. */
    List<String> expected() {
        return expected;
    }

    /** Returns these variables and copies of some more. */
    BoundVariables with(Map<String, ?> variables, HostContext context) {
        Map<String, Named> more = new LinkedHashMap<>(byKey);
        variables.forEach((name, value) -> put(more, new Named(name, HostValues.copy(value, context))));
        return new BoundVariables(more, expected);
    }

    /** Files a variable under its {@linkplain HostNames#identity identity}. */
    private static void put(Map<String, Named> variables, Named variable) {
        String key = Names.key(variable.name());
        Named first = variables.get(key);
        boolean isTwin = first != null && !first.name().equals(variable.name());
        variables.put(isTwin ? HostNames.ofLaterTwin(key, variable.name()) : key, variable);
    }

    @Override
    public List<String> names() {
        return byKey.isEmpty()
                ? List.of()
                : byKey.values().stream().map(Named::name).toList();
    }

    boolean isEmpty() {
        return byKey.isEmpty();
    }

    Set<String> keys() {
        return byKey.keySet();
    }

    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        Named bound = byKey.get(variable.key());
        return bound == null ? null : bound.value();
    }

    @Override
    public Inputs then(Inputs others) {
        return isEmpty() ? others : Inputs.super.then(others);
    }
}
