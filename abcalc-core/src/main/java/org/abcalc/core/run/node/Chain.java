package org.abcalc.core.run.node;

import java.util.List;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** Operators that evaluate both sides, applied from left to right: {@code a + b - c}. */
public record Chain(Node first, List<Link> links) implements Node {
    @Override
    public long run(Frame frame) {
        long result = first.run(frame);
        for (int i = 0; i < links.size(); i++) {
            result = links.get(i).applyTo(result, frame);
        }
        return result;
    }
}
