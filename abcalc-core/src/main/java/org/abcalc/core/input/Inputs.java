package org.abcalc.core.input;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Budget;
import org.abcalc.Value;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** The host's variables. An evaluation asks for each when it first needs it. */
public interface Inputs {

    /** A message proposes one of at most so many names. */
    int MOST_NAMES = 1000;

    /**
     * Returns a variable's Java object or value, the null value for null, or Java's null if there is no such variable.
     * The budget pays for a search.
     */
    @Nullable
    Object find(Variable variable, Budget budget);

    /** Returns the names that there are, as far as they are known, to propose one in a message. */
    default List<String> names() {
        return List.of();
    }

    /** Returns {@code @}. */
    default Value previous() {
        return Null.VALUE;
    }

    /** Returns these variables, and for any other name those of the others. */
    default Inputs then(Inputs others) {
        return new LayeredInputs(this, others);
    }

    /** Returns the map or the array of arguments that these inputs only wrap, or else the inputs themselves. */
    default Object bare() {
        return this;
    }

    /** Returns the inputs for what {@link #bare} gave. */
    @SuppressWarnings("unchecked") // A map is that of MapInputs.
    static Inputs of(Object bare) {
        if (bare instanceof Object[] arguments) {
            return new ArgumentInputs(arguments);
        }
        // Testing for a class is quicker than for an interface.
        return bare instanceof AbstractMap<?, ?> || !(bare instanceof Inputs inputs)
                ? new MapInputs((Map<String, ?>) bare)
                : inputs;
    }
}
