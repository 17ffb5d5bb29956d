package org.abcalc.core.value;

import org.abcalc.Budget;
import org.abcalc.Settings;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;

/** What an operation on values needs from the evaluation that it is part of. */
public interface Context extends Budget {
    /** Returns the calculator's settings. */
    Settings settings();

    /** Returns the calculator's notation. */
    Notation notation();

    /** Returns the arithmetic that charges this evaluation. */
    Arithmetic arithmetic();
}
