package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.jspecify.annotations.Nullable;

/**
 * A node of the closure tree. All run state is in the {@link Frame}, so threads can share a tree.
 *
 * <p>Most nodes have one of the shapes below, which say in what order the operands run. A {@link HotSpot} uses that to
 * have the JIT compile a whole tree as one piece. Nodes are records, because the JIT takes their fields for constants.
 */
public interface Node {
    /** What it costs for an exception to pass one level of nodes. */
    int STEPS_TO_UNWIND = 80;

    /** Evaluates the node to a {@link Packed} value or signal. */
    long run(Frame frame);

    /** A node that runs its operand, and then finishes. */
    interface Unary extends Node {
        /** Returns the operand. */
        Node operand();

        /** Returns the result if the node's fast form has it, and otherwise {@link Packed#UNSET}. */
        default long attempt(long a, Frame frame) {
            return Packed.UNSET;
        }

        /** Does the same for an operand that may be boxed, whose object comes first. It gives a value, or null. */
        default @Nullable Object attemptBoxed(@Nullable Object boxed) {
            return null;
        }

        /** Returns the result where the attempts gave none. */
        long finish(long a, Frame frame);
    }

    /** A node that runs its left operand and then its right one, and combines them. */
    interface Binary extends Node {
        /** Returns the left operand. */
        Node left();

        /** Returns the right operand. */
        Node right();

        /** Tells whether a boxed left operand has to count toward the memory limit while the right one runs. */
        default boolean holdsLeft() {
            return true;
        }

        /** Returns the result if the node's fast form has it, and otherwise {@link Packed#UNSET}. It has none for boxed operands. */
        default long attempt(long a, long b, Frame frame) {
            return Packed.UNSET;
        }

        /**
         * Does the same for small operands that may be boxed. The object of each is null unless it is. It gives a value, a
         * {@link Bare} object, or null. It does not get the frame, since it may be too long for the JIT to inline.
         */
        default @Nullable Object attemptBoxed(
                @Nullable Object waiting, long a, @Nullable Object boxed, long b, RunSettings run) {
            return null;
        }

        /** Returns the result where the attempts gave none, and ends the hold on the object of a boxed left operand. */
        long combine(@Nullable Object waiting, long a, long b, Frame frame);

        /** Takes the last two steps. Deep in a recursion even a small operand is held, and has to be let go. */
        default long proceed(@Nullable Object waiting, long a, long b, Frame frame) {
            Object result = frame.extension() == null ? attemptBoxed(waiting, a, frame.boxed(b), b, frame.run) : null;
            return result == null ? combine(waiting, a, b, frame) : frame.packAttempted(result);
        }
    }

    /** A node that runs its left operand, and its right one only if that is needed. */
    interface Lazy extends Node {
        /** Returns the left operand. */
        Node left();

        /** Returns the right operand. */
        Node right();

        /** Tells whether the left operand is read as a condition. */
        default boolean tests() {
            return false;
        }

        /** Tells whether the right operand is needed. */
        boolean goesOn(long a, Frame frame);

        /** Returns the result if it is not. */
        default long stop(long a) {
            return a;
        }

        /** Returns the result if it is and the node's fast form has it, and otherwise {@link Packed#UNSET}. */
        default long attempt(long a, long b) {
            return Packed.UNSET;
        }

        /** Returns the result where the attempt gave none. */
        default long combine(long a, long b, Frame frame) {
            return b;
        }
    }

    /** A node that runs its body for each item of its operand. */
    interface Loop extends Node {
        /** Returns the operand. */
        Node operand();

        /** Returns the body. */
        HotSpot body();

        /** Starts the pass over the operand, or returns null if there is none. */
        @Nullable
        ItemCursor begin(long a, Frame frame);

        /** Returns the result for an operand that has no pass. */
        long otherwise(long a, Frame frame);

        /** Takes what the body gave for an item, and tells whether the pass goes on. */
        boolean take(long result, Object item, ItemCursor cursor, Frame frame);

        /** Returns the result of the pass. */
        long end(ItemCursor cursor, Frame frame);

        /** Returns what to throw for a failure during the pass. */
        RuntimeException failed(CalculatorException failure, Frame frame);

        @Override
        default long run(Frame frame) {
            long a = operand().run(frame);
            ItemCursor cursor = begin(a, frame);
            if (cursor == null) {
                return otherwise(a, frame);
            }
            HotSpot body = body();
            try {
                boolean goesOn = true;
                for (int index = 0; goesOn && index < cursor.size; index++) {
                    Object item = cursor.enter(index, frame);
                    goesOn = take(body.run(frame), item, cursor, frame);
                }
                return end(cursor, frame);
            } catch (CalculatorException e) {
                throw failed(e, frame);
            } finally {
                cursor.close(frame);
            }
        }
    }
}
