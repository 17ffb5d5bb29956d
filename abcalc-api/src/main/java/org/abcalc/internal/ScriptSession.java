package org.abcalc.internal;

import java.time.Instant;
import java.util.Map;
import org.abcalc.Session;
import org.abcalc.Value;

/** What the JSR-223 engine needs of a session beyond the public API. Not for applications. */
public interface ScriptSession extends Session {
    /** Evaluates a formula as if it had been compiled at a moment, which fixes {@code #now#} and {@code #today#}. */
    Value evaluateAsOf(String text, Instant compiledAt);

    /** Returns the variables that the last successful formula assigned, even if their values did not change. */
    Map<String, Value> assigned();
}
