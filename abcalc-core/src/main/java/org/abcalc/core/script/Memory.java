package org.abcalc.core.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Session;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * What scripts leave in an engine scope beside plain Java objects: their functions, and the values that such an object
 * only approximates, as 0.19 does 19%. It is put into the scope only when there is something to keep.
 */
final class Memory {
    private static final String ATTRIBUTE = "org.abcalc.memory";

    /** Put before a script, this makes it declare its functions and do nothing else. */
    private static final String ONLY_DECLARE = "return null;\n";

    private record Assigned(Value value, @Nullable Object stored) {}

    private final Map<String, Assigned> approximated = new ConcurrentHashMap<>();

    /** The scripts that declared functions, in order. A later one may need one whose functions were replaced since. */
    private final List<String> declaring = new ArrayList<>();

    private final Set<String> functions = new HashSet<>();
    private final Set<String> namesInFunctions = new HashSet<>();
    private @Nullable Session session;
    private @Nullable Calculator calculator;

    static Memory of(ScriptContext context) {
        return context.getAttribute(ATTRIBUTE, ScriptContext.ENGINE_SCOPE) instanceof Memory kept ? kept : new Memory();
    }

    synchronized boolean hasFunctions() {
        return !functions.isEmpty();
    }

    synchronized boolean declares(String function) {
        return functions.contains(Formula.key(function));
    }

    /** Returns the arguments and the variables of all scopes, a nearer scope hiding a farther one. */
    Map<String, @Nullable Object> variables(ScriptContext context, Map<String, ?> arguments) {
        Map<String, @Nullable Object> variables = new HashMap<>(arguments);
        for (int scope : context.getScopes()) {
            Bindings bindings = context.getBindings(scope);
            if (bindings != null && !bindings.isEmpty()) {
                Set<String> hidden = keys(variables.keySet());
                bindings.forEach((name, object) -> {
                    if (hidden.isEmpty() || !hidden.contains(Formula.key(name))) {
                        variables.put(name, meant(name, object));
                    }
                });
            }
        }
        return variables;
    }

    private static Set<String> keys(Set<String> names) {
        Set<String> keys = new HashSet<>();
        names.forEach(name -> keys.add(Formula.key(name)));
        return keys;
    }

    /** Returns the value that a script assigned, unless the host has replaced or changed its object since. */
    private @Nullable Object meant(String name, @Nullable Object object) {
        Assigned assigned = approximated.get(name);
        boolean isUntouched = assigned != null
                && assigned.stored() == object
                && Objects.equals(object, assigned.value().toJava());
        return assigned != null && isUntouched ? assigned.value() : object;
    }

    /** Runs a script, and stores what it assigned and declared in the engine scope. */
    synchronized Value run(Formula formula, ScriptContext context, Map<String, ?> arguments) {
        Map<String, @Nullable Object> variables = variables(context, arguments);
        Session running = sessionFor(formula, keys(variables.keySet()));
        supply(running, formula, variables);
        Map<String, Value> before = running.variables();
        Value result = running.evaluate(formula.text);
        // As in a compiled expression, @ stays null.
        running.evaluate("null");
        if (!formula.declared.isEmpty()) {
            remember(formula);
        }
        Bindings scope = context.getBindings(ScriptContext.ENGINE_SCOPE);
        running.variables().forEach((name, value) -> {
            if (!isSame(value, before.get(name))) {
                store(scope, name, value);
            }
        });
        if (hasFunctions() || !approximated.isEmpty()) {
            scope.put(ATTRIBUTE, this);
        }
        return result;
    }

    /** Of the runs of one text, the first and the last are enough to declare everything again. */
    private void remember(Formula formula) {
        int last = declaring.lastIndexOf(formula.text);
        if (last != declaring.indexOf(formula.text)) {
            declaring.remove(last);
        }
        declaring.add(formula.text);
        functions.addAll(formula.declared);
        namesInFunctions.addAll(formula.names);
    }

    private boolean mayRead(Formula formula, String key) {
        return formula.names.contains(key) || namesInFunctions.contains(key);
    }

    /** A session cannot forget a variable, so it is replaced if the script may read one that the host has removed. */
    private Session sessionFor(Formula formula, Set<String> bound) {
        if (session != null
                && formula.calculator.equals(calculator)
                && keys(session.variables().keySet()).stream()
                        .allMatch(key -> bound.contains(key) || !mayRead(formula, key))) {
            return session;
        }
        Session fresh = formula.calculator.session();
        for (String script : declaring) {
            fresh.evaluate(ONLY_DECLARE + script);
        }
        session = fresh;
        calculator = formula.calculator;
        return fresh;
    }

    private void supply(Session running, Formula formula, Map<String, @Nullable Object> variables) {
        Set<String> supplied = new HashSet<>();
        variables.forEach((name, object) -> {
            String key = Formula.key(name);
            if (!mayRead(formula, key)) {
                offer(running, name, object);
            } else if (supplied.add(key)) {
                running.set(name, object);
            } else {
                throw new CalculatorException(
                        CalculatorException.Kind.NAME,
                        "Two variables named '" + name + "' differ only in letter case. Rename one.");
            }
        });
    }

    /** A number that the script does not name may still be what a misspelt name, or money such as R5, stands for. */
    private static void offer(Session running, String name, @Nullable Object object) {
        try {
            if (object instanceof Number) {
                running.set(name, object);
            }
        } catch (CalculatorException unusable) {
            // The script does not need it.
        }
    }

    private static boolean isSame(Value value, @Nullable Value other) {
        return other != null && value.equals(other) && value.isExact() == other.isExact();
    }

    private void store(Bindings scope, String spelling, Value value) {
        String name = scope.containsKey(spelling)
                ? spelling
                : scope.keySet().stream()
                        .filter(spelling::equalsIgnoreCase)
                        .findFirst()
                        .orElse(spelling);
        Object object = value.toJava();
        scope.put(name, object);
        if (isPlain(value)) {
            approximated.remove(name);
        } else {
            approximated.put(name, new Assigned(value, object));
        }
    }

    private static boolean isPlain(Value value) {
        try {
            return isSame(value, Value.of(value.toJava()));
        } catch (CalculatorException beyondDefaultLimits) {
            return false;
        }
    }
}
