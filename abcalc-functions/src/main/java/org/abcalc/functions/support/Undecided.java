package org.abcalc.functions.support;

/** The working precision was too low to tell a sign. The computation is then repeated with more bits. */
final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undecided() {
        super(null, null, false, false);
    }
}
