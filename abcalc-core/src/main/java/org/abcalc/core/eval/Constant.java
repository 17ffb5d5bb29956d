package org.abcalc.core.eval;

import org.abcalc.Value;
import org.abcalc.core.value.Null;

/** A literal, a named constant, or what folding made of an operation on them. */
final class Constant extends Node {
    static final Constant NULL = new Constant(Null.VALUE);

    final Value value;

    Constant(Value value) {
        this(value, Packed.of(value));
    }

    private Constant(Value value, long packed) {
        super(packed == Packed.BOXED ? COMPUTED : CONSTANT, packed);
        this.value = value;
    }

    @Override
    long run(Frame frame) {
        return frame.pack(value);
    }
}
