package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the arithmetic operators. Each has a fast form on {@link Packed} numbers. Each has its own {@code run}
 * too, so that the JIT can inline the fast form there.
 */
public final class OperatorNodes {
    private OperatorNodes() {}

    /** The node of a binary operator. */
    public interface Infix extends Node.Binary {
        /** Returns the operator, for what the fast form cannot do. */
        Operation operation();

        @Override
        default boolean holdsLeft() {
            return operation().holdsLeft();
        }

        @Override
        default long combine(@Nullable Object waiting, long a, long b, Frame frame) {
            return operation().apply(a, waiting, b, frame);
        }
    }

    /** An operator that has no fast form. */
    public record General(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(frame.waiting(a, holdsLeft()), a, right.run(frame), frame);
        }
    }

    /** {@code left + right}. */
    public record Add(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? proceed(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            return Packed.add(a, b);
        }

        @Override
        public @Nullable Object attemptBoxed(
                @Nullable Object waiting, long a, @Nullable Object boxed, long b, RunSettings run) {
            return BoxedForms.add(waiting, a, boxed, b, false, run);
        }
    }

    /** {@code left - right}. */
    public record Subtract(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? proceed(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            return Packed.subtract(a, b);
        }

        @Override
        public @Nullable Object attemptBoxed(
                @Nullable Object waiting, long a, @Nullable Object boxed, long b, RunSettings run) {
            return BoxedForms.add(waiting, a, boxed, b, true, run);
        }
    }

    /** {@code left * right}. */
    public record Multiply(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? proceed(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            return Packed.multiply(a, b);
        }

        @Override
        public @Nullable Object attemptBoxed(
                @Nullable Object waiting, long a, @Nullable Object boxed, long b, RunSettings run) {
            return BoxedForms.multiply(waiting, a, boxed, b, run);
        }
    }

    /** A short constant that a quotient is multiplied by, as in {@code part / whole * 100}. */
    public record Factor(long packed, Operation operation) {
        /** Returns the factor that a node is, if it is one. */
        public static @Nullable Factor of(Node node, Operation operation) {
            return node instanceof Constant constant && Packed.isNumber(constant.packed())
                    ? new Factor(constant.packed(), operation)
                    : null;
        }
    }

    /** {@code left / right}, maybe times a factor. On short numbers that goes into the dividend, which saves a fraction. */
    public record Divide(
            Node left,
            Node right,
            Operation operation,
            @Nullable Factor factor) implements Infix {
        long dividend(long a) {
            return factor == null ? a : Packed.multiply(a, factor.packed);
        }

        @Override
        public long combine(@Nullable Object waiting, long a, long b, Frame frame) {
            long quotient = operation.apply(a, waiting, b, frame);
            return factor == null
                    ? quotient
                    : factor.operation.apply(quotient, frame.boxed(quotient), factor.packed, frame);
        }

        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return proceed(frame.waiting(a, holdsLeft()), a, right.run(frame), frame);
        }

        @Override
        public @Nullable Object attemptBoxed(
                @Nullable Object waiting, long a, @Nullable Object boxed, long b, RunSettings run) {
            if (waiting == null && boxed == null) {
                return Packed.divide(dividend(a), b, run.precision);
            }
            return factor == null ? BoxedForms.divide(waiting, a, boxed, b, run) : null;
        }
    }

    /** {@code left div right}, or {@code left mod right}. */
    public record DivideWhole(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? proceed(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            return Packed.divideWhole(a, b, operation.operator() == Operator.REMAINDER);
        }
    }

    /** {@code left + right%}, or the same with {@code -} or {@code *}, which on short numbers needs no percent. */
    public record WithPercent(Node left, Node right, Affix percent, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? proceed(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            long factor = Packed.multiply(b, Packed.HUNDREDTH);
            if (operation.operator() != Operator.MULTIPLY) {
                factor = operation.operator() == Operator.ADD
                        ? Packed.add(Packed.ONE, factor)
                        : Packed.subtract(Packed.ONE, factor);
            }
            return Packed.multiply(a, factor);
        }

        @Override
        public long combine(@Nullable Object waiting, long a, long b, Frame frame) {
            return operation.apply(a, waiting, percent.finish(b, frame), frame);
        }
    }

    /** Arithmetic with a test on one side or both, which counts as 1 or 0 unless it joins text. */
    public record Counting(Node left, boolean countsLeft, Node right, boolean countsRight, Operation operation)
            implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, true);
            long b = right.run(frame);
            boolean hasText = (waiting != null && Kinds.isText(Bare.toValue(waiting))) || Kinds.isText(frame.unpack(b));
            return hasText && operation.operator() == Operator.ADD
                    ? operation.apply(a, waiting, b, frame)
                    : operation.apply(countsLeft ? count(a) : a, waiting, countsRight ? count(b) : b, frame);
        }

        private static long count(long truth) {
            return truth == Packed.TRUE ? Packed.ONE : truth == Packed.FALSE ? Packed.ZERO : truth;
        }
    }

    /** A prefix or postfix operator. The degree is that of a root or a multifactorial. */
    public record Affix(UnaryOperator operator, int degree, Node operand, Span place) implements Node.Unary {
        private static final int STEPS = 6;

        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? finish(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            if (operator == UnaryOperator.NOT && (a == Packed.TRUE || a == Packed.FALSE)) {
                return Packed.of(a == Packed.FALSE);
            }
            return operator == UnaryOperator.NEGATE ? Packed.negate(a) : Packed.UNSET;
        }

        @Override
        public long finish(long packed, Frame frame) {
            try {
                frame.tick(STEPS);
                return frame.pack(operator.apply(frame.unpack(packed), degree, frame));
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }
    }
}
