package org.abcalc.core.flat.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which registers hold the variables, at one point of a program. A variable's place is its scope and its slot. Each
 * inlined call has scopes of its own.
 */
final class Names {
    /** The scopes of the region's own memory and frame. */
    static final int MEMORY = 0, FRAME = 1;

    /** The variables that have been assigned, or that must not be read from the host again. */
    final Map<Long, Binding> bound;

    /** What has been read on every way to this point, and can be read again: by place, or by holder and field. */
    final Map<Object, Operand> known;

    /**
     * The value of a variable.
     *
     * @param operand its registers
     * @param isSet the truth that it has a value at all, or {@link Operand#ALWAYS}
     * @param isAssigned whether it may differ from the one outside the program
     */
    record Binding(Operand operand, int isSet, boolean isAssigned) {
        boolean isPartial() {
            return isSet != Operand.ALWAYS;
        }

        /** Returns the shape that holds this and another, which is null where the variable has no value. */
        Binding or(@Nullable Binding other) {
            return other == null
                    ? new Binding(operand, 0, isAssigned)
                    : new Binding(
                            operand.or(other.operand),
                            isPartial() || other.isPartial() ? 0 : Operand.ALWAYS,
                            isAssigned || other.isAssigned);
        }

        boolean hasShapeOf(Binding other) {
            return operand.hasShapeOf(other.operand)
                    && isPartial() == other.isPartial()
                    && isAssigned == other.isAssigned;
        }
    }

    Names() {
        this(Map.of(), Map.of());
    }

    private Names(Map<Long, Binding> bound, Map<Object, Operand> known) {
        this.bound = new HashMap<>(bound);
        this.known = new HashMap<>(known);
    }

    static long place(int scope, int offset) {
        return (long) scope << Integer.SIZE | offset;
    }

    static int scopeOf(long place) {
        return (int) (place >> Integer.SIZE);
    }

    Names copy() {
        return new Names(bound, known);
    }

    @Nullable
    Binding find(long place) {
        Binding binding = bound.get(place);
        Operand read = binding == null ? known.get(place) : null;
        return read == null ? binding : new Binding(read, Operand.ALWAYS, false);
    }

    void assign(long place, Operand value) {
        bound.put(place, new Binding(value, Operand.ALWAYS, true));
    }
}
