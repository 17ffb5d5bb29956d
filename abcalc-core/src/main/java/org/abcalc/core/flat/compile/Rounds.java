package org.abcalc.core.flat.compile;

import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/**
 * Several rounds of a {@code while} whose value nobody uses. A program for them can take over in the middle of a long
 * loop, and need not load and store its variables in each round.
 *
 * @param round one round
 */
public record Rounds(Node round) implements Node {
    /** The most rounds of one run. */
    public static final int COUNT = 16;

    @Override
    public long run(Frame frame) {
        for (int i = 0; i < COUNT; i++) {
            long result = round.run(frame);
            if (result == Packed.BREAK || result == Packed.RETURN) {
                return result;
            }
        }
        return Packed.NULL;
    }
}
