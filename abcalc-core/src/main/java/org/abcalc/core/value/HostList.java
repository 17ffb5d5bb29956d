package org.abcalc.core.value;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/** A view of a host's collection or array for one evaluation. An item is converted when it is read. */
final class HostList extends ListValue {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_PER_ITEM = 8;

    private final transient Context context;
    private final int level;
    private final int size;
    private transient Object source;
    private transient @Nullable Iterator<?> walk;
    private transient @Nullable Object current;
    private int passed;

    HostList(Object source, int level, Context context) {
        this.source = source;
        this.level = level;
        this.context = context;
        this.size = source instanceof Collection<?> collection ? collection.size() : Array.getLength(source);
    }

    @Override
    public Value get(int index) {
        boolean indexed = source instanceof List<?> && source instanceof RandomAccess;
        // An array of primitives is read by reflection.
        context.charge(indexed || source instanceof Object[] ? STEPS_PER_ITEM : 3 * STEPS_PER_ITEM);
        if (!indexed && source instanceof Collection<?>) {
            context.charge(2L * (goesBackTo(index) ? size : Math.max(0, index - passed)));
            Sizes.check(goesBackTo(index) ? 4L * size : 0, context);
        }
        Object item;
        try {
            item = indexed ? ((List<?>) source).get(index) : read(index);
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's list failed", e);
        }
        return HostValues.view(item, level + 1, context);
    }

    private boolean goesBackTo(int index) {
        return index > 0 && index < passed - 1;
    }

    /** A collection is walked as long as it is read in order. After that, its references are copied once. */
    private @Nullable Object read(int index) {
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

    @Override
    OwnList own(Context evaluation) {
        return copy(0, size, evaluation);
    }

    private Object writeReplace() {
        return HostValues.detach(this, context);
    }
}
