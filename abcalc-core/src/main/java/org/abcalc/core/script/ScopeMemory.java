package org.abcalc.core.script;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.ScriptContext;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.internal.ScriptSession;
import org.jspecify.annotations.Nullable;

/**
 * What scripts leave in an engine scope beside plain Java objects: their functions, and the values that such an object
 * only approximates, as 0.19 does 19%. It is put into the scope only when there is something to keep.
 */
final class ScopeMemory {
    private static final String ATTRIBUTE = "org.abcalc.memory";

    /** Put before a script, this makes it declare its functions and do nothing else. */
    private static final String ONLY_DECLARE = "return null;\n";

    private record Assigned(Value value, @Nullable Object stored) {}

    private record Declaring(String text, Instant compiledAt) {}

    private final Map<String, Assigned> approximated = new HashMap<>();

    /** The scripts that declared functions, in order. A later one may need one whose functions were replaced since. */
    private final List<Declaring> declaring = new ArrayList<>();

    private final Set<String> functions = new HashSet<>();
    private final Set<String> namesInFunctions = new HashSet<>();
    private @Nullable Session session;
    private @Nullable Calculator calculator;

    static ScopeMemory of(ScriptContext context) {
        synchronized (Scopes.lock(context)) {
            return context.getAttribute(ATTRIBUTE, ScriptContext.ENGINE_SCOPE) instanceof ScopeMemory kept
                    ? kept
                    : new ScopeMemory();
        }
    }

    synchronized boolean hasFunctions() {
        return !functions.isEmpty();
    }

    synchronized boolean declares(String function) {
        return functions.contains(FormulaScript.key(function));
    }

    /** Returns the variables for a script that leaves nothing behind. */
    synchronized Map<String, @Nullable Object> variables(
            FormulaScript script, ScriptContext context, Map<String, ?> arguments) {
        Scopes scopes = new Scopes(context);
        Map<String, @Nullable Object> variables = find(script.names, scopes, arguments);
        // The script reads none of these, but a misspelt name may have meant one.
        scopes.namesBeside(keys(script.names)).forEach(name -> variables.put(name, null));
        return variables;
    }

    private Map<String, @Nullable Object> find(Set<String> names, Scopes scopes, Map<String, ?> arguments) {
        Map<String, @Nullable Object> variables = new HashMap<>();
        for (String name : names) {
            if (!arguments.containsKey(name)) {
                scopes.find(name, variables);
            }
        }
        variables.replaceAll(this::meant);
        variables.putAll(arguments);
        return variables;
    }

    private static Set<String> keys(Collection<String> names) {
        Set<String> keys = new HashSet<>();
        names.forEach(name -> keys.add(FormulaScript.key(name)));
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
    synchronized Value run(FormulaScript script, ScriptContext context, Map<String, ?> arguments) {
        Scopes scopes = new Scopes(context);
        Set<String> names = new LinkedHashSet<>(script.names);
        names.addAll(namesInFunctions);
        Set<String> keys = keys(names);
        Map<String, @Nullable Object> variables = find(names, scopes, arguments);
        Session running = sessionFor(script, keys, variables.keySet());
        variables.forEach(running::set);
        scopes.namesBeside(keys).forEach(name -> offer(running, name));
        Value result = evaluateAsOf(running, script.text, script.compiledAt);
        Map<String, Value> assigned = running instanceof ScriptSession own ? own.assigned() : running.variables();
        // As in a compiled expression, @ stays null.
        running.evaluate("null");
        if (!script.declared.isEmpty()) {
            remember(script);
        }
        assigned.forEach((name, value) -> store(scopes, name, value));
        if (hasFunctions() || !approximated.isEmpty()) {
            context.getBindings(ScriptContext.ENGINE_SCOPE).put(ATTRIBUTE, this);
        }
        return result;
    }

    private static Value evaluateAsOf(Session session, String text, Instant compiledAt) {
        return session instanceof ScriptSession own ? own.evaluateAsOf(text, compiledAt) : session.evaluate(text);
    }

    /** Of the runs of one text, the first and the last are enough to declare everything again. */
    private void remember(FormulaScript script) {
        List<String> texts = declaring.stream().map(Declaring::text).toList();
        int last = texts.lastIndexOf(script.text);
        if (last != texts.indexOf(script.text)) {
            declaring.remove(last);
        }
        declaring.add(new Declaring(script.text, script.compiledAt));
        functions.addAll(script.declared);
        namesInFunctions.addAll(script.names);
    }

    /** A session cannot forget a variable, so it is replaced if the script may read one that the host has not. */
    private Session sessionFor(FormulaScript script, Set<String> keysRead, Set<String> bound) {
        if (session != null
                && script.calculator.equals(calculator)
                && session.variables().keySet().stream()
                        .allMatch(name -> bound.contains(name) || !keysRead.contains(FormulaScript.key(name)))) {
            return session;
        }
        Session fresh = script.calculator.session();
        for (Declaring earlier : declaring) {
            evaluateAsOf(fresh, ONLY_DECLARE + earlier.text(), earlier.compiledAt());
        }
        session = fresh;
        calculator = script.calculator;
        return fresh;
    }

    /** Makes a name known that the script does not read, but that a misspelt one may have meant. */
    private static void offer(Session running, String name) {
        try {
            running.set(name, null);
        } catch (CalculatorException unusable) {
            // The script does not need it.
        }
    }

    private void store(Scopes scopes, String spelling, Value value) {
        Object object = value.toJava();
        String name = scopes.put(spelling, object);
        if (isPlain(value)) {
            approximated.remove(name);
        } else {
            approximated.put(name, new Assigned(value, object));
        }
    }

    private static boolean isPlain(Value value) {
        try {
            Value plain = Value.of(value.toJava());
            return value.equals(plain) && value.isExact() == plain.isExact();
        } catch (CalculatorException beyondDefaultLimits) {
            return false;
        }
    }
}
