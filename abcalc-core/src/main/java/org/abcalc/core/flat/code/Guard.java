package org.abcalc.core.flat.code;

/** Checks what a program takes for granted. This is not in {@link Miss}, since the JIT inlines no method of an exception. */
final class Guard {
    private Guard() {}

    static void check(boolean holds) {
        if (!holds) {
            throw Miss.INSTANCE;
        }
    }
}
