package org.abcalc.core.run.node;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** {@code @}. */
public record Previous() implements Node {
    @Override
    public long run(Frame frame) {
        return frame.pack(frame.inputs.previous());
    }
}
