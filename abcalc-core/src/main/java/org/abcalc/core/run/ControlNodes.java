package org.abcalc.core.run;

import java.util.List;
import org.abcalc.core.error.Span;

/** Choices and jumps. A jump from a statement is a returned signal; only one from inside an operand is thrown. */
public final class ControlNodes {
    private ControlNodes() {}

    /** A condition, its place, and its two outcomes. */
    public record Choice(Node condition, Span place, Node then, Node otherwise) implements Node {
        @Override
        public long run(Frame frame) {
            return (holds(condition.run(frame), frame) ? then : otherwise).run(frame);
        }

        boolean holds(long packed, Frame frame) {
            return frame.isTrue(packed, place);
        }
    }

    /** A long run of {@code else if}, in a loop rather than a deep tree. The branches' own else is not used. */
    public record Ladder(List<Choice> branches, Node otherwise) implements Node {
        @Override
        public long run(Frame frame) {
            for (Choice branch : branches) {
                if (branch.holds(branch.condition.run(frame), frame)) {
                    return branch.then.run(frame);
                }
            }
            return otherwise.run(frame);
        }
    }

    /** The left value, or the right one if that is null. */
    public record FirstPresent(Node left, Node right) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return goesOn(a, frame) ? right.run(frame) : a;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            return a == Packed.NULL;
        }
    }

    /** Charges for a part of the tree only when, and each time that, it runs. */
    public record Metered(Node right, int steps) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            frame.tick(steps);
            return right.run(frame);
        }

        @Override
        public Node left() {
            return Constant.NULL;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            frame.tick(steps);
            return true;
        }
    }

    /** {@code break}, {@code continue}, or {@code return} with its value. The level is that in the tree. */
    public record Jump(long signal, Node value, boolean thrown, int level) implements Node {
        private static final int STEPS_TO_THROW = 500;

        /** Returns {@code break}, or {@code continue} if it does not leave the loop. */
        public static Jump ofLoop(boolean leaves, boolean thrown, int level) {
            return new Jump(leaves ? Packed.BREAK : Packed.CONTINUE, Constant.NULL, thrown, level);
        }

        /** Returns {@code return}. */
        public static Jump ofRoutine(Node value, boolean thrown, int level) {
            return new Jump(Packed.RETURN, value, thrown, level);
        }

        @Override
        public long run(Frame frame) {
            frame.passed = value.run(frame);
            if (thrown) {
                frame.tick(STEPS_TO_THROW + STEPS_TO_UNWIND * level);
                throw new Thrown(signal, frame.passed, frame.result);
            }
            return signal;
        }
    }

    /** A signal that passes through operators and functions. */
    static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long signal;
        private final long packed;
        private final transient Object boxed;

        Thrown(long signal, long packed, Object boxed) {
            super("A formula's return, break or continue is passing. Let it through.", null, false, false);
            this.signal = signal;
            this.packed = packed;
            this.boxed = boxed;
        }
    }

    /** Turns the thrown signals of a loop, or of a function, back into returned ones. */
    public record Landing(Node inner, boolean forReturn) implements Node {
        @Override
        public long run(Frame frame) {
            int mark = frame.mark();
            long reserved = frame.reserved();
            try {
                return inner.run(frame);
            } catch (Thrown thrown) {
                if ((thrown.signal == Packed.RETURN) != forReturn) {
                    throw thrown;
                }
                frame.release(mark, reserved);
                frame.passed = thrown.packed;
                frame.result = thrown.boxed;
                return thrown.signal;
            }
        }
    }

    /** The body of a function, a lambda or a text that has an early {@code return}. */
    public record Returning(Node operand) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            return a == Packed.RETURN ? frame.passed : a;
        }
    }
}
