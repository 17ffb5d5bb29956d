package org.abcalc.core.run;

import org.abcalc.Value;

/** The signal of a jump that starts inside an operand, and so has to pass through operators and Java functions. */
public final class ThrownJump extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The {@link Packed} signal. */
    public final long signal;

    /** The value of a {@code return}. */
    public final Value value;

    /** Creates the jump, without a stack trace. */
    public ThrownJump(long signal, Value value) {
        super("A formula's return, break or continue is passing. Let it through.", null, false, false);
        this.signal = signal;
        this.value = value;
    }
}
