package org.abcalc.core.syntax;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A text to read.
 *
 * @param text the formula, or the content of a library file
 * @param file the library file's name, or null for a formula
 */
public record Source(String text, @Nullable String file) implements Serializable {
    /** Returns the stretch from {@code start} to before {@code end}. */
    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** Returns the stretch that an expression covers. */
    public Span span(Expr expr) {
        return span(expr.start(), expr.end());
    }
}
