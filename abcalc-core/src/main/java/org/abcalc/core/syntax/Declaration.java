package org.abcalc.core.syntax;

import java.util.List;
import org.abcalc.core.error.Source;
import org.jspecify.annotations.Nullable;

/**
 * A {@code fn} declaration.
 *
 * @param source the text that it stands in
 * @param name its name
 * @param parameters its parameters, the required ones first
 * @param body its body
 */
public record Declaration(Source source, Expr.Name name, List<Formal> parameters, Expr body) {
    /**
     * A parameter.
     *
     * @param name its name
     * @param fallback its default, or null if it is required
     */
    public record Formal(Expr.Name name, @Nullable Expr fallback) {}

    /** Returns how many arguments the function takes. */
    public Arity arity() {
        // A binary search, since every call asks, and there may be a hundred thousand parameters.
        int required = 0;
        for (int optional = parameters.size(); required < optional; ) {
            int middle = (required + optional) >>> 1;
            if (parameters.get(middle).fallback() == null) {
                required = middle + 1;
            } else {
                optional = middle;
            }
        }
        return new Arity(required, parameters.size());
    }
}
