package org.abcalc;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a function. {@link FunctionDefinition.Builder} has short forms for the usual ones; this class combines
 * them, as in {@code Parameter.of("cases", ANY).lazy().rest()}. Immutable.
 */
public final class Parameter implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int OPTIONAL = 1;
    private static final int REST = 2;
    private static final int LAZY = 4;
    private static final int ACCEPTS_NULL = 8;
    private static final int OR_VALUE = 16;
    private static final int NO_LAMBDA = -1;

    private final String name;
    private final ValueType type;
    private final int traits;
    private final int lambdaArity;
    private final @Nullable Value defaultValue;

    private Parameter(String name, ValueType type, int traits, int lambdaArity, @Nullable Value defaultValue) {
        this.name = Objects.requireNonNull(name, "name");
        this.type = Objects.requireNonNull(type, "type");
        this.traits = traits;
        this.lambdaArity = lambdaArity;
        this.defaultValue = defaultValue;
    }

    /** Returns a required parameter. */
    public static Parameter of(String name, ValueType type) {
        return new Parameter(name, type, 0, NO_LAMBDA, null);
    }

    /** Returns a parameter that takes a lambda of {@code arity} parameters, to be run with {@link Call#invoke}. */
    public static Parameter lambda(String name, int arity) {
        if (arity < 0) {
            throw new IllegalArgumentException("A lambda cannot have " + arity + " parameters.");
        }
        return new Parameter(name, ValueType.ANY, 0, arity, null);
    }

    /** Returns this parameter as one that a formula may leave out. */
    public Parameter optional() {
        return with(OPTIONAL);
    }

    /** Returns this parameter as one that a formula may leave out, and that then has this value. */
    public Parameter optional(@Nullable Object defaultValue) {
        return new Parameter(name, type, traits | OPTIONAL, lambdaArity, Value.of(defaultValue));
    }

    /** Returns this parameter as one that takes all remaining arguments: at least one, unless it is optional. */
    public Parameter rest() {
        return with(REST);
    }

    /**
     * Returns this parameter as one that is evaluated, and checked against its type, only when the body asks for it.
     * Null reaches the body.
     */
    public Parameter lazy() {
        return with(LAZY);
    }

    /** Returns this parameter as one for which null reaches the body. */
    public Parameter acceptingNull() {
        return with(ACCEPTS_NULL);
    }

    /** Returns this lambda parameter as one that also takes a value. {@link Call#isLambda} tells which it got. */
    public Parameter orValue() {
        return with(OR_VALUE);
    }

    private Parameter with(int trait) {
        return new Parameter(name, type, traits | trait, lambdaArity, defaultValue);
    }

    /** Returns the name that signatures and messages show. */
    public String name() {
        return name;
    }

    /** Returns what the parameter takes. */
    public ValueType type() {
        return type;
    }

    /** Tells whether a formula may leave the argument out. */
    public boolean isOptional() {
        return (traits & OPTIONAL) != 0;
    }

    /** Tells whether the parameter takes all remaining arguments. */
    public boolean isRest() {
        return (traits & REST) != 0;
    }

    /** Tells whether the argument is evaluated only on request. */
    public boolean isLazy() {
        return (traits & LAZY) != 0;
    }

    /** Tells whether null reaches the body. */
    public boolean acceptsNull() {
        return type == ValueType.ANY || (traits & (ACCEPTS_NULL | LAZY)) != 0;
    }

    /** Tells whether the parameter takes a lambda. */
    public boolean isLambda() {
        return lambdaArity != NO_LAMBDA;
    }

    /** Tells whether the parameter takes a value. Only a lambda parameter without {@link #orValue} does not. */
    public boolean acceptsValue() {
        return !isLambda() || (traits & OR_VALUE) != 0;
    }

    /** Returns how many parameters the lambda has, or 0 if the parameter does not take one. */
    public int lambdaArity() {
        return Math.max(lambdaArity, 0);
    }

    /** Returns the value of an argument that is left out. */
    public Optional<Value> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns the parameter as a signature shows it: {@code x}, {@code xs…} or {@code [places = 0]}. */
    @Override
    public String toString() {
        String shown = name + (isRest() ? "…" : "") + (defaultValue == null ? "" : " = " + defaultValue);
        return isOptional() ? "[" + shown + "]" : shown;
    }
}
