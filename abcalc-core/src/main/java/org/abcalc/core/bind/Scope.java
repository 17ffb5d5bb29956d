package org.abcalc.core.bind;

import java.util.HashMap;
import java.util.Map;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Knows which {@link Local}s are in scope in one function or at the top level, and gives them slots. */
final class Scope {
    private final MemoryLayout memory;
    private final boolean isTopLevel;
    private final Map<String, Local> locals = new HashMap<>();
    private @Nullable Local innermost;
    private int size;

    /** The top level has no frame of its own: its locals take slots of the memory. */
    Scope(MemoryLayout memory, boolean isTopLevel) {
        this.memory = memory;
        this.isTopLevel = isTopLevel;
    }

    boolean isTopLevel() {
        return isTopLevel;
    }

    /** Takes the next slot. */
    int reserve() {
        return isTopLevel ? memory.spareSlot() : size++;
    }

    Local declare(Expr.Name name, int slot) {
        memory.noteLocal(name.spelling());
        Local local = new Local(name, slot, locals.get(name.key()), innermost);
        locals.put(name.key(), local);
        innermost = local;
        return local;
    }

    /** Ends the scope of the local that was declared last. */
    void release(Local local) {
        innermost = local.earlier();
        if (local.hidden == null) {
            locals.remove(local.name().key());
        } else {
            locals.put(local.name().key(), local.hidden);
        }
    }

    @Nullable
    Local find(String key) {
        return locals.isEmpty() ? null : locals.get(key);
    }

    /** Returns the number of slots of a function's frame. */
    int size() {
        return size;
    }
}
