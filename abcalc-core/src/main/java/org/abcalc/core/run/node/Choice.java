package org.abcalc.core.run.node;

import java.util.List;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;

/** {@code if … else if … else}: the value of the first branch whose condition holds. */
public record Choice(List<Branch> branches, Node otherwise) implements Node {
    /** A condition, its place, and what it selects. */
    public record Branch(Node condition, Span place, Node value) {}

    @Override
    public long run(Frame frame) {
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            if (frame.isTrue(branch.condition.run(frame), branch.place)) {
                return branch.value.run(frame);
            }
        }
        return otherwise.run(frame);
    }
}
