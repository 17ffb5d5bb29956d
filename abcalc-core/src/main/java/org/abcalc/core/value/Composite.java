package org.abcalc.core.value;

import java.util.Collection;
import org.abcalc.Value;
import org.abcalc.core.limit.CountedValue;

/** A list or a record. It knows its size when written out, since shared parts can make that exponential. */
public abstract sealed class Composite extends CountedValue permits ListValue, RecordValue {
    private static final long serialVersionUID = 1L;

    private final long weight;
    private final int depth;
    private final boolean borrowed;

    /** Whether {@link Sizes#settle} has anything to do here. A view of a host's object never has. */
    transient boolean unsettled;

    /** For a view of a host's object, whose parts count only once they are read. */
    Composite() {
        this(Sizes.CONTAINER, 1, true);
    }

    Composite(long weight, int depth, boolean borrowed) {
        this.weight = weight;
        this.depth = depth;
        this.borrowed = borrowed;
    }

    /** Returns the bytes of this and all that it holds, a shared part counted each time. */
    @Override
    public final long bytes() {
        return weight;
    }

    /** Returns the levels of lists and records, or a little more. */
    final int depth() {
        return depth;
    }

    /** Tells whether it is, or may hold, a view of a host's object. */
    final boolean isBorrowed() {
        return borrowed;
    }

    /** Returns the items, or the values of the fields. */
    abstract Collection<Value> parts();

    @Override
    public final boolean isExact() {
        for (Value part : parts()) {
            if (!part.isExact()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final String toString() {
        return Printer.neutral(this);
    }
}
