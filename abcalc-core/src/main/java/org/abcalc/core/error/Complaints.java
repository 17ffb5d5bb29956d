package org.abcalc.core.error;

import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;

/**
 * How a built-in function refuses an argument with a message of the catalogue. The message gains the arguments
 * {@code function} and {@code parameter}, and a last sentence that shows the signature.
 */
public final class Complaints {
    private Complaints() {}

    /** The engine's side of a call, which knows the function and where its arguments stand. */
    public interface Receiver {
        /** Returns the failure of this kind about an argument. */
        Failure complain(CalculatorException.Kind kind, int index, Message message);
    }

    /** Returns a VALUE failure, as {@link Call#invalid} does. */
    public static Failure invalid(Call call, int index, Message message) {
        return ((Receiver) call).complain(CalculatorException.Kind.VALUE, index, message);
    }

    /** Returns a TYPE failure, as {@link Call#wrongType} does. The message gains the kind of {@code found} too. */
    public static Failure wrongType(Call call, int index, Message message, Value found) {
        return ((Receiver) call).complain(CalculatorException.Kind.TYPE, index, message.with("found", found.kind()));
    }
}
