package org.abcalc.core.value;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.abcalc.Value;
import org.abcalc.core.math.Failure;
import org.jspecify.annotations.Nullable;

/** A view of a host's collection or array for one evaluation. An item is converted when it is read. */
final class HostList extends ListValue {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_PER_ITEM = 8;

    private final transient Context context;
    private final int level;
    private final int size;
    private transient Object source;
    private boolean wasRead;

    HostList(Object source, int level, Context context) {
        this.source = source;
        this.level = level;
        this.context = context;
        this.size = source instanceof Collection<?> collection ? collection.size() : Array.getLength(source);
    }

    @Override
    public Value get(int index) {
        context.charge(STEPS_PER_ITEM);
        boolean indexed = source instanceof List<?> && source instanceof RandomAccess;
        if (!indexed && source instanceof Collection<?>) {
            // One item is walked to; for more, the references are copied once.
            context.charge(2L * (wasRead ? size : index));
            Sizes.check(wasRead ? 4L * size : 0, context);
        }
        Object item;
        try {
            item = indexed ? ((List<?>) source).get(index) : read(index);
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's list failed", e);
        }
        return HostValues.view(item, level + 1, context);
    }

    private @Nullable Object read(int index) {
        if (source instanceof Collection<?> collection) {
            if (!wasRead) {
                wasRead = true;
                Iterator<?> items = collection.iterator();
                for (int i = 0; i < index; i++) {
                    items.next();
                }
                return items.next();
            }
            source = collection.toArray();
        }
        return source instanceof Object[] objects ? objects[index] : Array.get(source, index);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    OwnList own(Context evaluation) {
        return copy(0, size, evaluation);
    }

    @Override
    long weight() {
        return Sizes.CONTAINER;
    }

    @Override
    int depth() {
        return 1;
    }

    @Override
    boolean isBorrowed() {
        return true;
    }

    private Object writeReplace() {
        return HostValues.detach(this, context);
    }
}
