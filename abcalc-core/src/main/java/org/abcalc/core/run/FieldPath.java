package org.abcalc.core.run;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.FieldReader;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * {@code operand.a.b.c}. It walks through a host's maps, records and beans as they are, and converts only what it ends
 * at. Meanwhile {@link Frame#passed} holds the level of the host's lists and records at which the path starts.
 *
 * @param operand what has the first field; a name that is used for nothing else may give the host's object unconverted
 * @param fields the fields, in order
 * @param takesScalars whether an everyday number or text at the end needs no converter
 */
public record FieldPath(Node operand, List<Field> fields, boolean takesScalars) implements Node {
    /** What a field costs. */
    public static final int STEPS = 8;

    /** The longest path of one node. */
    private static final int MOST_FIELDS = 8;

    /** Tells whether no path from a host's object at this level can pass the nesting limit before its end. */
    public static boolean canStartAt(int level, int maxNesting) {
        return level + MOST_FIELDS <= maxNesting;
    }

    /** Returns the node that reads a field of a target, which may be a path itself. */
    public static FieldPath of(Node target, Text key, boolean isOptional, Span place, HostTypes types) {
        FieldReader reader = FieldReader.of(key.asString(), isOptional, types, place);
        if (!(target instanceof FieldPath path) || path.fields.size() == MOST_FIELDS) {
            return new FieldPath(target, List.of(new Field(0, reader, key)), !types.convertsScalars());
        }
        List<Field> fields = new ArrayList<>(path.fields);
        fields.add(new Field(fields.size(), reader, key));
        return new FieldPath(path.operand, fields, path.takesScalars);
    }

    @Override
    public long run(Frame frame) {
        Object holder =
                operand instanceof VariableNodes.Slot slot ? startAt(slot, frame) : start(operand.run(frame), frame);
        boolean readsDirectly = frame.extension() == null;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Object found = readsDirectly ? field.attempt(holder, frame) : null;
            holder = found == null ? fromAnything(field, holder, frame) : found;
        }
        long packed = takesScalars ? Intake.take(holder, frame) : Packed.UNSET;
        return packed == Packed.UNSET ? finish(holder, frame) : packed;
    }

    static Object start(long a, Frame frame) {
        frame.passed = 1;
        return a == Packed.BOXED ? frame.result : Packed.toValue(a);
    }

    static Object startAt(VariableNodes.Slot slot, Frame frame) {
        int index = slot.index(frame);
        long packed = frame.slots[index];
        frame.passed = Packed.level(packed);
        return Packed.hasObject(packed) ? frame.references[index] : Packed.toValue(packed);
    }

    /** Reads a field of anything, by converting that to a value. */
    Object fromAnything(Field field, Object holder, Frame frame) {
        Value value = field.index == 0
                ? convertStart(holder, frame)
                : convert(holder, field.index, fields.get(field.index - 1).place(), frame);
        try {
            field.reader.learnFrom(value);
            return field.reader.isOptional()
                    ? Indexing.getIfPresent(value, field.key, frame)
                    : Indexing.get(value, field.key, false, frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(field.place());
        }
    }

    long finish(Object found, Frame frame) {
        return frame.pack(
                convert(found, fields.size(), fields.get(fields.size() - 1).place(), frame));
    }

    /** A host's object is converted once, however many paths start at it. */
    private Value convertStart(Object holder, Frame frame) {
        if (holder instanceof CountedValue || Bare.isBare(holder)) {
            return Bare.toValue(holder);
        }
        if (operand instanceof VariableNodes.Slot slot) {
            // What has got this far unconverted is a map or a record, so there is no failure to place.
            return keep(convert(holder, 0, fields.get(0).place(), frame), slot, frame);
        }
        Fetch fetch = operand instanceof VariableNodes.Recall recall ? recall.right() : (Fetch) operand;
        Value value = convert(holder, 0, fetch.place(), frame);
        return fetch.variable().uses().mayRepeat() ? keep(value, fetch.slot(), frame) : value;
    }

    private static Value keep(Value value, VariableNodes.Slot slot, Frame frame) {
        slot.keepBoxed(frame.box(value), frame);
        return value;
    }

    /** Converts what so many fields have led to. */
    private static Value convert(Object found, int count, Span place, Frame frame) {
        try {
            return HostValues.view(found, (int) frame.passed + count, frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /**
     * One field of a path. Its holder is a value, or a host's object that has not been converted.
     *
     * @param index how many fields come before it
     * @param reader what reads it from a host's object
     * @param key its name as a value
     */
    public record Field(int index, FieldReader reader, Text key) {
        Span place() {
            return reader.place();
        }

        /** Returns the field if the holder needs no conversion for that, and otherwise null. */
        @Nullable
        Object attempt(Object holder, Frame frame) {
            return reader.read(holder instanceof HostRecord view ? open(view, frame) : holder);
        }

        /** Returns the object behind a view, unless the path could go too deep from there. */
        Object open(HostRecord view, Frame frame) {
            if (!canStartAt(view.level(), frame.run.maxNesting)) {
                return view;
            }
            frame.passed = (long) view.level() - index;
            return view.source();
        }
    }
}
