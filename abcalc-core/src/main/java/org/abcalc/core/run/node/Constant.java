package org.abcalc.core.run.node;

import org.abcalc.Value;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.value.Null;

/** A literal, a named constant, or what folding made of an operation on them. */
public record Constant(Value value) implements Node {
    /** The null value. */
    public static final Constant NULL = new Constant(Null.VALUE);

    @Override
    public long run(Frame frame) {
        return frame.pack(value);
    }
}
