package org.abcalc.core.input;

import org.abcalc.Budget;
import org.abcalc.VariableSource;
import org.abcalc.core.bind.Variable;
import org.jspecify.annotations.Nullable;

/** The answers of a host's {@link VariableSource}. */
public record SourceInputs(VariableSource source) implements Inputs {
    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        return source.lookup(variable.name());
    }
}
