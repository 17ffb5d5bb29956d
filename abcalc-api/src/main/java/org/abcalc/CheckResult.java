package org.abcalc;

import java.util.List;
import java.util.Optional;

/** What {@link Calculator#check} found in a formula without running it. */
public interface CheckResult {
    /** Returns the errors and warnings in the order of the text; of a great many, the first hundred. */
    List<Problem> problems();

    /** Tells whether there is no error. There may be warnings. */
    boolean isValid();

    /** Returns the kind of the result (which may also be null), if it is certain. */
    Optional<Value.Kind> resultKind();
}
