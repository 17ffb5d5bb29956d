package org.abcalc;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a function: its arguments, and what the body may ask of the calculator. It is valid only until the body
 * returns, and only on the body's thread.
 *
 * <p>Arguments count from 0 and have been checked against their {@link Parameter}s. An optional argument that was left
 * out reads as its default, or as the null value if it has none. Methods that take an {@code Object} take anything
 * that {@link Value#of} does.
 */
public interface Call extends Budget {
    /** Returns how many arguments the formula gave, including any that it left empty before the last. */
    int count();

    /** Tells whether the formula gave this argument, and did not leave it empty as in {@code f(a;; c)}. */
    default boolean has(int index) {
        return index < count();
    }

    /** Returns an argument. A lazy one is evaluated now, and again at each request. */
    Value value(int index);

    /** Returns a numeric argument. A fraction such as 1/3 is rounded to the precision; {@link #value} keeps it exact. */
    default BigDecimal asBigDecimal(int index) {
        return value(index).asBigDecimal();
    }

    /** Returns a whole-number argument, or fails with a message that names the parameter if it is too large. */
    int asInt(int index);

    /** Returns a text argument. */
    default String asString(int index) {
        return value(index).asString();
    }

    /** Returns a boolean argument. */
    default boolean asBoolean(int index) {
        return value(index).asBoolean();
    }

    /** Returns a list argument. */
    default List<Value> asList(int index) {
        return value(index).asList();
    }

    /** Returns the arguments of the rest parameter; for {@link ValueType#NUMBERS}, as one flat list of numbers. */
    List<Value> rest();

    /**
     * Tells whether the formula gave a lambda as this argument, for a parameter made with {@link Parameter#orValue}.
     */
    default boolean isLambda(int index) {
        return false;
    }

    /** Runs the lambda that was given as this argument, with as many values as its parameter declares. */
    Value invoke(int index, @Nullable Object... arguments);

    /** Returns the calculator's settings. */
    Settings settings();

    /** Returns the time by the calculator's clock, which is read once in an evaluation. */
    Instant now();

    /**
     * Returns the object of this type that {@link Expression#withContext} attached, such as the tenant of a request.
     *
     * @throws CalculatorException of kind HOST if there is none
     */
    default <T> T context(Class<T> type) {
        throw new CalculatorException(CalculatorException.Kind.HOST, "This call has no context.");
    }

    /** Returns {@code left + right} as a formula computes it. */
    Value add(@Nullable Object left, @Nullable Object right);

    /** Returns {@code left - right} as a formula computes it. */
    Value subtract(@Nullable Object left, @Nullable Object right);

    /** Returns {@code left * right} as a formula computes it. */
    Value multiply(@Nullable Object left, @Nullable Object right);

    /** Returns {@code left / right} as a formula computes it, so a fraction stays exact. */
    Value divide(@Nullable Object left, @Nullable Object right);

    /** Returns {@code base ** exponent} as a formula computes it. */
    Value power(@Nullable Object base, @Nullable Object exponent);

    /** Orders two values as {@code <} does, with the sign of a comparator. Null and unlike kinds are TYPE errors. */
    int compare(@Nullable Object left, @Nullable Object right);

    /** Tells whether two values are equal as for {@code =}, except that unlike kinds simply differ. */
    boolean areEqual(@Nullable Object left, @Nullable Object right);

    /** Reads a value as a condition: null and zero are false. Anything but a boolean or a number fails. */
    boolean isTrue(Value condition);

    /** Returns a value as {@code +} joins it to text: in the calculator's notation, ungrouped. */
    String toText(Value value);

    /** Returns a list with one more item at its end, without copying it. */
    Value append(Value list, @Nullable Object item);

    /**
     * Charges for reading all of a value. Call it before {@code equals}, {@code hashCode}, {@code toString} or {@code
     * toJava} on an argument that may be a large list or record.
     */
    void chargeFor(Value value);

    /** Returns a VALUE error with this message, for the body to throw. */
    CalculatorException error(String message);

    /**
     * Returns a VALUE error that names the function and the parameter and shows the signature, for the body to throw.
     *
     * @param index the argument at fault
     * @param requirement what follows the parameter's name, such as {@code "must be positive"}
     */
    CalculatorException invalid(int index, String requirement);

    /**
     * Returns a TYPE error that names the function and the parameter and shows the signature, for the body to throw.
     *
     * @param index the argument at fault
     * @param expected what it should be, such as {@code "a list or a string"}
     * @param found the argument, or the item in it that is at fault
     */
    CalculatorException wrongType(int index, String expected, Value found);
}
