package org.abcalc.internal;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** The body of a function that a host gives as a bare lambda. It is serializable if that lambda is. */
public sealed interface OneLiner extends FunctionDefinition.Body, Serializable {
    /** A function of one value. */
    record OfOne(Function<Value, ?> code) implements OneLiner {
        @Override
        public @Nullable Object apply(Call call) {
            return code.apply(call.value(0));
        }
    }

    /** A function of two values. */
    record OfTwo(BiFunction<Value, Value, ?> code) implements OneLiner {
        @Override
        public @Nullable Object apply(Call call) {
            return code.apply(call.value(0), call.value(1));
        }
    }
}
