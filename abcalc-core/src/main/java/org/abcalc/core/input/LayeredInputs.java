package org.abcalc.core.input;

import java.util.List;
import java.util.stream.Stream;
import org.abcalc.Budget;
import org.abcalc.core.bind.Variable;
import org.jspecify.annotations.Nullable;

/** Inputs, and others for the names that they lack. */
public record LayeredInputs(Inputs first, Inputs second) implements Inputs {
    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        Object found = first.find(variable, budget);
        return found == null ? second.find(variable, budget) : found;
    }

    @Override
    public List<String> names() {
        return Stream.concat(second.names().stream(), first.names().stream()).toList();
    }
}
