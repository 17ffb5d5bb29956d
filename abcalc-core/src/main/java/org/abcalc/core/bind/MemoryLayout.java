package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.Expected;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Gives slots to the variables of a text or a library. It changes only while binding. */
public final class MemoryLayout {
    private final List<String> parameters;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<String> localNames = new ArrayList<>(0);
    private final Map<Variable, Span> firstUsesOfUndeclared = new LinkedHashMap<>();
    private final Map<String, Set<String>> openSpellings = new LinkedHashMap<>();
    private final Expected expected;

    /** By identity, how the text first spells the variables that the schema spells otherwise. */
    private final Map<String, String> respelled = new HashMap<>(0);

    private int size;

    MemoryLayout(List<String> parameters, HostNames host, Expected expected) {
        this.expected = expected;
        this.parameters = parameters;
        for (String name : parameters) {
            if (positions.put(host.identity(name), positions.size()) != null) {
                throw Failure.name(Message.of("name.duplicate-parameter").with("name", Names.shorten(name)));
            }
        }
    }

    boolean isParameter(String key) {
        return positions.containsKey(key);
    }

    /** Returns how the text first spells a variable, if it has used it so far. */
    @Nullable
    String spellingOf(String identity) {
        Variable variable = variables.get(identity);
        return variable == null ? null : respelled.getOrDefault(identity, variable.name());
    }

    /** Returns the variable of an identity, which gets a slot at its first use. */
    Variable variable(String identity, Source source, Expr.Name name) {
        Variable variable = variables.get(identity);
        // A source that was asked in another letter case than the schema's would seem to lack the variable.
        String spelling = expected.spellingOf(name.spelling());
        if (variable == null) {
            if (!spelling.equals(name.spelling())) {
                respelled.put(identity, name.spelling());
            }
            variable = new Variable(identity, spelling, size++, positions.getOrDefault(identity, -1));
            variables.put(identity, variable);
            if (!parameters.isEmpty() && variable.position() < 0) {
                firstUsesOfUndeclared.put(variable, source.span(name));
            }
        } else if (variable.position() < 0 && !variable.name().equals(spelling)) {
            leaveOpen(name.key(), variable.name());
            leaveOpen(name.key(), name.spelling());
        }
        return variable;
    }

    /** Notes a spelling that would mean something else if the host turned out to have it. */
    void leaveOpen(String key, String spelling) {
        openSpellings.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(spelling);
    }

    /** Returns a slot of the memory for a local name at the top level. */
    int spareSlot() {
        return size++;
    }

    void noteLocal(String name) {
        localNames.add(name);
    }

    /** Returns, by key, the spellings of the constants and of the variables that are spelled in several ways. */
    public Map<String, Set<String>> openSpellings() {
        return openSpellings;
    }

    /** Returns the number of slots. */
    public int size() {
        return size;
    }

    /** Tells whether the top level has local names, which lie in the memory too. */
    public boolean hasLocals() {
        return size > variables.size();
    }

    /** Tells whether an evaluation has to keep anything in the memory. */
    public boolean needsSlots() {
        boolean needs = hasLocals();
        for (Variable variable : variables.values()) {
            needs |= variable.needsSlot();
        }
        return needs;
    }

    /** Returns the variables in the order of their first use. */
    public Collection<Variable> variables() {
        return variables.values();
    }

    /** Returns the variables that the text assigns. */
    public List<Variable> assigned() {
        List<Variable> assigned = new ArrayList<>(0);
        for (Variable variable : variables.values()) {
            if (variable.isAssigned()) {
                assigned.add(variable);
            }
        }
        return List.copyOf(assigned);
    }

    /** In an expression with declared parameters, returns the other variables with the places of their first uses. */
    public Map<Variable, Span> undeclared() {
        return firstUsesOfUndeclared;
    }

    /** Returns the names that get a value in the text, which an unknown name could be a misspelling of. */
    public List<String> boundNames() {
        List<String> names = new ArrayList<>(parameters);
        names.addAll(localNames);
        for (Variable variable : assigned()) {
            names.add(variable.name());
        }
        return List.copyOf(names);
    }
}
