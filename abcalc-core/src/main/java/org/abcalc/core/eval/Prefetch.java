package org.abcalc.core.eval;

import java.util.Map;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The variables that every run reads. Fetching them in one go is quicker than node by node. They are linked, since for
 * a handful of items the JIT's set-up of a loop over an array costs more than the loop.
 */
final class Prefetch {
    private final Variable variable;
    private final String name;
    private final int position;
    private final int slot;
    private @Nullable Prefetch next;

    private Prefetch(Variable variable) {
        this.variable = variable;
        this.name = variable.name();
        this.position = variable.position();
        this.slot = variable.slot();
    }

    /** Returns the first of the chain, or null if no variable is always needed. */
    static @Nullable Prefetch of(MemoryLayout memory) {
        Prefetch first = null;
        Prefetch last = null;
        for (Variable variable : memory.variables()) {
            if (variable.isAlwaysNeeded()) {
                Prefetch link = new Prefetch(variable);
                if (last == null) {
                    first = link;
                } else {
                    last.next = link;
                }
                last = link;
            }
        }
        return first;
    }

    /** What is no everyday number stays unset, for the node that reads it. */
    static void fill(@Nullable Prefetch first, long[] slots, @Nullable Object[] arguments) {
        for (Prefetch link = first; link != null; link = link.next) {
            if (link.position >= 0) {
                slots[link.slot] = HostPacking.pack(arguments[link.position]);
            }
        }
    }

    static void fill(@Nullable Prefetch first, long[] slots, Map<String, ?> map) {
        for (Prefetch link = first; link != null; link = link.next) {
            try {
                slots[link.slot] = HostPacking.pack(map.get(link.name));
            } catch (RuntimeException e) {
                throw HostVariables.failed(link.name, e)
                        .at(link.variable.firstUse())
                        .leaving();
            }
        }
    }
}
