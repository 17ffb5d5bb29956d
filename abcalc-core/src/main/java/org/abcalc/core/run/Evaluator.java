package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.input.Inputs;

/** What evaluates a whole text. */
public interface Evaluator {
    /**
     * Evaluates it in a frame of its own, and returns the value for the host.
     *
     * @param run the settings
     * @param variables what {@link Inputs#bare} gives, which spares a busy formula the wrapper
     */
    Value evaluate(RunSettings run, Object variables);
}
