package org.abcalc;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.abcalc.internal.OneLiner;

/** Declares the functions that a host gives as a bare lambda. Each is serializable if that lambda is. */
final class OneLiners {
    private interface SerializableBody extends FunctionDefinition.Body, Serializable {}

    private OneLiners() {}

    static FunctionDefinition define(String name, Supplier<?> body) {
        Objects.requireNonNull(body, "body");
        return FunctionDefinition.named(name).body((SerializableBody) call -> body.get());
    }

    static FunctionDefinition define(String name, Function<Value, ?> body) {
        Objects.requireNonNull(body, "body");
        return FunctionDefinition.named(name).parameter("x", ValueType.ANY).body(new OneLiner.OfOne(body));
    }

    static FunctionDefinition define(String name, BiFunction<Value, Value, ?> body) {
        Objects.requireNonNull(body, "body");
        return FunctionDefinition.named(name)
                .parameter("x", ValueType.ANY)
                .parameter("y", ValueType.ANY)
                .body(new OneLiner.OfTwo(body));
    }
}
