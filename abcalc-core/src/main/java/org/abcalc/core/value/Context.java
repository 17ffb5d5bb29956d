package org.abcalc.core.value;

import java.util.function.Supplier;
import org.abcalc.Budget;
import org.abcalc.Settings;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.jspecify.annotations.Nullable;

/** What an operation on values needs from the evaluation that it is part of. */
public interface Context extends Budget {
    /** Returns the calculator's settings. */
    Settings settings();

    /** Returns the calculator's notation. */
    Notation notation();

    /** Returns the arithmetic that charges this evaluation. */
    Arithmetic arithmetic();

    /** Tells whether a deep recursion has moved the evaluation off the caller's thread, where no host code may run. */
    boolean isOnHelperThread();

    /** Has the caller's thread run some of the host's code. Call it only {@linkplain #isOnHelperThread from the helper}. */
    <T extends @Nullable Object> T onCallerThread(Supplier<T> hostCode);
}
