package org.abcalc.core.script;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.Budget;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.plan.Program;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** One run of a script. It reads each binding when the script gets to it, and changes the scope only after a success. */
final class ScriptRun implements Inputs {
    private final ScriptProgram script;
    private final Scopes scopes;

    private final Map<String, ?> arguments;

    /** The lists and records in the engine scope that were read through a variable which the script may assign. */
    private final Map<Variable, Value> views = new HashMap<>();

    ScriptRun(ScriptProgram script, Scopes scopes, Map<String, ?> arguments) {
        this.script = script;
        this.scopes = scopes;

        this.arguments = arguments;
    }

    /** Runs a script that leaves the scope as it is. */
    Value compute() {
        return script.program().run(this);
    }

    /**
     * Runs a script, and stores what it assigned and declared. It must be this thread's turn to change the scope.
     *
     * @param computing the scopes of the scripts that are under way and change nothing
     */
    @SuppressWarnings("ReferenceEquality") // The very same view shows that the variable was not changed.
    Value runAndStore(Settings settings, Set<Scopes> computing) {
        Program.Outcome outcome = script.program().runKeeping(this, (variable, value) -> views.get(variable) == value);
        synchronized (scopes.lock) {
            Map<String, Value> assigned = new LinkedHashMap<>();
            outcome.assigned().forEach((variable, value) -> assigned.put(targetOf(variable), value));
            ScopeMemory memory = scopes.memory;
            memory.checkRoomFor(script.declared(), settings);
            assigned.forEach((name, value) -> {
                computing.forEach(other -> other.keepOldValue(scopes, name));
                memory.assign(scopes.engineScope(), name, value);
            });
            memory.declare(scopes.engineScope(), script.declared());
        }
        return outcome.value();
    }

    /** Returns the name under which a variable is stored: the host's spelling, if any scope has it. */
    private String targetOf(Variable variable) {
        return Objects.requireNonNullElse(scopes.spellingOf(nameOf(variable)), variable.name());
    }

    /** A text that spells a name in several ways has found the host's spelling while it was compiled. */
    private String nameOf(Variable variable) {
        List<String> known = script.hostNames().spellingsOf(variable.key());
        return known.size() == 1 ? known.get(0) : variable.name();
    }

    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        if (arguments.containsKey(variable.name())) {
            return Objects.requireNonNullElse(arguments.get(variable.name()), Null.VALUE);
        }
        Scopes.Found found = scopes.find(nameOf(variable));
        if (found == null) {
            return null;
        }
        if (variable.isAssigned() && found.isInEngineScope() && budget instanceof HostContext context) {
            Value value = HostValues.view(found.object(), context);
            if (Sizes.isBorrowed(value)) {
                views.put(variable, value);
            }
            return value;
        }
        return found.object();
    }

    @Override
    public List<String> names() {
        return scopes.names(MOST_NAMES);
    }
}
