package org.abcalc.core.operator;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Reads and replaces items, code points and fields. Indexes start at 0, and {@code ^n} counts from the end. */
public final class Indexing {
    private static final Num FARTHEST = Num.of(Integer.MAX_VALUE);

    private Indexing() {}

    /** Returns {@code target[key]}, or {@code target.key} for a text key. */
    public static Value get(Value target, Value key, boolean fromEnd, Context context) {
        if (target instanceof Null || key instanceof Null) {
            return Null.VALUE;
        }
        if (target instanceof RecordValue record) {
            return record.field(fieldName(key, fromEnd, context), context);
        }
        if (target instanceof ListValue rows && !fromEnd && namesField(key, context)) {
            return Column.of(rows, Text.of(key), row -> get(row, key, false, context), context);
        }
        int index = inside(target, key, fromEnd, context);
        if (target instanceof ListValue list) {
            return list.get(index);
        }
        Text text = Text.of(target);
        return new Char(text.flat(context).codePointAt(offset(text, index, context)));
    }

    /** Tells whether a key is text, and none that {@code numbersFromText} reads as a position. */
    public static boolean namesField(Value key, Context context) {
        return Kinds.isText(key) && (!NumericText.counts(key, context) || NumericText.read(key, context) == null);
    }

    static boolean isLength(Value key) {
        return key instanceof Text name
                && name.chars() == "length".length()
                && name.asString().equalsIgnoreCase("length");
    }

    /** Returns {@code target?.name}, which is null if the record has no such field. */
    public static Value getIfPresent(Value target, Text name, Context context) {
        if (!(target instanceof RecordValue record)) {
            return get(target, name, false, context);
        }
        Value field = record.find(name.read(context), context);
        return field == null ? Null.VALUE : field;
    }

    /** Returns a copy of the target with one item, code point or field replaced. */
    public static Value with(Value target, Value key, boolean fromEnd, Value item, Context context) {
        if (target instanceof RecordValue record) {
            return record.with(fieldName(key, fromEnd, context), item, context);
        }
        int index = inside(target, key, fromEnd, context);
        if (target instanceof ListValue list) {
            return list.replace(index, item, context);
        }
        if (!Kinds.isText(item) || item.size() != 1) {
            throw Failure.type(Message.of("index.not-one-char"));
        }
        Text text = Text.of(target);
        String string = text.read(context);
        int start = offset(text, index, context);
        return new Text(
                string.substring(0, start) + item.asString() + string.substring(string.offsetByCodePoints(start, 1)));
    }

    /** Returns {@code target[from..to]}, both ends included. An end that was left out is Java's null. */
    public static Value slice(
            Value target, @Nullable Value from, boolean fromEnd, @Nullable Value to, boolean toEnd, Context context) {
        if (target instanceof Null || from instanceof Null || to instanceof Null) {
            return Null.VALUE;
        }
        int size = size(target, from == null ? Null.VALUE : from, context);
        long first = from == null ? 0 : position(from, fromEnd, size, context);
        long last = to == null ? size - 1 : position(to, toEnd, size, context);
        // A slice may be empty: it may start just after the last item or, counted from the end, stop before the first.
        if (first < 0 || first > size) {
            throw outside(first, target, size);
        }
        if (last >= size || last < (to == null || toEnd ? -1 : 0)) {
            throw outside(last, target, size);
        }
        int start = (int) first;
        int end = (int) Math.max(first, last + 1);
        if (target instanceof ListValue list) {
            return list.slice(start, end, context);
        }
        Text text = Text.of(target);
        context.charge((end - start) / 4);
        return new Text(text.flat(context).substring(offset(text, start, context), offset(text, end, context)));
    }

    /** Returns what {@code for} goes through: a list's items, or a string's chars. */
    public static ListValue items(Value value, Context context) {
        if (value instanceof ListValue list) {
            return list;
        }
        if (!Kinds.isText(value)) {
            throw Failure.type(Message.of("loop.not-a-list").with("found", value.kind()));
        }
        String text = Text.of(value).read(context);
        Limits.checkSize((long) Sizes.LEAST_ITEM * text.length(), context.settings());
        context.charge(4L * text.length());
        return ListValue.of(text.codePoints().mapToObj(Char::new).toArray(Value[]::new), context);
    }

    static String fieldName(Value key, boolean fromEnd, Context context) {
        if (key instanceof Num number && !fromEnd) {
            Sizes.chargeFor(number, context);
            return number.toString();
        }
        if (!Kinds.isText(key) || fromEnd) {
            throw Failure.type(Message.of("index.field-by-position"));
        }
        return Text.of(key).read(context);
    }

    private static int size(Value target, Value key, Context context) {
        if (target instanceof Text text) {
            return text.count(context);
        }
        if (target instanceof ListValue || target instanceof Char) {
            return target.size();
        }
        throw Failure.type(
                Kinds.isText(key)
                        ? Message.of("index.no-fields").with("found", target.kind())
                        : Message.of("index.no-positions").with("found", target.kind()));
    }

    private static int inside(Value target, Value key, boolean fromEnd, Context context) {
        int size = size(target, key, context);
        if (!fromEnd && namesField(key, context)) {
            throw Failure.type(withoutField(target, key));
        }
        long index = position(key, fromEnd, size, context);
        if (index < 0 || index >= size) {
            throw outside(index, target, size);
        }
        return (int) index;
    }

    /** A list's field is refused only where it is assigned. */
    private static Message withoutField(Value target, Value key) {
        if (target instanceof ListValue) {
            return Message.of("index.field-of-list-assigned");
        }
        return isLength(key)
                ? Message.of("index.length-as-field")
                : Message.of("index.no-fields").with("found", target.kind());
    }

    private static long position(Value given, boolean fromEnd, int size, Context context) {
        Value key = NumericText.counts(given, context) ? NumericText.require(given, null, context) : given;
        Num number = Kinds.numeric(key);

        if (number == null) {
            throw Failure.type(Message.of("index.not-a-number").with("found", key.kind()));
        }
        if (!context.arithmetic().isWhole(number)) {
            throw Failure.value(Message.of("index.not-whole"));
        }
        if (context.arithmetic().compare(number.abs(), FARTHEST) > 0) {
            throw Failure.value(Message.of("index.far-outside"));
        }
        return fromEnd ? size - number.asLong() : number.asLong();
    }

    private static int offset(Text text, int index, Context context) {
        if (text.size() == text.chars()) {
            return index;
        }
        context.charge(index / 2);
        return text.asString().offsetByCodePoints(0, index);
    }

    private static Failure outside(long index, Value target, int size) {
        Message outside =
                target instanceof ListValue ? Message.of("index.outside-list") : Message.of("index.outside-string");
        return Failure.value(outside.with("position", index).with("size", size).with("last", size - 1));
    }
}
