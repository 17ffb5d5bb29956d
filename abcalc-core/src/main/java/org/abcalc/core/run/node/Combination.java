package org.abcalc.core.run.node;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.operator.Ampersand;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;
import org.jspecify.annotations.Nullable;

/** What a {@link Gathering} makes of its values. */
public sealed interface Combination {
    /** Returns the result. It may keep the array. */
    Value of(Value[] values, Frame frame);

    /** {@code a & b & c}, whose meaning depends on all its operands. */
    record Ampersands() implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            return Ampersand.apply(frame, values);
        }
    }

    /** {@code (a; b)}. */
    record ListOf() implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            return ListValue.of(values, frame);
        }
    }

    /** <code>{name: value; …}</code>. */
    record RecordOf(List<String> names) implements Combination {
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
     * {@code target[from..to]}, whose values are the target and the ends that are written. An end is null here if it is
     * left out, and otherwise tells whether it counts from the end.
     */
    record Slice(@Nullable Boolean fromEnd, @Nullable Boolean toEnd) implements Combination {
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

    /** {@code a[i][j] := v} or {@code a[i][j] += v}, whose values are the keys and {@code v}. The variable gets a changed copy. */
    record AssignPart(
            Node variable,
            Slot slot,
            List<Boolean> fromEnd,
            @Nullable Link link) implements Combination {
        @Override
        public Value of(Value[] values, Frame frame) {
            int last = fromEnd.size() - 1;
            Value[] path = new Value[last + 1];
            path[0] = frame.valueOf(variable);
            for (int i = 0; i < last; i++) {
                path[i + 1] = Indexing.get(path[i], values[i], fromEnd.get(i), frame);
            }
            Value assigned = values[last + 1];
            if (link != null) {
                assigned =
                        link.combine(Indexing.get(path[last], values[last], fromEnd.get(last), frame), assigned, frame);
            }
            Value changed = assigned;
            for (int i = last; i >= 0; i--) {
                changed = Indexing.with(path[i], values[i], fromEnd.get(i), changed, frame);
            }
            frame.store(slot.index(frame), frame.pack(changed));
            return assigned;
        }
    }
}
