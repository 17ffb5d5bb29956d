package org.abcalc.core.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.core.error.Source;
import org.abcalc.core.syntax.Expr;

/** Gives slots to the variables of a text or a library. It changes only while compiling. */
public final class MemoryLayout {
    private final Parameters parameters;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<String> localNames = new ArrayList<>(0);
    private int size;

    /** Starts the memory of an expression with these parameters. */
    public MemoryLayout(List<String> parameters) {
        this.parameters = Parameters.of(parameters);
    }

    /** Tells whether a name is a parameter of the expression. */
    public boolean isParameter(String key) {
        return parameters.position(key) >= 0;
    }

    /** Returns the variable of this name, which gets a slot at its first use. */
    public Variable variable(Source source, Expr.Name name) {
        Variable variable = variables.get(name.key());
        if (variable == null) {
            int position = parameters.position(name.key());
            variable = new Variable(name.spelling(), source, name, size++, position);
            variables.put(name.key(), variable);
        }
        return variable;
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
            if (variable.isAssigned() || variable.mayBeReadAgain()) {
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
