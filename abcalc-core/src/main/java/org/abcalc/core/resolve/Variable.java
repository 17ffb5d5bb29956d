package org.abcalc.core.resolve;

import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Expr;

/** A variable in the memory that a text, or a library, shares with its functions. It changes only while compiling. */
public final class Variable {
    private final String name;
    private final String key;
    private final int slot;
    private final int position;
    private final Span firstUse;
    private boolean assigned;
    private boolean read;
    private boolean readAgain;
    private boolean alwaysRead;

    Variable(String name, Source source, Expr.Name use, int slot, int position) {
        this.name = name;
        this.key = use.key();
        this.slot = slot;
        this.position = position;
        this.firstUse = source.span(use);
    }

    /** Returns the name as it is first spelled. */
    public String name() {
        return name;
    }

    /** Returns the name in the form that ignores letter case. */
    public String key() {
        return key;
    }

    /** Returns its index in the memory. */
    public int slot() {
        return slot;
    }

    /** Returns its index among the parameters of the expression, or -1. */
    public int position() {
        return position;
    }

    /** Returns where it first stands. */
    public Span firstUse() {
        return firstUse;
    }

    /** Tells whether something assigns it. */
    public boolean isAssigned() {
        return assigned;
    }

    /**
     * Notes a place that reads it.
     *
     * @param always whether every evaluation that does not fail gets there
     * @param repeatedly whether an evaluation may get there more than once
     */
    public void markRead(boolean always, boolean repeatedly) {
        readAgain |= read || repeatedly;
        alwaysRead |= always;
        read = true;
    }

    /** Tells whether an evaluation may read it more than once, so that the host's value is worth keeping. */
    public boolean mayBeReadAgain() {
        return readAgain;
    }

    /** Tells whether every evaluation needs it from the host. */
    public boolean isAlwaysNeeded() {
        return alwaysRead && !assigned;
    }

    /** Notes that something assigns it. */
    public void markAssigned() {
        assigned = true;
    }
}
