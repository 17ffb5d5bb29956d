package org.abcalc.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Notes how an evaluation calls the host's code, since a host can see that too. */
final class HostCalls {
    private static final List<String> CALLS = Collections.synchronizedList(new ArrayList<>());

    private HostCalls() {}

    static void note(String call) {
        CALLS.add(call);
    }

    /** Returns the calls since the last time. */
    static String take() {
        String calls = String.join(" ", CALLS);
        CALLS.clear();
        return calls;
    }
}
