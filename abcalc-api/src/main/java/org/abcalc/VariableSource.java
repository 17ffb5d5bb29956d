package org.abcalc;

import org.jspecify.annotations.Nullable;

/** Supplies variables on demand, for data that is costly to gather in advance. */
@FunctionalInterface
public interface VariableSource {
    /**
     * Looks a variable up. An evaluation asks only for the names that it reaches, and for each at most once. An
     * exception thrown here fails the evaluation with {@link CalculatorException.Kind#HOST}.
     *
     * @param name the name as the formula first spells it. Formulas ignore letter case, so a source should too.
     * @return anything that {@link Value#of} takes, or null if there is no such variable. For a variable whose value is
     *     null, return {@code Value.of(null)}.
     */
    @Nullable
    Object lookup(String name);
}
