package org.abcalc;

import java.util.Map;
import java.util.Optional;

/** An error in a formula, or a warning that it may not mean what its author thinks. */
public interface Problem {
    /** Returns true for an error and false for a warning. */
    boolean isError();

    /** Returns the kind of failure that an error leads to, or the nearest kind for a warning. */
    CalculatorException.Kind kind();

    /** Returns the message for the formula's author, without the place. */
    String message();

    /** Returns the problem as a code that is the same in every language, like {@link CalculatorException#code()}. */
    default String code() {
        return "custom";
    }

    /**
     * Returns the values that were put into the message, by name. They are strings, whole numbers and lists of them.
     */
    default Map<String, Object> arguments() {
        return Map.of("text", message());
    }

    /** Returns where the problem is. */
    Place place();

    /** Returns an edit that is likely to solve the problem. */
    Optional<Edit> fix();

    /** For a problem in a formula of a {@link Model}, returns that formula's name. */
    default Optional<String> formula() {
        return Optional.empty();
    }

    /**
     * Returns a new map for a JSON library, with the keys {@code error}, {@code kind} (as its name), {@code message},
     * {@code code}, {@code arguments}, {@code place} and, if the problem has them, {@code fix} and {@code formula}. The
     * place and the fix are maps too.
     */
    default Map<String, Object> toMap() {
        return PlainData.of(this);
    }
}
