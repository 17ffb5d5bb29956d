package org.abcalc.comparison;

import java.util.Optional;

/** How an outcome differs between two builds, the gravest first. */
enum Change {
    VALUE("another value, kind or exactness", true),
    NOW_FAILS("had a value, now is an error", true),
    ERROR_KIND("another kind of error", true),
    NOW_WORKS("was an error, now has a value", false),
    ANSWER("another answer from a service such as check or explain", false),
    MESSAGE("same kind of error, another message", false),
    PLACE("same error, another place", false),
    HOST_CALLS("same outcome, other calls to the host", false);

    final String title;

    /** Whether a stored formula no longer means the same. */
    final boolean isBreaking;

    Change(String title, boolean isBreaking) {
        this.title = title;
        this.isBreaking = isBreaking;
    }

    static Optional<Change> between(Observation before, Observation after) {
        if (!before.isEvaluation() && !before.result().equals(after.result())) {
            return Optional.of(ANSWER);
        }
        if (before.failed() != after.failed()) {
            return Optional.of(after.failed() ? NOW_FAILS : NOW_WORKS);
        }
        if (!before.result().equals(after.result())) {
            return Optional.of(before.failed() ? ERROR_KIND : VALUE);
        }
        if (!before.message().equals(after.message())) {
            return Optional.of(MESSAGE);
        }
        if (!before.place().equals(after.place())) {
            return Optional.of(PLACE);
        }
        return before.hostCalls().equals(after.hostCalls()) ? Optional.empty() : Optional.of(HOST_CALLS);
    }
}
