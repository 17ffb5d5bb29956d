package org.abcalc.core.model;

import org.abcalc.core.check.FormulaAnalysis;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/**
 * A parsed formula of a model.
 *
 * @param name its name
 * @param key the name in the form that ignores letter case
 * @param script its statements, and the functions that only it has
 * @param place where it stands, without the comments around it
 * @param label its name in the model's text, or null if it was given on its own
 * @param parsed the text that it stands in, if that was parsed for a check
 */
record Definition(
        String name,
        String key,
        Script script,
        Span place,
        Expr.@Nullable Name label,
        FormulaAnalysis.@Nullable ParsedText parsed) {

    String text() {
        return label == null ? script.source().text() : place.text();
    }
}
