package org.abcalc.core.eval;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.Text;
import org.abcalc.core.value.UnaryOperator;

/**
 * The operators that have a fast path on packed values. Each has its own {@code run}, however alike they look, so that
 * the JIT compiles each with its operation inlined.
 */
final class OperatorNodes {
    private OperatorNodes() {}

    static final class Add extends BinaryNode {
        Add(Node left, Node right, Span place) {
            super(Operator.ADD, left, right, place);
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return super.continueFrom(a, frame);
            }
            long b = right.get(frame);
            long sum = Packed.add(a, b);
            return sum == Packed.BOXED ? general(a, b, frame) : sum;
        }
    }

    static final class Subtract extends BinaryNode {
        Subtract(Node left, Node right, Span place) {
            super(Operator.SUBTRACT, left, right, place);
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return super.continueFrom(a, frame);
            }
            long b = right.get(frame);
            long difference = Packed.subtract(a, b);
            return difference == Packed.BOXED ? general(a, b, frame) : difference;
        }
    }

    static final class Multiply extends BinaryNode {
        Multiply(Node left, Node right, Span place) {
            super(Operator.MULTIPLY, left, right, place);
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return super.continueFrom(a, frame);
            }
            long b = right.get(frame);
            long product = Packed.multiply(a, b);
            return product == Packed.BOXED ? general(a, b, frame) : product;
        }
    }

    static final class Divide extends BinaryNode {
        private static final int STEPS = 4;

        Divide(Node left, Node right, Span place) {
            super(Operator.DIVIDE, left, right, place);
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return super.continueFrom(a, frame);
            }
            long b = right.get(frame);
            // At one scale, the powers of ten cancel.
            long x = Packed.align(a, b);
            long y = Packed.align(b, a);
            long divisor = Packed.unscaled(y);
            if (!Packed.areAligned(x, y) || divisor == 0) {
                return general(a, b, frame);
            }
            frame.tick(STEPS);
            Num quotient = SmallArithmetic.fraction(
                    Packed.unscaled(x) * Long.signum(divisor), Math.abs(divisor), frame.rules.precision);
            return quotient == null ? general(a, b, frame) : frame.pack(quotient);
        }
    }

    /** {@code =} or {@code !=} with a short constant string on the right. */
    static final class CompareText extends BinaryNode {
        static final int SHORT = 32;

        private final Value text;

        CompareText(Operator operator, Node left, Constant right, Span place) {
            super(operator, left, right, place);
            this.text = right.value;
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED && frame.result instanceof Text other) {
                return Packed.of(other.equals(text) == (operator == Operator.EQUAL));
            }
            return super.continueFrom(a, frame);
        }
    }

    static final class DivideWhole extends BinaryNode {
        DivideWhole(Operator operator, Node left, Node right, Span place) {
            super(operator, left, right, place);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return super.continueFrom(a, frame);
            }
            long b = right.get(frame);
            long result = Packed.divideWhole(a, b, operator == Operator.REMAINDER);
            return result == Packed.BOXED ? general(a, b, frame) : result;
        }
    }

    static final class Compare extends BinaryNode {
        private final long ifLess;
        private final long ifEqual;
        private final long ifGreater;

        Compare(Operator operator, Node left, Node right, Span place) {
            super(operator, left, right, place);
            this.ifLess = Packed.of(operator.holdsFor(-1));
            this.ifEqual = Packed.of(operator.holdsFor(0));
            this.ifGreater = Packed.of(operator.holdsFor(1));
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return super.continueFrom(a, frame);
            }
            long b = right.get(frame);
            return Packed.areAligned(a, b) ? outcome(a, b) : unaligned(a, b, frame);
        }

        private long unaligned(long a, long b, Frame frame) {
            long x = Packed.align(a, b);
            long y = Packed.align(b, a);
            return Packed.areAligned(x, y) ? outcome(x, y) : general(a, b, frame);
        }

        long outcome(long a, long b) {
            return a < b ? ifLess : a == b ? ifEqual : ifGreater;
        }
    }

    /** {@code and} or {@code or}: a left operand that decides the result leaves the right one unevaluated. */
    static final class ShortCircuit extends BinaryNode {
        private final long deciding;

        ShortCircuit(Operator operator, Node left, Node right, Span place) {
            super(operator, left, right, place);
            this.deciding = Packed.of(operator == Operator.OR);
        }

        @Override
        long run(Frame frame) {
            return continueFrom(left.get(frame), frame);
        }

        @Override
        long continueFrom(long a, Frame frame) {
            long first = a == Packed.NULL ? a : Packed.of(isTrue(a, frame));
            if (first == deciding) {
                return first;
            }
            long b = right.get(frame);
            return first != Packed.NULL && (b == Packed.TRUE || b == Packed.FALSE) ? b : general(first, b, frame);
        }
    }

    /** A long run of operators of one level, in a loop rather than a deep tree. */
    static final class Chain extends Node {
        private final Node first;
        private final Chunks<BinaryNode> links;

        Chain(Node first, Chunks<BinaryNode> links) {
            this.first = first;
            this.links = links;
        }

        @Override
        long run(Frame frame) {
            long packed = first.get(frame);
            for (int i = 0; i < links.size(); i++) {
                packed = links.get(i).continueFrom(packed, frame);
            }
            return packed;
        }
    }

    static final class Unary extends PlacedNode {
        private static final int STEPS = 6;

        private final UnaryOperator operator;
        private final int degree;
        private final Node operand;

        Unary(UnaryOperator operator, int degree, Node operand, Span place) {
            super(place);
            this.operator = operator;
            this.degree = degree;
            this.operand = operand;
        }

        @Override
        long run(Frame frame) {
            long packed = operand.get(frame);
            if (operator == UnaryOperator.NOT && (packed == Packed.TRUE || packed == Packed.FALSE)) {
                return Packed.of(packed == Packed.FALSE);
            }
            long negated = operator == UnaryOperator.NEGATE ? Packed.negate(packed) : Packed.BOXED;
            return negated == Packed.BOXED ? apply(frame.unpack(packed), frame) : negated;
        }

        private long apply(Value value, Frame frame) {
            try {
                frame.tick(STEPS);
                return frame.pack(operator.apply(value, degree, frame));
            } catch (CalculatorException e) {
                throw here(e);
            }
        }
    }
}
