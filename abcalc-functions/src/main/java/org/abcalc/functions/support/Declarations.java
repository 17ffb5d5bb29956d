package org.abcalc.functions.support;

import org.abcalc.FunctionDefinition;
import org.abcalc.ValueType;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;

/** Short forms for what most built-in declarations share. */
public final class Declarations {
    private Declarations() {}

    /** Starts a pure function with its result type and its one sentence. Names are written {@code "Name/Alias"}. */
    public static FunctionDefinition.Builder pure(String names, ValueType result, String description) {
        return impure(names, result, description).pure();
    }

    /** Starts a function that reads the clock or the random source, and so is never folded. */
    public static FunctionDefinition.Builder impure(String names, ValueType result, String description) {
        int slash = names.indexOf('/');
        FunctionDefinition.Builder builder = slash < 0
                ? FunctionDefinition.named(names)
                : FunctionDefinition.named(
                        names.substring(0, slash), names.substring(slash + 1).split("/", -1));
        return builder.returns(result).description(description);
    }

    /** Declares a pure function from one number {@code x} to a number. */
    public static FunctionDefinition ofNumber(
            String names, String description, String example, String result, NumberFunction body) {
        return pure(names, ValueType.NUMBER, description)
                .parameter("x", ValueType.NUMBER)
                .example(example, result)
                .body(call ->
                        Arguments.blaming(call, 0, () -> body.apply(Arguments.number(call, 0), Arithmetic.of(call))));
    }

    /** A kernel of one number. */
    @FunctionalInterface
    public interface NumberFunction {
        /** Computes the result. */
        Num apply(Num x, Arithmetic arithmetic);
    }
}
