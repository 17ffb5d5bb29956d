package org.abcalc.core.check;

/** What a walk knows about a variable or a local name. */
final class VariableFacts {
    /** The name as the checked text first spells it, and where. */
    String spelling;

    int offset = Integer.MAX_VALUE;

    /** The kinds of what it may have been assigned up to here. */
    int kinds;

    /** The kinds of what loops assign it, which an earlier part of the loop sees in the next round. */
    int kindsInLoops;

    /** Whether every way here has assigned it, and whether any way may have. */
    boolean isSet;

    boolean mayBeSet;

    // What holds for the whole text.
    boolean isAssigned;
    boolean isAssignedAfresh;
    boolean isAssignedInFunction;
    boolean isNeededFromHost;

    VariableFacts(String spelling) {
        this.spelling = spelling;
    }
}
