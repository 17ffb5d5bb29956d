package org.abcalc.core.host;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.ListValue;
import org.jspecify.annotations.Nullable;

/** A view of a host's collection or array for one evaluation. An item is converted when it is read. */
public final class HostList extends ListValue {
    private static final long serialVersionUID = 1L;

    /** What it costs to read an item. */
    public static final int STEPS_PER_ITEM = 8;

    private final transient HostContext context;
    private final int level;
    private final int size;

    /** The source, if it can be read by index. */
    private final transient @Nullable List<?> indexed;

    private transient Object source;
    private transient @Nullable Iterator<?> walk;
    private transient @Nullable Object current;
    private int passed;

    /** The view of an earlier item. Another of its class needs no search for its conversion. */
    private transient @Nullable HostRecord model;

    private transient @Nullable Class<?> recordClass;

    /** Where it lies, if an enforced schema has a say in its items. */
    private transient @Nullable DataPlace place;

    HostList(Object source, int level, HostContext context) {
        Limits.checkDepth(level, context.settings());
        this.source = source;
        this.level = level;
        this.context = context;
        this.indexed = source instanceof List<?> list && source instanceof RandomAccess ? list : null;
        this.size =
                source instanceof Collection<?> items ? context.askHost(items, items::size) : Array.getLength(source);
    }

    HostList at(DataPlace where) {
        place = where;
        return this;
    }

    /** Returns what a schema demands of it. */
    public Expected expected() {
        return place == null ? Expected.ANY : place.expected();
    }

    /** Returns the host's object. */
    public Object source() {
        return source;
    }

    /** Returns how many levels of the host's lists and records lead to the object, itself included. */
    public int level() {
        return level;
    }

    @Override
    public Value get(int index) {
        Object item = unconverted(index);
        if (place != null) {
            return place.item(index).view(item, level + 1, context);
        }
        return item != null && model != null && item.getClass() == recordClass ? model.sibling(item) : convert(item);
    }

    @SuppressWarnings("ReferenceEquality") // An Optional may have put another object in the item's place.
    private Value convert(@Nullable Object item) {
        Value value = HostValues.view(item, level + 1, context);
        if (value instanceof HostRecord view
                && view.source() == item
                && !context.types().converts(item.getClass())) {
            model = view;
            recordClass = item.getClass();
        }
        return value;
    }

    /** Returns an item as the host has it. */
    @Nullable
    Object unconverted(int index) {
        chargeForReaching(index);
        return context.askHost(source, () -> {
            try {
                return indexed == null ? reach(index) : indexed.get(index);
            } catch (RuntimeException e) {
                throw Failure.host(Message.of("host.list-failed"), e);
            }
        });
    }

    private void chargeForReaching(int index) {
        if (indexed != null) {
            context.charge(STEPS_PER_ITEM);
            return;
        }
        // An array of primitives is read by reflection.
        context.charge(source instanceof Object[] ? STEPS_PER_ITEM : 3 * STEPS_PER_ITEM);
        if (source instanceof Collection<?>) {
            context.charge(2L * (goesBackTo(index) ? size : Math.max(0, index - passed)));
            Limits.checkSize(goesBackTo(index) ? 4L * size : 0, context.settings());
        }
    }

    private boolean goesBackTo(int index) {
        return index > 0 && index < passed - 1;
    }

    /** A collection is walked as long as it is read in order. After that, its references are copied once. */
    private @Nullable Object reach(int index) {
        if (source instanceof Collection<?> collection) {
            if (!goesBackTo(index)) {
                if (walk == null || index == 0) {
                    walk = collection.iterator();
                    passed = 0;
                }
                for (; passed <= index; passed++) {
                    current = walk.next();
                }
                return current;
            }
            source = collection.toArray();
        }
        return source instanceof Object[] objects ? objects[index] : Array.get(source, index);
    }

    @Override
    public int size() {
        return size;
    }

    private Object writeReplace() {
        return Copier.detach(this, context);
    }
}
