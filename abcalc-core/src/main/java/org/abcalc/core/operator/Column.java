package org.abcalc.core.operator;

import java.util.function.Function;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;

/** Reads one field from each record of a list. A list among the items gives a list in turn, and null gives null. */
public final class Column {
    private static final int STEPS_PER_ITEM = 12;

    private final Text name;
    private final Function<Value, Value> reader;
    private final Context context;
    private long bytes;

    private Column(Text name, Function<Value, Value> reader, Context context) {
        this.name = name;
        this.reader = reader;
        this.context = context;
    }

    /** Returns the list of what the reader finds in each record. */
    public static ListValue of(ListValue rows, Text name, Function<Value, Value> reader, Context context) {
        return new Column(name, reader, context).read(rows);
    }

    private ListValue read(ListValue rows) {
        count(Sizes.CONTAINER + (long) Sizes.LEAST_ITEM * rows.size());
        Value[] cells = new Value[rows.size()];
        for (int i = 0; i < cells.length; i++) {
            context.charge(STEPS_PER_ITEM);
            Value row = rows.get(i);
            cells[i] = row instanceof ListValue inner ? read(inner) : cell(row);
        }
        return ListValue.of(cells, context);
    }

    private Value cell(Value row) {
        if (row instanceof Null) {
            return row;
        }
        if (!(row instanceof RecordValue)) {
            throw Failure.type(lacksFields(name, row.kind()));
        }
        Value cell = reader.apply(row);
        count(Math.max(0, Sizes.of(cell) - Sizes.LEAST_ITEM));
        return cell;
    }

    /** Says why a list with an item of some other kind than a record has no such field. */
    public static Message lacksFields(Text name, Value.Kind item) {
        if (Indexing.isLength(name)) {
            return Message.of("index.length-as-field");
        }
        return name.chars() > 0 && Character.isDigit(name.asString().charAt(0))
                ? Message.of("index.not-a-number").with("found", Value.Kind.STRING)
                : Message.of("index.items-without-fields").with("found", item);
    }

    /** A host's fields become values only now, so they must not outgrow the limit before the list is made. */
    private void count(long more) {
        bytes += more;
        Limits.checkSize(bytes, context.settings());
    }
}
