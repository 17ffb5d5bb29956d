package org.abcalc.core.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The bindings of a context, for one run of a script. They are asked by name, since some cannot be listed and compute
 * their values. Only for a name that they lack are their keys searched for another letter case.
 */
final class Scopes {
    private final ScriptContext context;
    private final Map<Integer, Map<String, List<String>>> listed = new HashMap<>();

    Scopes(ScriptContext context) {
        this.context = context;
    }

    /** Returns what threads hold while they use a context, as a host's bindings need not be thread-safe. */
    static Object lock(ScriptContext context) {
        return Objects.requireNonNullElse(context.getBindings(ScriptContext.ENGINE_SCOPE), context);
    }

    static @Nullable Object attribute(ScriptContext context, String name) {
        synchronized (lock(context)) {
            return context.getAttribute(name);
        }
    }

    /** Puts what a name may stand for into a map, under the host's spelling. A nearer scope hides a farther one. */
    void find(String name, Map<String, @Nullable Object> found) {
        for (int scope : context.getScopes()) {
            Bindings bindings = context.getBindings(scope);
            if (bindings == null) {
                continue;
            }
            Object object = bindings.get(name);
            if (object != null || bindings.containsKey(name)) {
                found.put(name, object);
                return;
            }
            List<String> spellings = spellings(scope, name);
            if (!spellings.isEmpty()) {
                spellings.forEach(spelling -> found.put(spelling, bindings.get(spelling)));
                return;
            }
        }
    }

    /** Returns the names that were seen in the search for a missing one, but for those with these keys. */
    List<String> namesBeside(Set<String> keys) {
        Set<String> seen = new HashSet<>(keys);
        List<String> names = new ArrayList<>();
        for (Map<String, List<String>> scope : listed.values()) {
            scope.forEach((key, spellings) -> {
                if (seen.add(key)) {
                    names.add(spellings.get(0));
                }
            });
        }
        return names;
    }

    /** Assigns in the engine scope, and returns the name as the host spells it. */
    String put(String name, @Nullable Object object) {
        Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
        List<String> spellings = bindings.containsKey(name) ? List.of() : spellings(ScriptContext.ENGINE_SCOPE, name);
        String spelling = spellings.isEmpty() ? name : spellings.get(0);
        bindings.put(spelling, object);
        return spelling;
    }

    private List<String> spellings(int scope, String name) {
        return listed.computeIfAbsent(scope, this::namesByKey).getOrDefault(FormulaScript.key(name), List.of());
    }

    private Map<String, List<String>> namesByKey(int scope) {
        Map<String, List<String>> names = new HashMap<>();
        try {
            // A copy, which a synchronized map makes in one step.
            for (String name : new ArrayList<>(context.getBindings(scope).keySet())) {
                names.computeIfAbsent(FormulaScript.key(name), key -> new ArrayList<>(1))
                        .add(name);
            }
            return names;
        } catch (RuntimeException cannotBeListed) {
            return Map.of();
        }
    }
}
