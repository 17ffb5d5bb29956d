package org.abcalc.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.FieldReader;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.value.Indexing;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * {@code operand.a.b.c}. It walks through a host's maps, records and beans as they are, and converts only what it ends
 * at. Meanwhile {@link Frame#passed} holds the level of the host's object that it has reached.
 *
 * @param operand what has the first field
 * @param fields the fields, in order
 */
public record FieldPath(Node operand, List<Field> fields) implements Node {
    /** What a field costs. */
    public static final int STEPS = 8;

    /** The longest path of one node. */
    private static final int MOST_FIELDS = 8;

    /** Returns the node that reads a field of a target, which may be a path itself. */
    public static FieldPath of(Node target, Text key, Span place) {
        String name = HostMaps.asKey(key.asString());
        if (!(target instanceof FieldPath path) || path.fields.size() == MOST_FIELDS) {
            return new FieldPath(target, List.of(new Field(name, new FieldReader(name), key, place, place)));
        }
        List<Field> fields = new ArrayList<>(path.fields);
        fields.add(new Field(name, new FieldReader(name), key, place, path.last().place));
        return new FieldPath(path.operand, fields);
    }

    @Override
    public long run(Frame frame) {
        Object holder = start(operand.run(frame), frame);
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Object found = field.fromHashMap(holder, frame);
            found = found == FieldReader.UNKNOWN ? field.fromKnownClass(holder, frame) : found;
            holder = found == FieldReader.UNKNOWN ? field.fromAnything(holder, frame) : found;
        }
        return finish(holder, frame);
    }

    Object start(long a, Frame frame) {
        return frame.unpack(a);
    }

    long finish(@Nullable Object found, Frame frame) {
        try {
            return frame.packObject(found, (int) frame.passed);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(last().place);
        }
    }

    private Field last() {
        return fields.get(fields.size() - 1);
    }

    /**
     * One field of a path. Its holder is a value, or a host's object that has not been converted.
     *
     * @param name its name, as a map is asked for it
     * @param reader what reads it from a host's object
     * @param key its name as a value
     * @param place where the name stands
     * @param holderPlace where the field before it stands
     */
    public record Field(String name, FieldReader reader, Text key, Span place, Span holderPlace) {
        /** Reads the commonest map, with a call of its own that the JIT always inlines. */
        @Nullable
        Object fromHashMap(@Nullable Object holder, Frame frame) {
            Object source = source(holder, frame);
            Object found =
                    source != null && frame.types().isPlainHashMap(source) ? ((HashMap<?, ?>) source).get(name) : null;
            return found == null ? FieldReader.UNKNOWN : reached(found, frame);
        }

        @Nullable
        Object fromKnownClass(@Nullable Object holder, Frame frame) {
            try {
                return reached(reader.fromKnownClass(source(holder, frame)), frame);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }

        @Nullable
        Object fromAnything(@Nullable Object holder, Frame frame) {
            Span failing = place;
            try {
                Object found = reached(reader.fromMap(source(holder, frame), frame.types()), frame);
                if (found != FieldReader.UNKNOWN) {
                    return found;
                }
                failing = holderPlace;
                Value value = HostValues.view(holder, (int) frame.passed, frame);
                failing = place;
                reader.learnFrom(value, frame.types());
                return Indexing.get(value, key, false, frame);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(failing);
            }
        }

        /** Returns the object to read from, or null if it is too deep, or may not be read on this thread. */
        private static @Nullable Object source(@Nullable Object holder, Frame frame) {
            Object source = holder;
            if (holder instanceof HostRecord view) {
                source = view.source();
                frame.passed = view.level();
            }
            return frame.passed > frame.run.maxNesting || frame.extension() != null ? null : source;
        }

        private static @Nullable Object reached(@Nullable Object found, Frame frame) {
            if (found != FieldReader.UNKNOWN) {
                frame.passed++;
            }
            return found;
        }
    }
}
