package org.abcalc.core.run.call;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/** An empty argument. It gives no value, so the function takes its parameter's default. */
public record Omission() implements Node {
    @Override
    public long run(Frame frame) {
        return Packed.UNSET;
    }
}
