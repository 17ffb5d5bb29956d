package org.abcalc.core.bind;

import org.abcalc.core.host.HostMaps;

/** A variable in the memory that a text, or a library, shares with its functions. It changes only while binding. */
public final class Variable {
    private final String name;
    private final String key;
    private final int slot;
    private final int position;
    private boolean isUsed;
    private boolean isUsedAgain;
    private boolean isAssigned;

    Variable(String key, String spelling, int slot, int position) {
        this.name = HostMaps.asKey(spelling);
        this.key = key.equals(name) ? name : key;
        this.slot = slot;
        this.position = position;
    }

    /** Notes a place that reads or assigns it, and whether one evaluation may get there more than once. */
    void noteUse(boolean assigns, boolean repeatedly) {
        isUsedAgain |= isUsed || repeatedly;
        isUsed = true;
        isAssigned |= assigns;
    }

    /** Returns the name as an enforced schema has it, or else as it is first spelled. */
    public String name() {
        return name;
    }

    /** Returns its {@linkplain HostNames#identity identity}, which ignores letter case unless the host does not. */
    public String key() {
        return key;
    }

    /** Returns its index in the memory. */
    public int slot() {
        return slot;
    }

    /** Returns its index among the parameters of the expression, or -1. */
    public int position() {
        return position;
    }

    /** Tells whether something assigns it. */
    public boolean isAssigned() {
        return isAssigned;
    }

    /** Tells whether an evaluation has to keep its value: it is assigned, or may be read more than once. */
    public boolean needsSlot() {
        return isAssigned || isUsedAgain;
    }
}
