package org.abcalc.core.run;

import java.util.List;

/**
 * Nodes that run one after another: the statements of a block, or the links of a long chain of operators. Each can read
 * the result of the one before it as {@link #CARRIED}, and a signal ends the sequence.
 *
 * @param nodes two or more nodes
 */
public record Sequence(List<Node> nodes) implements Node {
    /** The left operand of a link in a chain. */
    public static final Node CARRIED = new Carried();

    /** Returns the node for a list of one or more, which it keeps. */
    public static Node of(List<Node> nodes) {
        if (nodes.size() == 2) {
            return new Pair(nodes.get(0), nodes.get(1));
        }
        return nodes.size() == 1 ? nodes.get(0) : new Sequence(nodes);
    }

    @Override
    public long run(Frame frame) {
        long packed = nodes.get(0).run(frame);
        for (int i = 1; i < nodes.size() && passOn(packed, frame); i++) {
            packed = nodes.get(i).run(frame);
        }
        return packed;
    }

    /** Returns the same sequence as a pair of its halves. */
    Node asPairs() {
        int half = nodes.size() / 2;
        return new Pair(of(nodes.subList(0, half)), of(nodes.subList(half, nodes.size())));
    }

    private static boolean passOn(long packed, Frame frame) {
        if (Packed.isSignal(packed)) {
            return false;
        }
        frame.passed = packed;
        return true;
    }

    private record Pair(Node left, Node right) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return goesOn(a, frame) ? right.run(frame) : a;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            return passOn(a, frame);
        }
    }

    private record Carried() implements Node {
        @Override
        public long run(Frame frame) {
            return frame.passed;
        }
    }
}
