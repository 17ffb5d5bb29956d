package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.operator.Column;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * {@code target.name}, or {@code target?.name} if a record may lack the field.
 *
 * @param target a record, or a list of them
 * @param name the field's name
 * @param isOptional whether a missing field is null
 * @param ofItem in {@code Sum(lines.price)}, the same read from the first local slot, for a flat program's loop
 * @param place where the name stands
 */
public record Field(
        Node target,
        Text name,
        boolean isOptional,
        @Nullable Field ofItem,
        Span place) implements Node {
    /** What the planner pays for a field that is there and spelled as the host has it. */
    public static final int STEPS = 8;

    @Override
    public long run(Frame frame) {
        Value holder = frame.valueOf(target);
        try {
            return frame.pack(readFrom(holder, frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /** Returns the same read with {@link #ofItem}. */
    public Field summed() {
        return new Field(target, name, isOptional, new Field(new Slot(0, true), name, isOptional, null, place), place);
    }

    /** Returns the field of a value. */
    public Value readFrom(Value holder, Frame frame) {
        // An optional field is often missing, and a map of the host's own making would then be asked twice.
        if (holder instanceof HostRecord view && !(isOptional && view.noticesMisses())) {
            Value field = view.prepaid(name.asString());
            if (field != null) {
                return field;
            }
        }
        if (holder instanceof ListValue rows && Indexing.namesField(name, frame)) {
            return Column.of(rows, name, row -> readFrom(row, frame), frame);
        }
        return isOptional ? Indexing.getIfPresent(holder, name, frame) : Indexing.get(holder, name, false, frame);
    }
}
