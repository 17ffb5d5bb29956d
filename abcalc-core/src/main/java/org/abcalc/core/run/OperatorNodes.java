package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the arithmetic operators. Each has a fast form on {@link Packed} numbers. Each has its own {@code run}
 * too, which saves a virtual call to {@code combine}.
 */
public final class OperatorNodes {
    private OperatorNodes() {}

    /** The node of a binary operator. */
    public interface Infix extends Node.Binary {
        /** Returns the operator, for what the fast form cannot do. */
        Operation operation();

        @Override
        default @Nullable Value waiting(long a, Frame frame) {
            return operation().waiting(a, frame);
        }
    }

    /** An operator that has no fast form. */
    public record General(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            return operation.apply(a, waiting, b, frame);
        }
    }

    /** {@code left + right}. */
    public record Add(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            long sum = Packed.add(a, b);
            return sum == Packed.BOXED ? operation.apply(a, waiting, b, frame) : sum;
        }
    }

    /** {@code left - right}. */
    public record Subtract(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            long difference = Packed.subtract(a, b);
            return difference == Packed.BOXED ? operation.apply(a, waiting, b, frame) : difference;
        }
    }

    /** {@code left * right}. */
    public record Multiply(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            long product = Packed.multiply(a, b);
            return product == Packed.BOXED ? operation.apply(a, waiting, b, frame) : product;
        }
    }

    /** {@code left / right}. */
    public record Divide(Node left, Node right, Operation operation) implements Infix {
        private static final int STEPS = 4;

        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            Num quotient = Packed.divide(a, b, frame.run.precision);
            if (quotient == null) {
                return operation.apply(a, waiting, b, frame);
            }
            frame.tick(STEPS);
            return frame.pack(quotient);
        }
    }

    /** {@code left div right}, or {@code left mod right}. */
    public record DivideWhole(Node left, Node right, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            long result = Packed.divideWhole(a, b, operation.operator() == Operator.REMAINDER);
            return result == Packed.BOXED ? operation.apply(a, waiting, b, frame) : result;
        }
    }

    /** {@code left + right%}, or the same with {@code -} or {@code *}, which on short numbers needs no percent. */
    public record WithPercent(Node left, Node right, Affix percent, Operation operation) implements Infix {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return combine(waiting(a, frame), a, right.run(frame), frame);
        }

        @Override
        public long combine(@Nullable Value waiting, long a, long b, Frame frame) {
            long factor = Packed.multiply(b, Packed.HUNDREDTH);
            if (operation.operator() != Operator.MULTIPLY) {
                factor = operation.operator() == Operator.ADD
                        ? Packed.add(Packed.ONE, factor)
                        : Packed.subtract(Packed.ONE, factor);
            }
            long product = Packed.multiply(a, factor);
            return product == Packed.BOXED ? operation.apply(a, waiting, percent.finish(b, frame), frame) : product;
        }
    }

    /** A prefix or postfix operator. The degree is that of a root or a multifactorial. */
    public record Affix(UnaryOperator operator, int degree, Node operand, Span place) implements Node.Unary {
        private static final int STEPS = 6;

        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            if (operator == UnaryOperator.NOT && (a == Packed.TRUE || a == Packed.FALSE)) {
                return Packed.of(a == Packed.FALSE);
            }
            long negated = operator == UnaryOperator.NEGATE ? Packed.negate(a) : Packed.BOXED;
            return negated == Packed.BOXED ? apply(a, frame) : negated;
        }

        private long apply(long packed, Frame frame) {
            try {
                frame.tick(STEPS);
                return frame.pack(operator.apply(frame.unpack(packed), degree, frame));
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }
    }
}
