package org.abcalc.functions.spreadsheet;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/** The cause that marks a failure as a spreadsheet's #N/A, which IsErr leaves out. */
final class NotFound extends Exception {
    private static final long serialVersionUID = 1L;

    private NotFound() {
        super("A lookup found nothing.", null, false, false);
    }

    /** Returns the VALUE failure of a lookup that found nothing. */
    static CalculatorException failure(Message message) {
        return new Failure(CalculatorException.Kind.VALUE, message, new NotFound());
    }
}
