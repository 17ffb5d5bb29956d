package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.check.shape.Shape;
import org.jspecify.annotations.Nullable;

/** What a walk knows about a variable or a local name. */
final class VariableFacts {
    /** The name as the checked text first spells it, and where. */
    String spelling;

    int offset = Integer.MAX_VALUE;

    /** The kinds of what it may have been assigned up to here. */
    int kinds;

    /** The kinds of what loops assign it, which an earlier part of the loop sees in the next round. */
    int kindsInLoops;

    /** The same two as shapes, where shapes are followed. */
    Shape shape = Shape.NONE;

    @Nullable
    GrowingShape shapeInLoops;

    /** All shapes that it was ever given; null once it was read without knowing which of them it holds. */
    @Nullable
    List<Shape> history = new ArrayList<>(0);

    /** Whether every way here has assigned it, and whether any way may have. */
    boolean isSet;

    boolean mayBeSet;

    // What holds for the whole text.
    boolean isAssigned;
    boolean isAssignedAfresh;
    boolean isAssignedInFunction;
    boolean isNeededFromHost;

    VariableFacts(String spelling) {
        this.spelling = spelling;
    }
}
