package org.abcalc.core.value;

import java.util.LinkedHashMap;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;

/** Copies the views of a host's objects in a value. It counts as it goes, since their parts may be shared or endless. */
public final class Copier {
    private final Context context;
    private long bytes;

    private Copier(Context context) {
        this.context = context;
    }

    /** Returns the value with every view of a host's object in it replaced by a copy, within the limits. */
    public static Value detach(Value value, Context context) {
        return Sizes.isBorrowed(value) ? new Copier(context).copy(value) : value;
    }

    private Value copy(Value value) {
        if (!Sizes.isBorrowed(value)) {
            count(Sizes.of(value));
            return value;
        }
        if (value instanceof ListValue list) {
            count(Sizes.CONTAINER + 4L * list.size());
            Value[] items = new Value[list.size()];
            for (int i = 0; i < items.length; i++) {
                items[i] = copy(list.get(i));
            }
            return ListValue.of(items, context);
        }
        RecordValue record = (RecordValue) value;
        count(3L * Sizes.CONTAINER + 2L * RecordValue.FIELD_BYTES * record.size());
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : record.names()) {
            fields.put(name, copy(record.field(name, context)));
        }
        return RecordValue.of(fields, context);
    }

    private void count(long more) {
        context.charge(4);
        bytes += more;
        Limits.checkSize(bytes, context.settings());
    }
}
