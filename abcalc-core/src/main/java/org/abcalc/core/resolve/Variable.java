package org.abcalc.core.resolve;

import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.syntax.Expr;

/** A variable in the memory that a text, or a library, shares with its functions. It changes only while compiling. */
public final class Variable {
    private final String name;
    private final String key;
    private final int slot;
    private final int position;
    private final Span firstUse;
    private boolean assigned;
    private final Uses uses = new Uses();
    private boolean settled;

    Variable(String key, Source source, Expr.Name use, int slot, int position) {
        this.name = HostMaps.asKey(use.spelling());
        this.key = key;
        this.slot = slot;
        this.position = position;
        this.firstUse = source.span(use);
    }

    /** Returns the name as it is first spelled. */
    public String name() {
        return name;
    }

    /** Returns its {@linkplain HostNames#identity identity}, which ignores letter case unless the host does not. */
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

    /** Returns how the text uses it. */
    public Uses uses() {
        return uses;
    }

    /** Tells whether it has a value in all of the top level that is still to be planned. */
    public boolean isSettled() {
        return settled;
    }

    /** Notes that every evaluation that gets further has read or assigned it. */
    public void markSettled() {
        settled = true;
    }

    /** Notes that something assigns it. */
    public void markAssigned() {
        assigned = true;
    }
}
