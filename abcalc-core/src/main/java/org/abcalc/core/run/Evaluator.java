package org.abcalc.core.run;

import org.abcalc.Value;
import org.abcalc.core.input.Inputs;

/** What evaluates a whole text. */
public interface Evaluator {
    /** Evaluates it in a frame of its own, and returns the value for the host. */
    Value evaluate(RunSettings run, Inputs inputs);
}
