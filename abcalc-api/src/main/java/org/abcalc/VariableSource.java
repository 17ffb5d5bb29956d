package org.abcalc;

import org.jspecify.annotations.Nullable;

/** Supplies variables on demand, for data that is costly to gather in advance. */
@FunctionalInterface
public interface VariableSource {
    /**
     * Looks a variable up. An evaluation asks for each spelling at most once, and only for the names that it reaches.
     * There are two exceptions, which it asks for at its start: the constants in the formula other than {@code pi},
     * and each spelling of a variable that the formula spells in several ways. An exception thrown here fails the
     * evaluation with {@link CalculatorException.Kind#HOST}.
     *
     * @param name the name as the formula spells it. Formulas ignore letter case, so a source should too, unless it has
     *     two variables that differ only in that.
     * @return anything that {@link Value#of} takes, or null if there is no such variable. For a variable whose value is
     *     null, return {@code Value.of(null)}.
     */
    @Nullable
    Object lookup(String name);
}
