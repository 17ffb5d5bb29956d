package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/** The nodes of comparisons, and of {@code and} and {@code or}. */
public final class ConditionNodes {
    private ConditionNodes() {}

    /** A comparison, with the packed booleans that it gives for each order of two short numbers. */
    public record Compare(Node left, Node right, long ifLess, long ifEqual, long ifGreater, Operation operation)
            implements OperatorNodes.Infix {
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
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? proceed(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            long difference = Packed.subtract(a, b);
            if (difference == Packed.UNSET) {
                return difference;
            }
            long sign = Packed.unscaled(difference);
            return sign < 0 ? ifLess : sign == 0 ? ifEqual : ifGreater;
        }

        @Override
        public @Nullable Object attemptBoxed(
                @Nullable Object waiting, long a, @Nullable Object boxed, long b, RunSettings run) {
            int order = BoxedForms.compare(waiting, a, boxed, b, ifLess == ifGreater);
            if (order == BoxedForms.UNORDERED) {
                return null;
            }
            return Bool.of((order < 0 ? ifLess : order == 0 ? ifEqual : ifGreater) == Packed.TRUE);
        }
    }

    /**
     * {@code =}, {@code !=}, {@code in} or {@code not in} with a few short constant strings on the right.
     *
     * @param operand the left operand
     * @param texts the strings
     * @param right the constant that they are from
     * @param wanted the result if the operand is one of them
     * @param operation the operator
     */
    public record AmongTexts(Node operand, Texts texts, Value right, boolean wanted, Operation operation)
            implements Node.Unary {
        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? finish(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            String string = Bare.text(frame.boxed(a));
            if (string != null) {
                boolean found = texts.first.equals(string);
                for (Texts more = texts.more; !found && more != null; more = more.more) {
                    found = more.first.equals(string);
                }
                return Packed.of(found == wanted);
            }
            return Packed.UNSET;
        }

        @Override
        public long finish(long a, Frame frame) {
            // A long string of the host counts toward the memory limit here, as it does in a function's argument.
            Value left = frame.hold(frame.unpack(a));
            frame.letGo(left);
            return operation.apply(left, right, frame);
        }
    }

    /** One string, and maybe more. */
    public record Texts(String first, @Nullable Texts more) {}

    /** {@code = null}, or {@code != null} if null is not wanted. */
    public record CompareNull(Node operand, boolean wanted) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            return Packed.of((a == Packed.NULL) == wanted);
        }
    }

    /** {@code and}, which false decides, or {@code or}, which true decides. */
    public record ShortCircuit(Node left, Node right, boolean deciding, Operation operation) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            if (!goesOn(a, frame)) {
                return stop(a);
            }
            long b = right.run(frame);
            long result = attempt(a, b);
            return result == Packed.UNSET ? combine(a, b, frame) : result;
        }

        @Override
        public boolean tests() {
            return true;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            return a == Packed.NULL || frame.isTrue(a, operation.place()) != deciding;
        }

        @Override
        public long stop(long a) {
            return Packed.of(deciding);
        }

        @Override
        public long attempt(long a, long b) {
            return a != Packed.NULL && (b == Packed.TRUE || b == Packed.FALSE) ? b : Packed.UNSET;
        }

        @Override
        public long combine(long a, long b, Frame frame) {
            return operation.apply(a == Packed.NULL ? a : Packed.of(!deciding), null, b, frame);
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
}
