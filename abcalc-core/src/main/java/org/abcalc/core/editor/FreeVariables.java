package org.abcalc.core.editor;

import java.util.List;
import org.abcalc.core.eval.Reading;

/** Finds the variables that a text may need from the host. */
public final class FreeVariables {
    private FreeVariables() {}

    /** Returns them as first spelled, in order. */
    public static List<String> of(Reading reading, String text, List<String> parameters) {
        throw new UnsupportedOperationException("variables is not built yet");
    }
}
