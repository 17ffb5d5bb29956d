package org.abcalc.core.eval;

import org.abcalc.Value;

/** A node of the closure tree. It does not change once its program is built: all run state is in the {@link Frame}. */
abstract class Node {
    static final int COMPUTED = -1;
    static final int CONSTANT = -2;

    /** What it costs for an exception to pass one level of nodes. */
    static final int STEPS_TO_UNWIND = 80;

    // A slot or a packed constant is read by the parent itself, which saves a call that the JIT could not inline.
    private final int slot;
    private final long constant;

    Node() {
        this(COMPUTED, Packed.UNSET);
    }

    Node(int slot, long constant) {
        this.slot = slot;
        this.constant = constant;
    }

    /** Returns the slot of the running frame that this node reads, or a negative number. */
    final int frameSlot() {
        return slot;
    }

    /** Returns the value, if the slot is {@link #CONSTANT}. */
    final long packedConstant() {
        return constant;
    }

    /** Evaluates the node to a {@link Packed} value or signal. Parents call {@link #get} instead. */
    abstract long run(Frame frame);

    final long get(Frame frame) {
        if (slot >= 0) {
            long packed = frame.slots[frame.base + slot];
            if (Packed.isNumber(packed)) {
                return packed;
            }
        } else if (slot == CONSTANT) {
            return constant;
        }
        return run(frame);
    }

    final Value value(Frame frame) {
        return frame.unpack(get(frame));
    }
}
