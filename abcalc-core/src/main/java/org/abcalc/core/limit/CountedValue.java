package org.abcalc.core.limit;

import org.abcalc.Value;

/** A value of one of the engine's own classes, which knows what it counts for toward the memory limit. */
public abstract class CountedValue extends Value {
    /** What a small object counts for. */
    protected static final long SMALL_OBJECT = 24;

    private static final long serialVersionUID = 1L;

    /** For the engine's classes alone. */
    protected CountedValue() {}

    /**
     * Returns the bytes that it counts for. That is at least what it takes to print, so a value within the limit can
     * always be printed, compared and hashed. The default suits a value without parts or digits.
     */
    public long bytes() {
        return SMALL_OBJECT / 2;
    }
}
