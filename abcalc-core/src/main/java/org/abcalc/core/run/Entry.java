package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * The start and the end of a text's evaluation. They are steps like those of its nodes, so that the JIT can do without
 * the frame if nothing lets go of it.
 *
 * @param body the tree
 * @param size the slots of the text's memory
 * @param room the slots for that and for its first calls
 * @param steps what the tree costs if it runs once
 */
record Entry(Node body, int size, int room, int steps) {
    Value run(RunSettings run, @Nullable Object variables) {
        return runIn(open(run, variables));
    }

    Value runIn(Frame frame) {
        frame.tick(steps);
        long packed = body.run(frame);
        return packed == Packed.BOXED ? deliver(frame) : Packed.toValue(packed);
    }

    Frame open(RunSettings run, @Nullable Object variables) {
        return Frame.of(run, size, room, variables);
    }

    /** Returns a boxed result. It must not depend on the host's objects any more, and must be affordable to print. */
    static Value deliver(Frame frame) {
        Value small = smallResult(frame);
        if (small != null) {
            return small;
        }
        Value own = Copier.detach(frame.unpack(Packed.BOXED), frame);
        Sizes.chargeFor(own, frame);
        return own;
    }

    /** Returns a boxed result that needs no care, or else null. */
    static @Nullable Value smallResult(Frame frame) {
        Object result = frame.result;
        return result instanceof Num || !(result instanceof CountedValue) ? Bare.toValue(result) : null;
    }
}
