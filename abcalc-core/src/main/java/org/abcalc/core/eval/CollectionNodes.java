package org.abcalc.core.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.abcalc.core.value.Indexing;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** The nodes that build lists and records, and read and replace their parts. */
final class CollectionNodes {
    private static final int STEPS = 8;

    private CollectionNodes() {}

    /** An operation on several values, which count toward the memory limit while the later ones are evaluated. */
    abstract static class Gathering extends PlacedNode {
        private static final int FEW = 8;

        private final Node[] parts;

        Gathering(Node[] parts, Span place) {
            super(place);
            this.parts = parts;
        }

        abstract Value combine(Value[] values, Frame frame);

        @Override
        final long run(Frame frame) {
            int mark = frame.mark();
            long reserved = frame.reserved();
            try {
                frame.tick(STEPS);
                Value[] values = new Value[parts.length];
                if (parts.length > FEW) {
                    frame.reserve(4L * parts.length);
                }
                for (int i = 0; i < values.length; i++) {
                    values[i] = parts[i].value(frame);
                    if (parts.length > FEW) {
                        frame.reserve(Sizes.of(values[i]));
                    } else {
                        frame.hold(values[i]);
                    }
                }
                Value result = combine(values, frame);
                frame.release(mark, reserved);
                return frame.pack(result);
            } catch (CalculatorException e) {
                throw here(e);
            }
        }
    }

    static final class ListOf extends Gathering {
        ListOf(Node[] items, Span place) {
            super(items, place);
        }

        @Override
        Value combine(Value[] values, Frame frame) {
            return ListValue.of(values, frame);
        }
    }

    static final class RecordOf extends Gathering {
        private final List<String> names;

        RecordOf(List<String> names, Node[] values, Span place) {
            super(values, place);
            this.names = names;
        }

        @Override
        Value combine(Value[] values, Frame frame) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                fields.put(names.get(i), values[i]);
            }
            return RecordValue.of(fields, frame);
        }
    }

    /** Its parts are the target and the ends that are written. */
    static final class Slice extends Gathering {
        private final @Nullable Boolean fromEnd;
        private final @Nullable Boolean toEnd;

        /** An end is null if it is left out, and otherwise tells whether it counts from the end. */
        Slice(Node[] parts, @Nullable Boolean fromEnd, @Nullable Boolean toEnd, Span place) {
            super(parts, place);
            this.fromEnd = fromEnd;
            this.toEnd = toEnd;
        }

        @Override
        Value combine(Value[] values, Frame frame) {
            return Indexing.slice(
                    values[0],
                    fromEnd == null ? null : values[1],
                    fromEnd != null && fromEnd,
                    toEnd == null ? null : values[values.length - 1],
                    toEnd != null && toEnd,
                    frame);
        }
    }

    static final class Index extends PlacedNode {
        private final Node target;
        private final Node key;
        private final boolean fromEnd;

        Index(Node target, Node key, boolean fromEnd, Span place) {
            super(place);
            this.target = target;
            this.key = key;
            this.fromEnd = fromEnd;
        }

        @Override
        long run(Frame frame) {
            Value whole = target.value(frame);
            int mark = frame.mark();
            frame.hold(whole);
            long packed = key.get(frame);
            frame.release(mark);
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
                throw here(e);
            }
        }
    }

    /** {@code a[i][j] := v}. Its parts are the keys and the value; the variable gets a changed copy. */
    static final class AssignPart extends Gathering {
        private final VariableNodes.Cell cell;
        private final boolean[] fromEnd;
        private final @Nullable Operator operator;

        AssignPart(VariableNodes.Cell cell, Node[] parts, boolean[] fromEnd, @Nullable Operator operator, Span place) {
            super(parts, place);
            this.cell = cell;
            this.fromEnd = fromEnd;
            this.operator = operator;
        }

        @Override
        Value combine(Value[] values, Frame frame) {
            int last = fromEnd.length - 1;
            Value[] path = new Value[fromEnd.length];
            path[0] = cell.value(frame);
            for (int i = 0; i < last; i++) {
                path[i + 1] = Indexing.get(path[i], values[i], fromEnd[i], frame);
            }
            Value assigned = values[last + 1];
            if (operator != null) {
                assigned =
                        operator.apply(Indexing.get(path[last], values[last], fromEnd[last], frame), assigned, frame);
            }
            Value changed = assigned;
            for (int i = last; i >= 0; i--) {
                changed = Indexing.with(path[i], values[i], fromEnd[i], changed, frame);
            }
            frame.store(cell.index(frame), frame.pack(changed));
            return assigned;
        }
    }
}
