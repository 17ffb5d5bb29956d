package org.abcalc.core.run;

import java.math.RoundingMode;
import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallArithmetic;

/** The fast forms of the functions that are marked as a {@link Primitive}. Each hands what it cannot do to its call. */
public final class PrimitiveNodes {
    private PrimitiveNodes() {}

    /** The number without its sign. */
    public record Magnitude(Node operand, JavaCall call) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = operand.run(frame);
            long magnitude = Packed.isNumber(packed) && packed >= 0 ? packed : Packed.negate(packed);
            return magnitude == Packed.BOXED ? call.runWith(frame.unpack(packed), null, frame) : magnitude;
        }
    }

    /** The greater or the lesser of two numbers. */
    public record Extreme(Node left, Node right, boolean greatest, JavaCall call) implements Node {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = a == Packed.BOXED ? frame.hold(frame.result) : null;
            long b = right.run(frame);
            long difference = Packed.subtract(a, b);
            if (difference != Packed.BOXED) {
                return (difference < 0) == greatest ? b : a;
            }
            if (waiting != null) {
                frame.letGo(waiting);
            }
            return call.runWith(waiting == null ? Packed.toValue(a) : waiting, frame.unpack(b), frame);
        }
    }

    /** Rounding to a constant number of places, from 0 to 18. The call may have them as its second argument. */
    public record Rounding(Node operand, int places, RoundingMode mode, JavaCall call) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = operand.run(frame);
            if (Packed.isNumber(packed)) {
                return Packed.round(packed, places, mode);
            }
            Value value = frame.unpack(packed);
            Num rounded = value instanceof Num number ? SmallArithmetic.round(number, places, mode) : null;
            return rounded == null
                    ? call.runWith(value, call.count() == 1 ? null : Num.of(places), frame)
                    : frame.pack(rounded);
        }
    }
}
