package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.UnaryOperator;

/**
 * The nodes of the arithmetic operators. Each has a fast form on {@link Packed} numbers, and its own {@code run},
 * however alike they look, because the JIT inlines a method into itself only once.
 */
public final class OperatorNodes {
    private OperatorNodes() {}

    /** An operator that has no fast form. */
    public record Binary(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            return operation.apply(a, waiting, right.run(frame), frame);
        }
    }

    /** {@code left + right}. */
    public record Add(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long b = right.run(frame);
            long sum = Packed.add(a, b);
            return sum == Packed.BOXED ? operation.apply(a, waiting, b, frame) : sum;
        }
    }

    /** {@code left - right}. */
    public record Subtract(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long b = right.run(frame);
            long difference = Packed.subtract(a, b);
            return difference == Packed.BOXED ? operation.apply(a, waiting, b, frame) : difference;
        }
    }

    /** {@code left * right}. */
    public record Multiply(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long b = right.run(frame);
            long product = Packed.multiply(a, b);
            return product == Packed.BOXED ? operation.apply(a, waiting, b, frame) : product;
        }
    }

    /** {@code left / right}. */
    public record Divide(Node left, Node right, Operation operation) implements Node {
        private static final int STEPS = 4;

        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long b = right.run(frame);
            Num quotient = Packed.divide(a, b, frame.run.precision);
            if (quotient == null) {
                return operation.apply(a, waiting, b, frame);
            }
            frame.tick(STEPS);
            return frame.pack(quotient);
        }
    }

    /** {@code left div right}, or {@code left mod right}. */
    public record DivideWhole(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long b = right.run(frame);
            long result = Packed.divideWhole(a, b, operation.operator() == Operator.REMAINDER);
            return result == Packed.BOXED ? operation.apply(a, waiting, b, frame) : result;
        }
    }

    /** {@code left + amount%}, or the same with {@code -} or {@code *}, which on short numbers needs no percent. */
    public record WithPercent(Node left, Unary percent, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long amount = percent.operand.run(frame);
            long factor = Packed.multiply(amount, Packed.HUNDREDTH);
            if (operation.operator() != Operator.MULTIPLY) {
                factor = operation.operator() == Operator.ADD
                        ? Packed.add(Packed.ONE, factor)
                        : Packed.subtract(Packed.ONE, factor);
            }
            long product = Packed.multiply(a, factor);
            return product == Packed.BOXED ? operation.apply(a, waiting, percent.apply(amount, frame), frame) : product;
        }
    }

    /** A prefix or postfix operator. The degree is that of a root or a multifactorial. */
    public record Unary(UnaryOperator operator, int degree, Node operand, Span place) implements Node {
        private static final int STEPS = 6;

        @Override
        public long run(Frame frame) {
            long packed = operand.run(frame);
            if (operator == UnaryOperator.NOT && (packed == Packed.TRUE || packed == Packed.FALSE)) {
                return Packed.of(packed == Packed.FALSE);
            }
            long negated = operator == UnaryOperator.NEGATE ? Packed.negate(packed) : Packed.BOXED;
            return negated == Packed.BOXED ? apply(packed, frame) : negated;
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
