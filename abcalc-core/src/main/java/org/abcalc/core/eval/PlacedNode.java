package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.value.Kinds;

/** A node that can fail, and so knows its place. */
abstract class PlacedNode extends Node {
    final Span place;

    PlacedNode(Span place) {
        this.place = place;
    }

    PlacedNode(Span place, int slot) {
        super(slot, Packed.UNSET);
        this.place = place;
    }

    final Failure here(CalculatorException failure) {
        return Failure.from(failure).at(place);
    }

    /** Evaluates a condition. The commonest kind is told apart here, so that the JIT can inline it. */
    final boolean holds(Node condition, Frame frame) {
        return isTrue(
                condition instanceof SlotNodes.Comparison comparison ? comparison.run(frame) : condition.get(frame),
                frame);
    }

    /** Reads a packed value as a condition. */
    final boolean isTrue(long packed, Frame frame) {
        return packed == Packed.TRUE || (packed != Packed.FALSE && countsAsTrue(packed, frame));
    }

    private boolean countsAsTrue(long packed, Frame frame) {
        try {
            return Kinds.isTrue(frame.unpack(packed), frame);
        } catch (CalculatorException e) {
            throw here(e);
        }
    }
}
