package org.abcalc.core.run;

/**
 * A node of the closure tree. All that changes in an evaluation is in the {@link Frame}, so threads can share a tree.
 *
 * <p>The planner has paid for a node's fixed work in advance, with that of its function, loop or costly branch. A node
 * charges only for what depends on its operands.
 */
public interface Node {
    /** What it costs for an exception to pass one level of nodes. */
    int STEPS_TO_UNWIND = 80;

    /** Evaluates the node to a {@link Packed} value or signal. */
    long run(Frame frame);
}
