package org.abcalc.core.host;

import java.util.function.Supplier;
import org.abcalc.core.value.Context;
import org.jspecify.annotations.Nullable;

/** What reading a host's objects needs from the evaluation that it is part of. */
public interface HostContext extends Context {
    /** Returns the calculator's beans and converters. */
    HostTypes types();

    /**
     * Runs code that calls an object of the host's. All such code goes through here, so that the evaluation alone decides
     * on which thread it runs.
     */
    <T extends @Nullable Object> T askHost(Object asked, Supplier<T> code);

    /** Tells whether {@link #askHost} may do more than run the code. If not, a frequent question can spare the lambda. */
    default boolean hasGate() {
        return true;
    }
}
