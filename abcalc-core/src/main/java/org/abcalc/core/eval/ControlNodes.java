package org.abcalc.core.eval;

import org.abcalc.core.error.Span;
import org.jspecify.annotations.Nullable;

/** Blocks, choices and jumps. A jump from a statement is a returned signal; only one from inside an operand is thrown. */
final class ControlNodes {
    private ControlNodes() {}

    /** A statement and those after it. Linked, since the JIT's set-up of a loop over an array costs more than a few. */
    static final class Block extends Node {
        private final Node statement;
        private @Nullable Block rest;

        Block(Node statement) {
            this.statement = statement;
        }

        /** Adds a statement after this last one, while planning, and returns the new last one. */
        Block followedBy(Node next) {
            rest = new Block(next);
            return rest;
        }

        @Override
        long run(Frame frame) {
            Block block = this;
            while (true) {
                long packed = block.statement.run(frame);
                block = block.rest;
                if (block == null || Packed.isSignal(packed)) {
                    return packed;
                }
            }
        }
    }

    /** One condition with its two outcomes. The place is the condition's. */
    static final class IfElse extends PlacedNode {
        final Node condition;
        final Node then;
        private final Node otherwise;

        IfElse(Node condition, Node then, Node otherwise, Span place) {
            super(place);
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        long run(Frame frame) {
            return (holds(condition, frame) ? then : otherwise).get(frame);
        }
    }

    /** A run of {@code else if}, in a loop rather than a deep tree. The branches' own else is not used. */
    static final class Ladder extends Node {
        private final IfElse[] branches;
        private final Node otherwise;

        Ladder(IfElse[] branches, Node otherwise) {
            this.branches = branches;
            this.otherwise = otherwise;
        }

        @Override
        long run(Frame frame) {
            for (IfElse branch : branches) {
                if (branch.holds(branch.condition, frame)) {
                    return branch.then.get(frame);
                }
            }
            return otherwise.get(frame);
        }
    }

    /** Charges for a part of the tree only when, and each time that, it runs. */
    static final class Metered extends Node {
        private final Node inner;
        private final int steps;

        Metered(Node inner, int steps) {
            this.inner = inner;
            this.steps = steps;
        }

        @Override
        long run(Frame frame) {
            frame.tick(steps);
            return inner.get(frame);
        }
    }

    /** {@code break}, {@code continue} or {@code return}. */
    static final class Jump extends Node {
        private static final int STEPS_TO_THROW = 500;

        private final long signal;
        private final Node value;
        private final boolean thrown;
        private final int steps;

        Jump(long signal, Node value, boolean thrown, int level) {
            this.steps = STEPS_TO_THROW + STEPS_TO_UNWIND * level;
            this.signal = signal;
            this.value = value;
            this.thrown = thrown;
        }

        @Override
        long run(Frame frame) {
            if (signal == Packed.RETURN) {
                long packed = value.get(frame);
                frame.extras().returned = packed;
            }
            if (thrown) {
                frame.tick(steps);
                throw new Thrown(signal);
            }
            return signal;
        }
    }

    /** A signal that passes through operators and functions. */
    static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long signal;

        Thrown(long signal) {
            super("A formula's return, break or continue is passing. Let it through.", null, false, false);
            this.signal = signal;
        }
    }

    /** Turns the thrown signals of a loop, or of a function, back into returned ones. */
    static final class Landing extends Node {
        private final Node inner;
        private final boolean forReturn;

        Landing(Node inner, boolean forReturn) {
            this.inner = inner;
            this.forReturn = forReturn;
        }

        @Override
        long run(Frame frame) {
            int mark = frame.mark();
            long reserved = frame.reserved();
            try {
                return inner.get(frame);
            } catch (Thrown thrown) {
                if ((thrown.signal == Packed.RETURN) != forReturn) {
                    throw thrown;
                }
                frame.release(mark, reserved);
                return thrown.signal;
            }
        }
    }

    /** The body of a function, a lambda or a text that has an early {@code return}. */
    static final class Returning extends Node {
        private final Node body;

        Returning(Node body) {
            this.body = body;
        }

        @Override
        long run(Frame frame) {
            long packed = body.get(frame);
            return packed == Packed.RETURN ? frame.extras().returned : packed;
        }
    }
}
