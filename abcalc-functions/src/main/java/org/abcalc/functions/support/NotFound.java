package org.abcalc.functions.support;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/** The cause that marks the failure of a search that found nothing, for the functions that test for it. */
public final class NotFound extends Exception {
    private static final long serialVersionUID = 1L;

    /** Whether a spreadsheet would show #N/A. */
    private final boolean notAvailable;

    private NotFound(boolean notAvailable) {
        super("A search found nothing.", null, false, false);
        this.notAvailable = notAvailable;
    }

    /** Returns the VALUE failure of a lookup that found nothing, which is a spreadsheet's #N/A. */
    public static CalculatorException failure(Message message) {
        return new Failure(CalculatorException.Kind.VALUE, message, new NotFound(true));
    }

    /** Returns the VALUE failure of a text that has no position in another. */
    public static CalculatorException inText(Message message) {
        return new Failure(CalculatorException.Kind.VALUE, message, new NotFound(false));
    }

    /** Tells whether a failure is of either sort. */
    public static boolean caused(CalculatorException failure) {
        return failure.getCause() instanceof NotFound;
    }

    /** Tells whether a failure is a spreadsheet's #N/A. */
    public static boolean isNotAvailable(CalculatorException failure) {
        return failure.getCause() instanceof NotFound cause && cause.notAvailable;
    }
}
