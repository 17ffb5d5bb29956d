package org.abcalc.core.limit;

import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/** The checks of single values against the memory and nesting limits, and the failures for running out of either. */
public final class Limits {
    private Limits() {}

    /** Refuses one value that alone is beyond the memory limit. */
    public static void checkSize(long bytes, Settings settings) {
        if (bytes > settings.maxMemory()) {
            throw tooLarge(settings);
        }
    }

    /** Returns the failure for the memory limit. */
    public static Failure tooLarge(Settings settings) {
        return Failure.limit(Message.of("limit.memory").with("limit", settings.maxMemory()), "maxMemory");
    }

    /** Refuses a value with too many levels of lists and records. */
    public static void checkDepth(int depth, Settings settings) {
        if (depth > settings.maxNesting()) {
            throw tooDeep(settings);
        }
    }

    private static Failure tooDeep(Settings settings) {
        return Failure.limit(Message.of("limit.value-nesting").with("limit", settings.maxNesting()), "maxNesting");
    }

    /** Returns the failure for a thread whose stack is smaller, or limits that are higher, than the engine plans for. */
    public static Failure stackExhausted() {
        return Failure.limit(Message.of("limit.stack"));
    }
}
