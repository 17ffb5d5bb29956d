package org.abcalc.core.host;

import org.abcalc.core.value.Context;

/** What reading a host's objects needs from the evaluation that it is part of. */
public interface HostContext extends Context {
    /** Returns the calculator's beans and converters. */
    HostTypes types();
}
