package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.PackedArithmetic;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Kinds;

/** An operator of a {@link Chain}, with its right operand and the place of its sign. */
public sealed interface Link {
    /** Evaluates the right operand, and applies the operator to the left one that a node has just given. */
    long applyTo(long left, Frame frame);

    /** Applies the operator to two values. */
    Value combine(Value left, Value right, Frame frame);

    /** Returns the place of the sign. */
    Span place();

    private static long apply(Link link, Value left, Value right, Frame frame) {
        try {
            return frame.pack(link.combine(left, right, frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(link.place());
        }
    }

    /** The usual link. If the right operand can need memory, it holds the left one meanwhile, so that this counts. */
    record Plain(Operator operator, Node operand, boolean holdsLeft, Span place) implements Link {
        @Override
        public long applyTo(long left, Frame frame) {
            if (left == Packed.BOXED) {
                int mark = frame.mark();
                Value waiting = holdsLeft ? frame.hold(frame.unpack(left)) : frame.unpack(left);
                Value right = frame.valueOf(operand);
                frame.release(mark);
                return apply(this, waiting, right, frame);
            }
            long right = operand.run(frame);
            long result = PackedArithmetic.apply(operator, left, right);
            return result != Packed.UNSET ? result : apply(this, Packed.toValue(left), frame.unpack(right), frame);
        }

        @Override
        public Value combine(Value left, Value right, Frame frame) {
            return operator.apply(left, right, frame);
        }
    }

    /** Arithmetic with a test on one side or both, as in {@code (a > b) * c}. A test counts as 1 or 0, unless it joins text. */
    record Counting(Operator operator, Node operand, boolean countsLeft, boolean countsRight, Span place)
            implements Link {
        @Override
        public long applyTo(long left, Frame frame) {
            int mark = frame.mark();
            Value a = frame.hold(frame.unpack(left));
            Value b = frame.valueOf(operand);
            frame.release(mark);
            return apply(this, a, b, frame);
        }

        @Override
        public Value combine(Value a, Value b, Frame frame) {
            boolean joins = operator == Operator.ADD && (Kinds.isText(a) || Kinds.isText(b));
            return operator.apply(countsLeft && !joins ? count(a) : a, countsRight && !joins ? count(b) : b, frame);
        }

        private static Value count(Value test) {
            return test instanceof Bool ? Num.of(test.asBoolean() ? 1 : 0) : test;
        }
    }

    /**
     * A test that is compared with a written 1 or 0, as in {@code IsError(x) = 1}. Its writer takes 1 for true, and a
     * spreadsheet finds no boolean equal to a number. There is a result only where the two agree.
     */
    record ComparingTest(Operator operator, boolean compared, Span place) implements Link {
        @Override
        public long applyTo(long test, Frame frame) {
            return apply(this, frame.unpack(test), Num.of(compared ? 1 : 0), frame);
        }

        @Override
        public Value combine(Value test, Value number, Frame frame) {
            if (!(test instanceof Bool)) {
                return operator.apply(test, number, frame);
            }
            if (test.asBoolean() == compared) {
                throw Kinds.testComparedWithNumber();
            }
            return Bool.of(operator == Operator.NOT_EQUAL);
        }
    }
}
