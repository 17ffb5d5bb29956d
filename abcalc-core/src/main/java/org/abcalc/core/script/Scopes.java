package org.abcalc.core.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.abcalc.core.name.Names;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The bindings of a context, for one run of a script. A nearer scope hides a farther one. Bindings are asked by name, since
 * some cannot be listed and compute their values. Only for a name that they lack are their keys searched for another
 * letter case.
 */
final class Scopes {
    private final ScriptContext context;
    final Object lock;
    private final List<Spellings> scopes = new ArrayList<>(2);

    /** What the engine scope held when the run began, for the names that another script has assigned since. */
    private final Map<String, @Nullable Object> oldValues = new HashMap<>();

    final ScopeMemory memory;

    /** The object of a binding, with the null value for null. */
    record Found(Object object, boolean isInEngineScope) {}

    /** The caller holds the {@link #lock}. */
    Scopes(ScriptContext context) {
        this.context = context;
        this.lock = lock(context);
        this.memory = ScopeMemory.of(context);
        for (int scope : context.getScopes()) {
            Bindings bindings = context.getBindings(scope);
            if (bindings != null) {
                scopes.add(new Spellings(bindings));
            }
        }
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

    Bindings engineScope() {
        return context.getBindings(ScriptContext.ENGINE_SCOPE);
    }

    /** Returns the binding of a name in any letter case, if there is one. Fails if there are two, and neither is exact. */
    @Nullable
    Found find(String name) {
        synchronized (lock) {
            for (Spellings scope : scopes) {
                Object object = read(scope.bindings, name);
                if (object == null) {
                    String spelling = onlyOne(name, scope.otherThan(name));
                    object = spelling == null ? null : read(scope.bindings, spelling);
                }
                if (object != null) {
                    return new Found(object, isEngineScope(scope.bindings));
                }
            }
            return null;
        }
    }

    private @Nullable Object read(Bindings bindings, String name) {
        if (isEngineScope(bindings) && oldValues.containsKey(name)) {
            return oldValues.get(name);
        }
        Object object = bindings.get(name);
        if (object == null) {
            return bindings.containsKey(name) ? Null.VALUE : null;
        }
        return memory.exact(name, object);
    }

    @SuppressWarnings("ReferenceEquality") // Two scopes may have equal contents.
    private boolean isEngineScope(Object bindings) {
        return bindings == lock;
    }

    /** Lets this run go on seeing a variable as it is now, though another is about to assign it under their lock. */
    void keepOldValue(Scopes writer, String name) {
        if (isEngineScope(writer.lock)) {
            oldValues.put(name, read(writer.engineScope(), name));
        }
    }

    /** Returns a name as the nearest scope that has it spells it, without reading it. The caller holds the lock. */
    @Nullable
    String spellingOf(String name) {
        for (Spellings scope : scopes) {
            String spelling = scope.bindings.containsKey(name) ? name : onlyOne(name, scope.otherThan(name));
            if (spelling != null) {
                return spelling;
            }
        }
        return null;
    }

    private static @Nullable String onlyOne(String name, List<String> spellings) {
        if (spellings.size() > 1) {
            throw Names.ambiguous(name, spellings.get(0), spellings.get(1));
        }
        return spellings.isEmpty() ? null : spellings.get(0);
    }

    /** Returns the host's spellings of those of some names that it has. The caller holds the lock. */
    List<String> spellingsAmong(List<String> names) {
        Set<String> found = new LinkedHashSet<>();
        Set<String> keys = new HashSet<>();
        for (String name : names) {
            for (Spellings scope : scopes) {
                List<String> spellings = scope.has(name) ? List.of(name) : scope.otherThan(name);
                if (!spellings.isEmpty()) {
                    // Bindings that ignore letter case say yes to every spelling, which does not make twins.
                    if (keys.add(Names.key(name)) || !scope.ignoresCaseOf(spellings.get(0))) {
                        found.addAll(spellings);
                    }
                    break;
                }
            }
        }
        return List.copyOf(found);
    }

    /** Returns up to so many names of each scope, to propose one in a message. */
    List<String> names(int most) {
        List<String> names = new ArrayList<>();
        synchronized (lock) {
            scopes.forEach(scope -> scope.listed().stream().limit(most).forEach(names::add));
        }
        return names;
    }
}
