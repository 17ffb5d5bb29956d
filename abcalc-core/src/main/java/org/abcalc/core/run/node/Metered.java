package org.abcalc.core.run.node;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** Pays for a part of the tree only when, and each time that, it runs. */
public record Metered(Node inner, int steps) implements Node {
    @Override
    public long run(Frame frame) {
        frame.charge(steps);
        return inner.run(frame);
    }
}
