package org.abcalc.core.plan;

/**
 * What becomes of an expression's result, which decides how a jump in it travels.
 *
 * @param reachesLoop whether a signal returned from here gets to the innermost loop
 * @param reachesRoutine whether a signal returned from here gets to the start of the function, lambda or text
 * @param isLast whether the result is that of the function, lambda or text, so that {@code return} has nothing to do
 * @param isUsed whether anything looks at the result
 */
record Flow(boolean reachesLoop, boolean reachesRoutine, boolean isLast, boolean isUsed) {
    static final Flow OPERAND = new Flow(false, false, false, true);
    static final Flow ROUTINE = new Flow(false, true, true, true);

    /** Returns the flow of a statement that another one follows. */
    Flow leading() {
        return new Flow(reachesLoop, reachesRoutine, false, false);
    }

    Flow loopBody() {
        return new Flow(true, reachesRoutine, false, isUsed);
    }
}
