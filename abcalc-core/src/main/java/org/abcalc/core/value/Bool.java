package org.abcalc.core.value;

import org.abcalc.core.limit.CountedValue;
import org.jspecify.annotations.Nullable;

/** The two booleans. */
public final class Bool extends CountedValue {
    /** True. */
    public static final Bool TRUE = new Bool(true);

    /** False. */
    public static final Bool FALSE = new Bool(false);

    private static final long serialVersionUID = 1L;

    private final boolean truth;

    private Bool(boolean truth) {
        this.truth = truth;
    }

    /** Returns {@link #TRUE} or {@link #FALSE}. */
    public static Bool of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    @Override
    public Kind kind() {
        return Kind.BOOLEAN;
    }

    @Override
    public boolean asBoolean() {
        return truth;
    }

    @Override
    public Object toJava() {
        return truth;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bool bool && truth == bool.truth;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(truth);
    }

    @Override
    public String toString() {
        return Boolean.toString(truth);
    }

    private Object readResolve() {
        return of(truth);
    }
}
