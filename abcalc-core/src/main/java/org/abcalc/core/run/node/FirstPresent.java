package org.abcalc.core.run.node;

import java.util.List;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/** {@code a ?? b ?? …}: the first value that is not null. */
public record FirstPresent(List<Node> operands) implements Node {
    @Override
    public long run(Frame frame) {
        long result = Packed.NULL;
        for (int i = 0; result == Packed.NULL && i < operands.size(); i++) {
            result = operands.get(i).run(frame);
        }
        return result;
    }
}
