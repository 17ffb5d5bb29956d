package org.abcalc.core.resolve;

/** How a text uses a variable or a local name. It changes only while compiling. */
public final class Uses {
    private int count;
    private int asHolder;
    private boolean repeated;

    /** Notes a place that reads or assigns it, and whether an evaluation may get there more than once. */
    public void note(boolean repeatedly) {
        repeated |= count > 0 || repeatedly;
        count++;
    }

    /** Notes that one of the places only reads a field of it. */
    public void noteHolder() {
        asHolder++;
    }

    /** Tells whether an evaluation may read it more than once, so that the host's value is worth keeping. */
    public boolean mayRepeat() {
        return repeated;
    }

    /**
     * Tells whether nothing but its fields is ever read, so that the host's object needs no conversion. That is known
     * only once the whole text is planned.
     */
    public boolean areOnlyFields() {
        return count == asHolder;
    }
}
