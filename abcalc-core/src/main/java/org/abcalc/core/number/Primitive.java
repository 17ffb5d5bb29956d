package org.abcalc.core.number;

import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.jspecify.annotations.Nullable;

/** An operation that the engine can do without a call on everyday arguments. A built-in function may say that it is one. */
public enum Primitive {
    /** The number without its sign. */
    MAGNITUDE,
    /** The least of two or more numbers. */
    LEAST,
    /** The greatest of two or more numbers. */
    GREATEST,
    /** The sum of the numbers in a lone list. */
    TOTAL,
    /** Rounding as the calculator is set to, to the places of a second argument or to none. */
    ROUNDING,
    /** The same, with halves going to the even digit. */
    ROUNDING_HALF_EVEN,
    /** The same, away from zero. */
    ROUNDING_UP,
    /** The same, toward zero. */
    ROUNDING_DOWN,
    /** The first argument that is not null, of lazy ones. */
    FIRST_PRESENT,
    /** The whole number at or below a lone argument. */
    FLOOR,
    /** The whole number at or above a lone argument. */
    CEILING,
    /** The list of what a lambda gives for the items of a list. */
    MAPPING,
    /** The items of a list for which a lambda holds. */
    FILTERING,
    /** What a lambda makes of a start and the first item of a list, then of that and the next, and so on. */
    FOLDING,
    /** Whether a lambda holds for some item of a list. */
    FOR_SOME,
    /** Whether a lambda holds for all items of a list. */
    FOR_ALL;

    /** Returns a body that is marked as this operation. It must give the same. */
    public FunctionDefinition.Body by(FunctionDefinition.Body body) {
        return new Marked(this, body);
    }

    /** Returns what a body is marked as, if anything. */
    public static @Nullable Primitive of(FunctionDefinition.Body body) {
        return body instanceof Marked marked ? marked.primitive : null;
    }

    /** Returns a body without its mark. */
    public static FunctionDefinition.Body unmarked(FunctionDefinition.Body body) {
        return body instanceof Marked marked ? marked.body : body;
    }

    private record Marked(Primitive primitive, FunctionDefinition.Body body) implements FunctionDefinition.Body {
        @Override
        public @Nullable Object apply(Call call) throws Exception {
            return body.apply(call);
        }
    }
}
