package org.abcalc.core.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that run one after another: the statements of a block, or the links of a chain of operators. Each can read the
 * result of the one before it as {@link #CARRIED}, and a signal ends the sequence.
 */
public final class Sequences {
    /** The left operand of a link in a chain. */
    public static final Node CARRIED = new Carried();

    private static final int SHORT = 6;

    /** Up to so many nodes are grouped so that the JIT can compile each group as one piece. */
    private static final int MOST_GROUPED = 10 * SHORT;

    private Sequences() {}

    /** Returns the sequence of one or more nodes. It keeps the list. */
    public static Node of(List<Node> nodes) {
        int size = nodes.size();
        if (size == 1) {
            return nodes.get(0);
        }
        if (size <= SHORT) {
            return new Few(nodes.get(0), nodes.get(1), at(nodes, 2), at(nodes, 3), at(nodes, 4), at(nodes, 5));
        }
        if (size > MOST_GROUPED) {
            return new Many(nodes);
        }
        List<Node> groups = new ArrayList<>();
        for (int from = 0; from < size; from += SHORT) {
            groups.add(HotSpot.ofFormula(of(nodes.subList(from, Math.min(size, from + SHORT)))));
        }
        return new Many(groups);
    }

    /** Returns the levels of nodes that a sequence of so many puts above them, beyond its own. */
    public static int extraLevels(int size) {
        return size > SHORT && size <= MOST_GROUPED ? 1 + HotSpot.LEVELS : 0;
    }

    private static @Nullable Node at(List<Node> nodes, int index) {
        return index < nodes.size() ? nodes.get(index) : null;
    }

    private static boolean goesOn(long packed, Frame frame) {
        if (Packed.isSignal(packed)) {
            return false;
        }
        frame.passed = packed;
        return true;
    }

    record Carried() implements Node {
        @Override
        public long run(Frame frame) {
            return frame.passed;
        }
    }

    /** The nodes are fields, since the JIT does not take the items of an array for constants. */
    record Few(
            Node first,
            Node second,
            @Nullable Node third,
            @Nullable Node fourth,
            @Nullable Node fifth,
            @Nullable Node sixth)
            implements Node {
        @Override
        public long run(Frame frame) {
            long packed = first.run(frame);
            packed = goesOn(packed, frame) ? second.run(frame) : packed;
            packed = third != null && goesOn(packed, frame) ? third.run(frame) : packed;
            packed = fourth != null && goesOn(packed, frame) ? fourth.run(frame) : packed;
            packed = fifth != null && goesOn(packed, frame) ? fifth.run(frame) : packed;
            return sixth != null && goesOn(packed, frame) ? sixth.run(frame) : packed;
        }
    }

    record Many(List<Node> nodes) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = nodes.get(0).run(frame);
            for (int i = 1; i < nodes.size() && goesOn(packed, frame); i++) {
                packed = nodes.get(i).run(frame);
            }
            return packed;
        }
    }
}
