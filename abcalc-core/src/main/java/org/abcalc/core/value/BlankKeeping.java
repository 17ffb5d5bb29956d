package org.abcalc.core.value;

import org.abcalc.Call;
import org.abcalc.FunctionDefinition.Body;
import org.jspecify.annotations.Nullable;

/**
 * The body of a built-in function to which the positions in a list of numbers matter. Under {@code nullsAsBlanks}, the
 * nulls stay in its lists, where they would otherwise be skipped.
 *
 * @param body the function's code
 */
public record BlankKeeping(Body body) implements Body {
    @Override
    public @Nullable Object apply(Call call) throws Exception {
        return body.apply(call);
    }
}
