package org.abcalc.core.run.node;

import java.util.List;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/** Statements, one after another. It gives the last one's value, or the signal that ends it early. */
public record Block(List<Node> statements) implements Node {
    @Override
    public long run(Frame frame) {
        long result = Packed.NULL;
        for (int i = 0; i < statements.size() && !Packed.isSignal(result); i++) {
            result = statements.get(i).run(frame);
        }
        return result;
    }
}
