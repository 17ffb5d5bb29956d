package org.abcalc.core.run;

import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.jspecify.annotations.Nullable;

/** Choices and jumps. A jump from a statement is a returned signal; only one from inside an operand is thrown. */
public final class ControlNodes {
    private ControlNodes() {}

    /** A condition, its place, and what it selects. */
    public record Branch(Node condition, Span place, Node value) {}

    /** Up to three branches and an {@code else}. */
    public record Choice(
            Branch first, @Nullable Branch second, @Nullable Branch third, Node otherwise) implements Node {
        /** Puts a branch before an {@code else}. If that is a choice with room, the two become one node. */
        public static Choice of(Branch branch, Node otherwise) {
            return otherwise instanceof Choice rest && rest.third == null
                    ? new Choice(branch, rest.first, rest.second, rest.otherwise)
                    : new Choice(branch, null, null, otherwise);
        }

        @Override
        public long run(Frame frame) {
            if (frame.isTrue(first.condition.run(frame), first.place)) {
                return first.value.run(frame);
            }
            if (second != null && frame.isTrue(second.condition.run(frame), second.place)) {
                return second.value.run(frame);
            }
            if (third != null && frame.isTrue(third.condition.run(frame), third.place)) {
                return third.value.run(frame);
            }
            return otherwise.run(frame);
        }
    }

    /** A long run of {@code else if}, in a loop rather than a deep tree. */
    public record Ladder(List<Branch> branches, Node otherwise) implements Node {
        @Override
        public long run(Frame frame) {
            for (Branch branch : branches) {
                if (frame.isTrue(branch.condition.run(frame), branch.place)) {
                    return branch.value.run(frame);
                }
            }
            return otherwise.run(frame);
        }
    }

    /** The first value, or the second if the first is null. */
    public record FirstPresent(Node first, Node second) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = first.run(frame);
            return packed == Packed.NULL ? second.run(frame) : packed;
        }
    }

    /** Charges for a part of the tree only when, and each time that, it runs. */
    public record Metered(Node inner, int steps) implements Node {
        @Override
        public long run(Frame frame) {
            frame.tick(steps);
            return inner.run(frame);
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
        private final Value boxed;

        Thrown(long signal, long packed, Value boxed) {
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
    public record Returning(Node body) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = body.run(frame);
            return packed == Packed.RETURN ? frame.passed : packed;
        }
    }
}
