package org.abcalc.core.check.warning;

import java.util.HashMap;
import java.util.Map;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.plan.Environment;

/**
 * Finds the warnings of one check: of a text, or of the formulas of a model in turn. {@link BodyWarnings} go along with
 * the checker's walk, and those about variables need the whole text. Not thread-safe.
 */
public final class Warnings {
    private final ArgumentTrials trials;
    private final Map<String, Origin> formulas = new HashMap<>();
    private Usage usage = new Usage();
    private Origin result = Origin.UNKNOWN;

    /** Starts a check. */
    public Warnings(Environment environment) {
        this.trials = new ArgumentTrials(environment);
    }

    /** Starts on a text or a formula. */
    public void begin(BoundText text) {
        usage = Usage.of(text);
    }

    /** Starts on a function's body or on the top level. */
    public BodyWarnings ofBody(CheckedText at) {
        return new BodyWarnings(at, new Origins(usage, formulas), trials);
    }

    /** Ends a walk of the text, whose top level had these warnings. */
    public void end(BoundText text, CheckedText at, BodyWarnings topLevel, HostScope host) {
        result = usage.returnsEarly ? Origin.UNKNOWN : topLevel.originOfLatest();
        // What is read in an unparsed part is not known for sure.
        if (!text.isBroken()) {
            // A model's functions are checked without the formulas, which may read what they assign.
            if (!text.script().statements().isEmpty()) {
                UnreadVariables.report(usage, host, at);
            }
            NamedArguments.report(usage, at);
            RecursionWarnings.report(text, usage, at);
        }
    }

    /** Tells the later formulas of a model that a name stands for the result of the formula that just ended. */
    public void nameResult(String key) {
        formulas.put(key, result);
    }
}
