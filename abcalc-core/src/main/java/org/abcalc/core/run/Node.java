package org.abcalc.core.run;

/**
 * A node of the closure tree. All run state is in the {@link Frame}, so threads can share a tree.
 *
 * <p>Nodes are records, because the JIT treats a record's fields as constants. {@link HotSpot} makes use of that.
 */
public interface Node {
    /** What it costs for an exception to pass one level of nodes. */
    int STEPS_TO_UNWIND = 80;

    /** Evaluates the node to a {@link Packed} value or signal. */
    long run(Frame frame);
}
