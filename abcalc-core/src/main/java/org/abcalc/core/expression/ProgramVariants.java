package org.abcalc.core.expression;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.abcalc.VariableSource;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.input.TwinGuard;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Program;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a host has any of a text's {@link OpenNames}, and keeps the program for the latest host that had. Such
 * a host has a variable named like a constant, or twins: names that differ only in letter case.
 */
final class ProgramVariants {
    /** Of a text that means the same to every host. */
    static final ProgramVariants NONE = new ProgramVariants(OpenNames.NONE, HostNames.NONE, false);

    private final OpenNames open;

    /** The host's names that were known at compile time. */
    private final HostNames known;

    private final boolean knowsTwins;

    // Threads may race to replace these. Each holds an immutable object.
    private volatile @Nullable Variant latest;
    private volatile @Nullable Set<String> neededKeys;

    private record Variant(List<String> hostNames, Program program) {}

    private ProgramVariants(OpenNames open, HostNames known, boolean knowsTwins) {
        this.open = open;
        this.known = known;
        this.knowsTwins = knowsTwins;
    }

    static ProgramVariants of(OpenNames open, HostNames known) {
        boolean knowsTwins = false;
        for (List<String> spellings : known.spellings().values()) {
            knowsTwins |= spellings.size() > 1;
        }
        return open.isEmpty() && !knowsTwins ? NONE : new ProgramVariants(open, known, knowsTwins);
    }

    /** Tells whether the text means the same to every host. */
    boolean isEmpty() {
        return open.isEmpty() && !knowsTwins;
    }

    /** Tells whether the text has to be compiled again, now that a name is among the bound variables. */
    boolean dependOn(String key, String name, BoundVariables bound) {
        return open.has(key)
                || known.spellingsOf(key).size() > 1
                || bound.keys().contains(HostNames.ofLaterTwin(key, name));
    }

    /** Returns the names in a map that change what the text means. */
    List<String> foundIn(Map<String, ?> map) {
        return open.foundIn(map, known);
    }

    /** Asks a source for such names. Of the variables, only those that the text may need from it are asked for. */
    OpenNames.Answers ask(VariableSource source, Supplier<Set<String>> needed) {
        return open.ask(source, known, key -> neededKeys(needed).contains(key));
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
    Inputs inputsOf(Map<String, ?> map, boolean absentIsNull) {
        Inputs entries = new MapInputs(map);
        return knowsTwins ? new TwinGuard(map, known, absentIsNull).then(entries) : entries;
    }

    /** Returns the program for a host with these names, and compiles it unless the last such host had the same. */
    Program program(List<String> hostNames, Supplier<Program> compiler) {
        Variant variant = latest;
        if (variant == null || !variant.hostNames.equals(hostNames)) {
            variant = new Variant(List.copyOf(hostNames), compiler.get());
            latest = variant;
        }
        return variant.program;
    }
}
