package org.abcalc.core.script;

import java.time.Instant;
import java.util.Map;
import org.abcalc.Session;
import org.abcalc.Value;

/** What the JSR-223 engine needs of a session beyond the public API. A host's own session may lack it. */
public interface ScriptSession extends Session {
    /** Evaluates a formula as if it had been compiled at a moment, which fixes {@code #now#} and {@code #today#}. */
    Value evaluateAsOf(String text, Instant compiledAt);

    /** Returns the variables that the last successful formula assigned, even if their values did not change. */
    Map<String, Value> assigned();
}
