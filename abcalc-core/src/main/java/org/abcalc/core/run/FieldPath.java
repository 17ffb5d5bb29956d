package org.abcalc.core.run;

import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.FieldReader;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.value.Indexing;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * {@code target.a.b.c}. It walks through a host's maps and records as they are, and converts only what it ends at.
 *
 * @param operand what has the first field
 * @param first the first field, which leads to the others
 */
public record FieldPath(Node operand, Field first) implements Node.Unary {
    private static final int STEPS = 10;

    /** The longest path of one node. */
    private static final int MOST_FIELDS = 8;

    /**
     * One field of a path.
     *
     * @param reader what reads it from a host's object
     * @param key its name
     * @param place where the name stands
     * @param next the field after it
     */
    public record Field(
            FieldReader reader,
            Text key,
            Span place,
            @Nullable Field next) {
        private Field followedBy(Field last) {
            return new Field(reader, key, place, next == null ? last : next.followedBy(last));
        }

        private int count() {
            return next == null ? 1 : 1 + next.count();
        }
    }

    /** Returns the node that reads a field of a target, which may be a path itself. */
    public static FieldPath of(Node target, Text key, Span place) {
        Field last = new Field(new FieldReader(key.asString()), key, place, null);
        return target instanceof FieldPath path && path.first.count() < MOST_FIELDS
                ? new FieldPath(path.operand, path.first.followedBy(last))
                : new FieldPath(target, last);
    }

    @Override
    public long run(Frame frame) {
        return finish(operand.run(frame), frame);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The question is whether it is the very same field.
    public long finish(long a, Frame frame) {
        Value start = frame.unpack(a);
        Object holder = start;
        int level = 0;
        if (holder instanceof HostRecord view) {
            holder = view.source();
            level = view.level();
        }
        Field field = first;
        Field reached = first;
        try {
            while (true) {
                Object found = level == 0 || frame.isOnHelperThread()
                        ? FieldReader.UNKNOWN
                        : field.reader.read(holder, level, frame);
                if (found == FieldReader.UNKNOWN) {
                    // The source of the first view has been converted already.
                    return inGeneral(field == first ? start : holder, level, reached, field, frame);
                }
                frame.tick(STEPS);
                holder = found;
                level++;
                reached = field;
                if (field.next == null) {
                    return frame.packObject(holder, level);
                }
                field = field.next;
            }
        } catch (CalculatorException e) {
            throw Failure.from(e).at(field.place);
        }
    }

    /** Converts the object that the path has reached, and reads the rest of the path from values. */
    private static long inGeneral(@Nullable Object holder, int level, Field reached, Field rest, Frame frame) {
        Span place = reached.place;
        try {
            Value value = HostValues.view(holder, level, frame);
            for (Field field = rest; field != null; field = field.next) {
                place = field.place;
                frame.tick(STEPS);
                field.reader.learnFrom(value, frame.types());
                value = Indexing.get(value, field.key, false, frame);
            }
            return frame.pack(value);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }
}
