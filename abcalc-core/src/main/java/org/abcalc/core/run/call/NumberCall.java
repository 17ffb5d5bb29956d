package org.abcalc.core.run.call;

import java.math.RoundingMode;
import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.PackedArithmetic;

/** A call of a function on one or two numbers. It does packed numbers itself, and leaves the rest to the function. */
public sealed interface NumberCall extends Node {
    /** Returns the call that it stands for. */
    JavaCall call();

    /** Returns the node of an argument. */
    default Node operand(int index) {
        return call().arguments().get(index).node();
    }

    /** The number without its sign. */
    record Magnitude(JavaCall call) implements NumberCall {
        @Override
        public long run(Frame frame) {
            long number = operand(0).run(frame);
            long result =
                    Packed.isNumber(number) && Packed.unscaled(number) >= 0 ? number : PackedArithmetic.negate(number);
            return result != Packed.UNSET
                    ? result
                    : frame.pack(call.callWith(new Value[] {frame.unpack(number)}, frame));
        }
    }

    /** The greater or the lesser of two numbers. */
    record Extreme(JavaCall call, boolean isGreatest) implements NumberCall {
        @Override
        public long run(Frame frame) {
            int mark = frame.mark();
            long first = operand(0).run(frame);
            Value waiting = first == Packed.BOXED ? frame.hold(frame.unpack(first)) : null;
            long second = operand(1).run(frame);
            frame.release(mark);
            long isLess = PackedArithmetic.apply(Operator.LESS, first, second);
            if (isLess != Packed.UNSET) {
                return isLess == Packed.of(isGreatest) ? second : first;
            }
            Value[] values = {waiting == null ? Packed.toValue(first) : waiting, frame.unpack(second)};
            return frame.pack(call.callWith(values, frame));
        }
    }

    /** Rounding to a constant number of places, from 0 to 18. The call may have them as its second argument. */
    record Rounding(JavaCall call, int places, RoundingMode mode) implements NumberCall {
        @Override
        public long run(Frame frame) {
            long number = operand(0).run(frame);
            long result = PackedArithmetic.round(number, places, mode);
            return result != Packed.UNSET ? result : frame.pack(round(frame.unpack(number), frame));
        }

        /** Has the function round a value. */
        public Value round(Value value, Frame frame) {
            return call.callWith(
                    call.arguments().size() == 1 ? new Value[] {value} : new Value[] {value, Num.of(places)}, frame);
        }
    }
}
