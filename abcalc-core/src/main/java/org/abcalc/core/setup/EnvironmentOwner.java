package org.abcalc.core.setup;

import org.abcalc.core.plan.Environment;

/** One of the engine's own calculators, expressions or sessions, as opposed to a host's implementation of the API. */
public interface EnvironmentOwner {
    /** Returns the settings, functions and constants that its formulas see. */
    Environment environment();
}
