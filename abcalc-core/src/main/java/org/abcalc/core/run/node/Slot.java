package org.abcalc.core.run.node;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/**
 * Where a name's value lies. As a node, it reads a name that is sure to have a value.
 *
 * @param offset how far it is from the start of the frame or the memory
 * @param isLocal whether it is in the frame of the running function, and not in the memory that this shares
 */
public record Slot(int offset, boolean isLocal) implements Node {
    /** Returns its index among all slots of an evaluation. */
    public int index(Frame frame) {
        return (isLocal ? frame.base : frame.memoryBase) + offset;
    }

    @Override
    public long run(Frame frame) {
        return frame.load(index(frame));
    }
}
