package org.abcalc.core;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.abcalc.CalculatorException;
import org.abcalc.VariableSource;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.Program;
import org.jspecify.annotations.Nullable;

/** Chooses how a compiled text is read for one host's {@link OpenNames}, and keeps the latest other reading. */
final class Readings {
    private final OpenNames open;
    private final HostNames known;
    private final Environment environment;
    private final boolean hasTwins;

    // Threads may race to replace these. Each holds an immutable object.
    private volatile @Nullable Reading latest;
    private volatile @Nullable Set<String> neededKeys;

    private record Reading(List<String> found, Program program) {}

    Readings(Program program, Compilation compilation) {
        this.open = program.openNames();
        this.known = compilation.hostNames();
        this.environment = compilation.environment();
        boolean twins = false;
        for (List<String> spellings : known.spellings().values()) {
            twins |= spellings.size() > 1;
        }
        this.hasTwins = twins;
    }

    /** Tells whether the text means the same for every host. */
    boolean isSettled() {
        return open.isEmpty() && !hasTwins;
    }

    /** Tells whether the text has to be read again, now that a name is among these bindings. */
    boolean dependOn(String key, String name, Bindings bindings) {
        return open.has(key)
                || known.spellingsOf(key).size() > 1
                || bindings.keys().contains(HostNames.ofLaterTwin(key, name));
    }

    List<String> foundIn(Map<String, ?> map) {
        try {
            return open.foundIn(map, known);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    OpenNames.Answers ask(VariableSource source, Supplier<Set<String>> needed) {
        try {
            return open.ask(source, known, key -> neededKeys(needed).contains(key));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    private Set<String> neededKeys(Supplier<Set<String>> needed) {
        Set<String> keys = neededKeys;
        if (keys == null) {
            keys = needed.get().stream().map(Names::key).collect(Collectors.toUnmodifiableSet());
            neededKeys = keys;
        }
        return keys;
    }

    /** Returns the variables of a map. A twin that the map lacks does not get the other's value. */
    Inputs inputsOf(Map<String, ?> map) {
        Inputs entries = new MapInputs(map);
        if (!hasTwins) {
            return entries;
        }
        Inputs guard = (variable, budget) -> {
            String name = variable.name();
            if (known.spellingsOf(Names.key(name)).size() > 1 && !map.containsKey(name)) {
                throw Failure.name(Message.of("name.no-exact-spelling").with("name", Names.shorten(name)));
            }
            return null;
        };
        return guard.then(entries);
    }

    /** Returns the program for a host with these names, and compiles it unless the last such host had the same. */
    Program program(List<String> found, Supplier<Program> compiler) {
        Reading reading = latest;
        if (reading == null || !reading.found.equals(found)) {
            try {
                reading = new Reading(List.copyOf(found), compiler.get());
            } catch (CalculatorException e) {
                throw Failure.forHost(e, environment.wording());
            }
            latest = reading;
        }
        return reading.program;
    }
}
