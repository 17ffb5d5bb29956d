package org.abcalc;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A series of formulas that share variables, declared functions and the previous result {@code @}. A formula that fails
 * leaves the session as it was. Threads that share a session take turns.
 */
public interface Session {
    /** Evaluates a formula and keeps what it assigns and declares. */
    Value evaluate(String text);

    /** Sets a variable to a copy of anything that {@link Value#of} takes, and returns this session. */
    Session set(String name, @Nullable Object value);

    /** Returns a snapshot of the variables, in the order of their first assignment. */
    Map<String, Value> variables();

    /** Returns the functions that formulas have declared. */
    List<FunctionInfo> functions();

    /** Returns {@code @}: the previous result, or the null value. */
    Value previous();

    /** Like {@link Calculator#check(String, Map)}, with the session's variables and functions. */
    CheckResult check(String text);

    /** Like {@link Expression#explain}, with the session's variables and functions. The session does not change. */
    Explanation explain(String text);

    /** Like {@link Calculator#complete(String, int)}, with the session's variables and functions. */
    List<Completion> complete(String text, int cursor);

    /**
     * Finds the next formula in a text that has several, such as a file or what is typed at a console. It ends at the
     * first line break where it is complete and the next line does not carry it on. A line does that if it cannot start a
     * formula, as {@code * 2} cannot, or if it starts with a sign that is indented or followed by a space.
     *
     * <p>The text may be unfinished or wrong. Nothing runs, and the time depends on the formula's length, not the text's.
     *
     * @param text the formulas
     * @param index where to start: 0, or the {@linkplain Extent#end() end} of the formula before
     * @throws IndexOutOfBoundsException if the index is negative or greater than the text's length
     */
    default Extent extentAt(String text, int index) {
        throw new UnsupportedOperationException("extentAt");
    }

    /**
     * Like {@link #evaluate}, for a formula that was cut from a longer text. The places of its failures, and of later
     * ones in the functions that it declares, have that text's line numbers. Their offsets are the formula's own.
     *
     * @param text the formula
     * @param firstLine the number of its first line, from 1
     * @throws IllegalArgumentException if that number is less than 1
     */
    default Value evaluateAt(String text, int firstLine) {
        throw new UnsupportedOperationException("evaluateAt");
    }

    /** Where a formula stands in a text, and how it ends. Only the engine implements this interface. */
    interface Extent {
        /** Returns the index of its first {@code char}, after blanks and comments; the text's length if there is none. */
        int start();

        /** Returns the index after its last {@code char}. */
        int end();

        /** Tells whether the text ends too soon, as in a bracket or after an operator, so a console should read on. */
        boolean isUnfinished();

        /**
         * Tells whether it ends with {@code ;}, or with the brace of an {@code if}, a loop or a {@code fn}. It is then
         * meant to be evaluated in one text with what follows.
         */
        boolean isPartOfScript();

        /** Tells whether it ends with the declaration of a function, which has no result to show. */
        boolean isDeclaration();
    }
}
