package org.abcalc.core.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Ampersand;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The nodes that build lists and records, and read and replace their parts. */
public final class CollectionNodes {
    private static final int STEPS = 8;
    private static final int FEW = 8;

    private CollectionNodes() {}

    /** An operation on several values, which count toward the memory limit while the later ones are evaluated. */
    public record Gathering(List<Node> parts, Combination combination, Span place) implements Node {
        @Override
        public long run(Frame frame) {
            int mark = frame.mark();
            long reserved = frame.reserved();
            try {
                frame.tick(STEPS);
                Value[] values = new Value[parts.size()];
                if (values.length > FEW) {
                    frame.reserve(4L * values.length);
                }
                for (int i = 0; i < values.length; i++) {
                    values[i] = frame.unpack(parts.get(i).run(frame));
                    if (values.length > FEW) {
                        frame.reserve(Sizes.of(values[i]));
                    } else {
                        frame.hold(values[i]);
                    }
                }
                Value result = combination.of(values, frame);
                frame.release(mark, reserved);
                return frame.pack(result);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }
    }

    /** What a {@link Gathering} makes of its values. */
    public interface Combination {
        /** Returns the result. */
        Value of(Value[] values, Frame frame);
    }

    /** A chain of {@code &}, whose meaning depends on all its operands. */
    public record Ampersands() implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            return Ampersand.apply(frame, values);
        }
    }

    /** A list of the values. */
    public record ListOf() implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            return ListValue.of(values, frame);
        }
    }

    /** A record of the values. */
    public record RecordOf(List<String> names) implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                fields.put(names.get(i), values[i]);
            }
            return RecordValue.of(fields, frame);
        }
    }

    /**
     * A slice, whose values are the target and the ends that are written. An end is null if it is left out, and
     * otherwise tells whether it counts from the end.
     */
    public record Slice(@Nullable Boolean fromEnd, @Nullable Boolean toEnd) implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            return Indexing.slice(
                    values[0],
                    fromEnd == null ? null : values[1],
                    fromEnd != null && fromEnd,
                    toEnd == null ? null : values[values.length - 1],
                    toEnd != null && toEnd,
                    frame);
        }
    }

    /** {@code a[i][j] := v}, whose values are the keys and {@code v}. The variable gets a changed copy. */
    public record AssignPart(
            Node variable,
            VariableNodes.Slot slot,
            List<Boolean> fromEnd,
            @Nullable Operator operator) implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            int last = fromEnd.size() - 1;
            Value[] path = new Value[last + 1];
            path[0] = frame.unpack(variable.run(frame));
            for (int i = 0; i < last; i++) {
                path[i + 1] = Indexing.get(path[i], values[i], fromEnd.get(i), frame);
            }
            Value assigned = values[last + 1];
            if (operator != null) {
                assigned = operator.apply(
                        Indexing.get(path[last], values[last], fromEnd.get(last), frame), assigned, frame);
            }
            Value changed = assigned;
            for (int i = last; i >= 0; i--) {
                changed = Indexing.with(path[i], values[i], fromEnd.get(i), changed, frame);
            }
            frame.store(slot.index(frame), frame.pack(changed));
            return assigned;
        }
    }

    /** {@code target[key]}, or {@code target[^key]}. */
    public record Index(Node target, Node key, boolean fromEnd, Span place) implements Node {
        @Override
        public long run(Frame frame) {
            Value whole = frame.hold(frame.unpack(target.run(frame)));
            long packed = key.run(frame);
            frame.letGo(whole);
            try {
                frame.tick(2);
                if (!fromEnd && Packed.isWhole(packed) && whole instanceof ListValue list) {
                    long index = Packed.unscaled(packed);
                    if (index >= 0 && index < list.size()) {
                        return frame.pack(list.get((int) index));
                    }
                }
                frame.tick(STEPS);
                return frame.pack(Indexing.get(whole, frame.unpack(packed), fromEnd, frame));
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }
    }
}
