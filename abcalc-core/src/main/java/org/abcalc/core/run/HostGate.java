package org.abcalc.core.run;

import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.jspecify.annotations.Nullable;

/** What all code of the host's has to pass, while an evaluation cannot simply run it. */
public interface HostGate {
    /** Runs code that reads an object of the host's. */
    <T extends @Nullable Object> T ask(Object asked, Supplier<T> code);

    /** Runs the body of a function that is the host's, or that reads its clock or its source of random numbers. */
    @Nullable
    Object call(FunctionDefinition.Body body, Call call) throws Exception;
}
