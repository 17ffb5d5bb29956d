package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.value.Null;

/**
 * A literal, a named constant, or what folding made of an operation on them.
 *
 * @param value the value
 * @param packed the same in {@link Packed} form
 * @param boxed its object, if it is boxed
 */
public record Constant(Value value, long packed, Object boxed) implements Node {
    /** The null value. */
    public static final Constant NULL = of(Null.VALUE);

    /** Returns the node for a value. */
    public static Constant of(Value value) {
        return new Constant(value, Packed.of(value), Bare.of(value));
    }

    @Override
    public long run(Frame frame) {
        return packed == Packed.BOXED ? frame.box(boxed) : packed;
    }
}
