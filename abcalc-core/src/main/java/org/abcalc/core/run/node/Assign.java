package org.abcalc.core.run.node;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** {@code name := value}. In {@code name += x}, the value is {@code name + x}. */
public record Assign(Slot slot, Node value) implements Node {
    @Override
    public long run(Frame frame) {
        long result = value.run(frame);
        frame.store(slot.index(frame), result);
        return result;
    }
}
