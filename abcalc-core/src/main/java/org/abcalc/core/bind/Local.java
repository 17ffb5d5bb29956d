package org.abcalc.core.bind;

import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A parameter of a function or a lambda, or the variable of a loop. Each declaration is a local of its own. */
public final class Local {
    private final Expr.Name name;
    private final int slot;
    private final @Nullable Local earlier;

    /** The outer local of the same name. */
    final @Nullable Local hidden;

    Local(Expr.Name name, int slot, @Nullable Local hidden, @Nullable Local earlier) {
        this.name = name;
        this.slot = slot;
        this.hidden = hidden;
        this.earlier = earlier;
    }

    /** Returns where it is declared. */
    public Expr.Name name() {
        return name;
    }

    /** Returns its index in the frame of its function, or for the top level in the memory. */
    public int slot() {
        return slot;
    }

    /** Returns the last local that came into scope before it, and is still in scope beside it. */
    public @Nullable Local earlier() {
        return earlier;
    }
}
