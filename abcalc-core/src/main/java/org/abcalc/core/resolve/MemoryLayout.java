package org.abcalc.core.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.syntax.Expr;

/** Gives slots to the variables of a text or a library. It changes only while compiling. */
public final class MemoryLayout {
    private final Parameters parameters;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<String> localNames = new ArrayList<>(0);
    private final HostNames host;
    private Map<String, Set<String>> openSpellings = Map.of();
    private int size;

    /** Starts the memory of an expression with these parameters. */
    public MemoryLayout(List<String> parameters, HostNames host) {
        this.parameters = Parameters.of(parameters, host);
        this.host = host;
    }

    /** Tells whether a name is a parameter of the expression. */
    public boolean isParameter(String key) {
        return parameters.position(key) >= 0;
    }

    /** Returns the variable of this name, which gets a slot at its first use. */
    public Variable variable(Source source, Expr.Name name) {
        String identity;
        try {
            identity = host.identity(name.key(), name.spelling());
        } catch (Failure ambiguous) {
            throw ambiguous.at(source.span(name));
        }
        Variable variable = variables.get(identity);
        if (variable == null) {
            variable = new Variable(identity, source, name, size++, parameters.position(identity));
            variables.put(identity, variable);
        } else if (variable.position() < 0 && !variable.name().equals(name.spelling())) {
            leaveOpen(name.key(), variable.name());
            leaveOpen(name.key(), name.spelling());
        }
        return variable;
    }

    /** Notes a spelling that would mean something else if the host turned out to have it. */
    public void leaveOpen(String key, String spelling) {
        if (openSpellings.isEmpty()) {
            openSpellings = new LinkedHashMap<>();
        }
        openSpellings.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(spelling);
    }

    /** Returns, by key, the spellings of the constants and of the variables that are spelled in several ways. */
    public Map<String, Set<String>> openSpellings() {
        return openSpellings;
    }

    /** Returns a slot of the memory for a local name at the top level. */
    int spareSlot() {
        return size++;
    }

    void noteLocal(String name) {
        localNames.add(name);
    }

    /** Returns the number of slots. */
    public int size() {
        return size;
    }

    /** Tells whether an evaluation stores anything in the slots. One that reads each variable once does not. */
    public boolean isWritten() {
        for (Variable variable : variables.values()) {
            if (variable.isAssigned() || variable.uses().mayRepeat()) {
                return true;
            }
        }
        return size > variables.size();
    }

    /** Returns the variables in the order of their first use. */
    public Collection<Variable> variables() {
        return variables.values();
    }

    /** Returns the names that get a value in the text, which an unknown name could be a misspelling of. */
    public List<String> boundNames() {
        List<String> names = new ArrayList<>(parameters.names());
        names.addAll(localNames);
        for (Variable variable : variables.values()) {
            if (variable.isAssigned()) {
                names.add(variable.name());
            }
        }
        return names;
    }
}
