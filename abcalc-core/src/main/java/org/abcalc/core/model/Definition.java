package org.abcalc.core.model;

import org.abcalc.core.check.FormulaAnalysis;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/**
 * A formula of a model.
 *
 * @param name its name
 * @param key the name in the form that ignores letter case
 * @param place where it stands: all of its own text, or its value in the model's text
 * @param label its name in the model's text, or null if it was given on its own
 * @param literalBytes what its large literals take, if it was given on its own
 * @param kept its syntax, unless the model is too large to keep that; ask {@link ModelSyntax#parsed}
 */
record Definition(
        String name,
        String key,
        Span place,
        Expr.@Nullable Name label,
        long literalBytes,
        @Nullable Parsed kept) {
    /**
     * The syntax of a formula or of a model's text.
     *
     * @param script its statements, and the functions that only it has
     * @param forCheck the text that it stands in, if that was parsed for a check
     */
    record Parsed(Script script, FormulaAnalysis.@Nullable ParsedText forCheck) {}

    String text() {
        return place.text();
    }

    Definition withoutSyntax() {
        return new Definition(name, key, place, label, literalBytes, null);
    }
}
