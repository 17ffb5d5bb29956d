package org.abcalc.core.input;

import java.util.Objects;
import org.abcalc.Budget;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** The arguments of an expression that declares its parameters, by position. */
@SuppressWarnings("ArrayRecordComponent") // Inputs are never compared, and the array is the host's own.
public record ArgumentInputs(@Nullable Object[] arguments) implements Inputs {
    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        return variable.position() < 0 ? null : Objects.requireNonNullElse(arguments[variable.position()], Null.VALUE);
    }

    @Override
    public Object bare() {
        return arguments;
    }
}
