package org.abcalc.core.resolve;

import java.util.HashMap;
import java.util.Map;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Gives slots to the local names of one function, or of the top level: parameters, lambda parameters, loop variables. */
public final class Scope {
    /**
     * A local name while it is in scope.
     *
     * @param key the name
     * @param slot its index in the function's frame
     * @param hidden the outer local of the same name
     * @param uses how it is used
     */
    public record Local(String key, int slot, @Nullable Local hidden, Uses uses) {}

    private final MemoryLayout memory;
    private final boolean topLevel;
    private final Map<String, Local> locals = new HashMap<>();
    private int size;

    /** Starts the scope of a function or, if it is the top level, one whose frame is the memory itself. */
    public Scope(MemoryLayout memory, boolean topLevel) {
        this.memory = memory;
        this.topLevel = topLevel;
    }

    /** Tells whether the frame is the memory itself. */
    public boolean isTopLevel() {
        return topLevel;
    }

    /** Takes the next slot, for a name that comes into scope later. */
    public int reserve() {
        return topLevel ? memory.spareSlot() : size++;
    }

    /** Brings a name into scope. */
    public Local declare(Expr.Name name, int slot) {
        memory.noteLocal(name.spelling());
        Local local = new Local(name.key(), slot, locals.get(name.key()), new Uses());
        locals.put(name.key(), local);
        return local;
    }

    /** Ends a name's scope. */
    public void release(Local local) {
        if (local.hidden() == null) {
            locals.remove(local.key());
        } else {
            locals.put(local.key(), local.hidden());
        }
    }

    /** Returns the local of this name, if one is in scope. */
    public @Nullable Local find(String key) {
        return locals.isEmpty() ? null : locals.get(key);
    }

    /** Returns the number of slots of a function's frame. */
    public int size() {
        return size;
    }
}
