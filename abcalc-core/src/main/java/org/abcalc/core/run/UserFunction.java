package org.abcalc.core.run;

import java.util.List;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.syntax.Declaration;
import org.jspecify.annotations.Nullable;

/** A compiled {@code fn}. Calls refer to it before it is {@linkplain #define defined}; after that it does not change. */
public final class UserFunction {
    private final Declaration declaration;

    /** The pool of its library, or null for a function of a text or a session. */
    final @Nullable MemoryLayout pool;

    /** The defaults of the parameters, by position. */
    List<Node> defaults = List.of();

    HotSpot body = new HotSpot(Constant.NULL);
    int frameSize;
    int steps;

    /** The most levels of nodes that the body puts on the Java stack. */
    int height;

    /** Creates the function, without its body yet. */
    public UserFunction(Declaration declaration, @Nullable MemoryLayout pool) {
        this.declaration = declaration;
        this.pool = pool;
    }

    /** Gives the function what was planned for it. */
    public void define(Routine routine, List<Node> parameterDefaults) {
        this.defaults = parameterDefaults;
        this.body = new HotSpot(routine.body());
        this.frameSize = routine.slots();
        this.steps = routine.steps() + 2;
        this.height = routine.height() + 2;
    }

    /** Returns the declaration. */
    public Declaration declaration() {
        return declaration;
    }
}
