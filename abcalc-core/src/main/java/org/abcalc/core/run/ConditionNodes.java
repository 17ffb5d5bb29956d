package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.Text;

/** The nodes of comparisons, and of {@code and}, {@code or} and {@code ??}. */
public final class ConditionNodes {
    private ConditionNodes() {}

    /** A comparison, with the packed booleans that it gives for each order of two short numbers. */
    public record Compare(Node left, Node right, long ifLess, long ifEqual, long ifGreater, Operation operation)
            implements Node {
        /** Returns the node for a comparing operator. */
        public static Compare of(Node left, Node right, Operation operation) {
            Operator operator = operation.operator();
            return new Compare(
                    left,
                    right,
                    Packed.of(operator.holdsFor(-1)),
                    Packed.of(operator.holdsFor(0)),
                    Packed.of(operator.holdsFor(1)),
                    operation);
        }

        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = Operation.waiting(a, frame);
            long b = right.run(frame);
            long difference = Packed.subtract(a, b);
            if (difference == Packed.BOXED) {
                return operation.apply(a, waiting, b, frame);
            }
            long sign = Packed.unscaled(difference);
            return sign < 0 ? ifLess : sign == 0 ? ifEqual : ifGreater;
        }
    }

    /** {@code =} or {@code !=} with a short constant string on the right. */
    public record CompareText(Node left, Text text, Operation operation) implements Node {
        /** The most characters, so that comparing them needs no charge. */
        public static final int SHORT = 32;

        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            if (a == Packed.BOXED && frame.result instanceof Text other) {
                return Packed.of(other.equals(text) == (operation.operator() == Operator.EQUAL));
            }
            return operation.apply(frame.unpack(a), text, frame);
        }
    }

    /** {@code = null}, or {@code != null} if null is not wanted. */
    public record CompareNull(Node left, boolean wanted) implements Node {
        @Override
        public long run(Frame frame) {
            return Packed.of((left.run(frame) == Packed.NULL) == wanted);
        }
    }

    /**
     * A test that is compared with 1 or 0, as in {@code IsError(x) = 1}. Its writer takes 1 for true, and a spreadsheet
     * finds no boolean equal to a number. There is a result only where the two agree.
     */
    public record CompareTest(Node test, boolean compared, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long truth = test.run(frame);
            if (truth == Packed.of(compared)) {
                throw Kinds.testComparedWithNumber().at(operation.place());
            }
            return truth == Packed.of(!compared)
                    ? Packed.of(operation.operator() == Operator.NOT_EQUAL)
                    : operation.apply(frame.unpack(truth), Num.of(compared ? 1 : 0), frame);
        }
    }

    /** {@code and}: a left operand that is false leaves the right one unevaluated. */
    public record And(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = truth(left.run(frame), operation, frame);
            return a == Packed.FALSE ? a : undecided(a, right.run(frame), operation, frame);
        }
    }

    /** {@code or}: a left operand that is true leaves the right one unevaluated. */
    public record Or(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = truth(left.run(frame), operation, frame);
            return a == Packed.TRUE ? a : undecided(a, right.run(frame), operation, frame);
        }
    }

    /** {@code ??}: only a left operand that is null has the right one evaluated. */
    public record Coalesce(Node left, Node right) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return a == Packed.NULL ? right.run(frame) : a;
        }
    }

    private static long truth(long packed, Operation operation, Frame frame) {
        return packed == Packed.NULL ? packed : Packed.of(frame.isTrue(packed, operation.place()));
    }

    /** Returns the result where the left operand did not decide it. */
    private static long undecided(long a, long b, Operation operation, Frame frame) {
        return a != Packed.NULL && (b == Packed.TRUE || b == Packed.FALSE) ? b : operation.apply(a, null, b, frame);
    }
}
