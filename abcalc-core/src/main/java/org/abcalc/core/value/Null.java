package org.abcalc.core.value;

import org.abcalc.core.limit.CountedValue;
import org.jspecify.annotations.Nullable;

/** The null value. */
public final class Null extends CountedValue {
    /** The only instance. */
    public static final Null VALUE = new Null();

    private static final long serialVersionUID = 1L;

    private Null() {}

    @Override
    public Kind kind() {
        return Kind.NULL;
    }

    @Override
    public @Nullable Object toJava() {
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Null;
    }

    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return "null";
    }

    private Object readResolve() {
        return VALUE;
    }
}
