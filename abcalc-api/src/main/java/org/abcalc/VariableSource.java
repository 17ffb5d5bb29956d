package org.abcalc;

import org.jspecify.annotations.Nullable;

/** Supplies variables on demand, for data that is costly to gather in advance. */
@FunctionalInterface
public interface VariableSource {
    /**
     * Looks a variable up. An evaluation asks for each spelling at most once, and only for the names that it reaches.
     * An exception thrown here fails the evaluation with {@link CalculatorException.Kind#HOST}.
     *
     * <p>At its start, an evaluation also finds out whether the source has the names that would change the formula's
     * meaning: its constants other than {@code pi}, each spelling of a variable that it spells in several ways, and what
     * could be money, such as {@code R5}. An exception then means that the source lacks the name, and it is asked again
     * if the formula needs that variable.
     *
     * @param name the name as the formula spells it. Formulas ignore letter case, so a source should too, unless it has
     *     two variables that differ only in that.
     * @return anything that {@link Value#of} takes, or null if there is no such variable. For a variable whose value is
     *     null, return {@code Value.of(null)}.
     */
    @Nullable
    Object lookup(String name);
}
