package org.abcalc.core.run;

import java.math.RoundingMode;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.number.FixedWidth;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The fast forms of the functions that are marked as an {@code Intrinsic}. Each hands what it cannot do to its call. */
public final class PrimitiveNodes {
    private PrimitiveNodes() {}

    /** The number without its sign. */
    public record Magnitude(Node operand, JavaCall call) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? finish(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            return Packed.isNumber(a) && a >= 0 ? a : Packed.negate(a);
        }

        @Override
        public long finish(long a, Frame frame) {
            return call.callWith(frame.unpack(a), null, frame);
        }
    }

    /** The sum of a list. */
    public record Total(Node operand, JavaCall call) implements Node.Unary {
        private static final int STEPS_PER_ITEM = 3;

        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? finish(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            // The items of a host's list must not be read twice.
            if (!(frame.boxed(a) instanceof ListValue list) || Sizes.isBorrowed(list)) {
                return Packed.UNSET;
            }
            long total = Packed.ZERO;
            int count = 0;
            for (int size = list.size(); count < size && total != Packed.UNSET; count++) {
                total = Packed.add(total, Packed.of(list.get(count)));
            }
            try {
                frame.charge((long) STEPS_PER_ITEM * count);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(call.place());
            }
            return total;
        }

        @Override
        public long finish(long a, Frame frame) {
            return call.callWith(frame.unpack(a), null, frame);
        }
    }

    /** The greater or the lesser of two numbers. */
    public record Extreme(Node left, Node right, boolean greatest, JavaCall call) implements Node.Binary {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = right.run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? combine(waiting, a, b, frame) : result;
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            long difference = Packed.subtract(a, b);
            if (difference == Packed.UNSET) {
                return difference;
            }
            return (difference < 0) == greatest ? b : a;
        }

        @Override
        public long combine(@Nullable Object waiting, long a, long b, Frame frame) {
            frame.letGo(waiting);
            return call.callWith(waiting == null ? Packed.toValue(a) : Bare.toValue(waiting), frame.unpack(b), frame);
        }
    }

    /** Rounding to a constant number of places, from 0 to 18. The call may have them as its second argument. */
    public record Rounding(Node operand, int places, RoundingMode mode, JavaCall call) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? proceed(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            return Packed.isNumber(a) ? Packed.round(a, places, mode) : Packed.UNSET;
        }

        @Override
        public @Nullable Object attemptBoxed(@Nullable Object boxed) {
            return boxed instanceof Num number ? FixedWidth.round(number, places, mode) : null;
        }

        @Override
        public long finish(long a, Frame frame) {
            return call.callWith(frame.unpack(a), call.count() == 1 ? null : Num.of(places), frame);
        }

        /** Rounds an operand that is not packed. */
        long proceed(long a, Frame frame) {
            Object rounded = attemptBoxed(frame.boxed(a));
            return rounded == null ? finish(a, frame) : frame.packAttempted(rounded);
        }
    }

    /** The rounding of a division, which on short numbers needs no fraction. */
    public record RoundedQuotient(OperatorNodes.Divide division, Rounding rounding) implements Node.Binary {
        @Override
        public long run(Frame frame) {
            long a = division.left().run(frame);
            Object waiting = frame.waiting(a, holdsLeft());
            long b = division.right().run(frame);
            long result = attempt(a, b, frame);
            return result == Packed.UNSET ? combine(waiting, a, b, frame) : result;
        }

        @Override
        public Node left() {
            return division.left();
        }

        @Override
        public Node right() {
            return division.right();
        }

        @Override
        public boolean holdsLeft() {
            return division.holdsLeft();
        }

        @Override
        public long attempt(long a, long b, Frame frame) {
            return Packed.divideAndRound(division.dividend(a), b, rounding.places, rounding.mode);
        }

        @Override
        public long combine(@Nullable Object waiting, long a, long b, Frame frame) {
            long quotient = division.proceed(waiting, a, b, frame);
            long rounded = rounding.attempt(quotient, frame);
            return rounded == Packed.UNSET ? rounding.proceed(quotient, frame) : rounded;
        }
    }
}
