package org.abcalc.core.run;

import java.util.stream.Stream;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** Variables from somewhere else than a plain map or an array of arguments. They are asked before the map. */
public abstract class Inputs {
    /** Creates the inputs. They are no interface, since a class is quicker to test for. */
    protected Inputs() {}

    /** Returns the variables of a source. */
    public static Inputs of(VariableSource source) {
        return new Inputs() {
            @Override
            public @Nullable Object find(Variable variable) {
                return source.lookup(variable.name());
            }

            @Override
            public Stream<String> names() {
                return Stream.empty();
            }
        };
    }

    /** Returns a variable's Java object or value, the null value for null, or Java's null if there is no such variable. */
    public abstract @Nullable Object find(Variable variable);

    /** Returns the names that there are, as far as they are known, to propose one in a message. */
    public abstract Stream<String> names();

    /** Returns {@code @}. */
    public Value previous() {
        return Null.VALUE;
    }
}
