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
}
