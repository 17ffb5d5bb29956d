package org.abcalc.core.flat.code;

/** Ends an {@link Attempt} that has met what its program was not made for. */
public final class Miss extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Miss INSTANCE = new Miss();

    private Miss() {
        super(null, null, false, false);
    }

    static void unless(boolean holds) {
        if (!holds) {
            throw INSTANCE;
        }
    }

    static Miss miss() {
        return INSTANCE;
    }
}
