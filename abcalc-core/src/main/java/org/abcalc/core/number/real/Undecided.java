package org.abcalc.core.number.real;

/** The working precision was too low to tell a sign. The computation is then repeated with more bits. */
public final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the signal, without a stack trace. */
    public Undecided() {
        super(null, null, false, false);
    }
}
