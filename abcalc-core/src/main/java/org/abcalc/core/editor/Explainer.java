package org.abcalc.core.editor;

import java.util.List;
import java.util.Map;
import org.abcalc.Explanation;
import org.abcalc.core.eval.Inputs;
import org.abcalc.core.eval.Reading;
import org.jspecify.annotations.Nullable;

/** Evaluates a text while watching its sub-expressions. */
public final class Explainer {
    private Explainer() {}

    /** Explains one evaluation. */
    public static Explanation explain(
            Reading reading, String text, List<String> parameters, Inputs inputs, @Nullable Map<String, ?> map) {
        throw new UnsupportedOperationException("explain is not built yet");
    }
}
