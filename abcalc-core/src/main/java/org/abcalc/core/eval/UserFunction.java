package org.abcalc.core.eval;

import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.syntax.Declaration;
import org.jspecify.annotations.Nullable;

/** A compiled {@code fn}. Calls refer to it before its body is planned; after that it does not change. */
final class UserFunction {
    private static final Node[] NONE = {};

    final Declaration declaration;

    /** The pool of its library, or null for a function of a text or a session. */
    final @Nullable MemoryLayout pool;

    /** The defaults of the parameters, by position. */
    Node[] defaults = NONE;

    Node body = Constant.NULL;
    int frameSize;
    int steps;

    /** The most levels of nodes that the body puts on the Java stack. */
    int height;

    UserFunction(Declaration declaration, @Nullable MemoryLayout pool) {
        this.declaration = declaration;
        this.pool = pool;
    }
}
