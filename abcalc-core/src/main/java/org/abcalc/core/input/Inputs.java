package org.abcalc.core.input;

import java.util.List;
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
}
