package org.abcalc.core;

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
import org.abcalc.core.input.Inputs;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Environment;
import org.jspecify.annotations.Nullable;

/** The variables that are bound to an expression, and the names that a schema says the host has. Immutable. */
final class Bindings implements Inputs, Serializable {
    static final Bindings NONE = expecting(List.of());

    private static final long serialVersionUID = 1L;

    private final Map<String, Named> byKey;
    private final List<String> expected;

    /** A variable with its name as the host or the formula spelled it. */
    record Named(String name, Value value) implements Serializable {}

    private Bindings(Map<String, Named> byKey, List<String> expected) {
        this.byKey = byKey;
        this.expected = expected;
    }

    /** Returns no variables, for a host that is known to have these names. */
    static Bindings expecting(List<String> names) {
        return new Bindings(Map.of(), List.copyOf(names));
    }

    List<String> expected() {
        return expected;
    }

    Bindings with(String name, Value value) {
        Map<String, Named> more = new LinkedHashMap<>(byKey);
        put(more, new Named(name, value));
        return new Bindings(more, expected);
    }

    Bindings withAll(Map<String, Object> variables, Environment environment) {
        Map<String, Named> more = new LinkedHashMap<>(byKey);
        HostContext context = environment.newContext();
        variables.forEach((name, value) -> put(more, new Named(name, StandardEngine.copy(value, context))));
        return new Bindings(more, expected);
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
