package org.abcalc.core.run;

import java.util.stream.Stream;
import org.abcalc.Value;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** Variables from somewhere else than a plain map or an array of arguments. They are asked before the map. */
public interface Inputs {
    /** Returns a variable's Java object or value, the null value for null, or Java's null if there is no such variable. */
    @Nullable
    Object find(Variable variable);

    /** Returns the names that there are, as far as they are known, to propose one in a message. */
    Stream<String> names();

    /** Returns {@code @}. */
    default Value previous() {
        return Null.VALUE;
    }
}
