package org.abcalc;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled formula. Immutable and thread-safe. Every failure is a {@link CalculatorException}.
 *
 * <p>It is serializable between JVMs that run the same version. The text, settings, constants, libraries, bound values
 * and the moment of compiling travel, and the formula is compiled again on arrival. Packs that {@code ServiceLoader}
 * found must be present there. Of the packs and functions given to the builder, those that the formula or a library
 * calls travel too: such a pack must be serializable, or public with only a constructor without parameters, and such a
 * function must have a serializable body.
 */
public interface Expression extends Serializable {
    /** Evaluates with no variables but those bound by {@link #with}. */
    Value evaluate();

    /**
     * Evaluates with variables from a map, which is never written to.
     *
     * @param variables anything that {@link Value#of} takes, by name in any letter case
     */
    Value evaluate(Map<String, ?> variables);

    /** Evaluates with variables that are looked up on demand. */
    Value evaluate(VariableSource variables);

    /**
     * Evaluates with variables by position, which is the fastest way.
     *
     * @param arguments one for each of {@link #parameters()}
     */
    Value apply(@Nullable Object... arguments);

    /**
     * Returns this formula with a variable bound to a copy of the value. A bound variable is no longer among the
     * parameters and variables, and is not looked up in a map or source. If parameters were declared, the name must be one of them.
     */
    Expression with(String name, @Nullable Object value);

    /** Evaluates, and returns each sub-expression with its value. A failure is part of the explanation. */
    Explanation explain(Map<String, ?> variables);

    /** Explains an evaluation with no variables but those bound by {@link #with}. */
    Explanation explain();

    /** Explains an evaluation with variables that are looked up on demand. */
    Explanation explain(VariableSource variables);

    /** Returns the formula's text. */
    String text();

    /** Returns the parameters given to {@link Calculator#compile}, in order. */
    List<String> parameters();

    /**
     * Returns the variables that the formula may need from the host, as first spelled and in that order. Constants,
     * parameters of functions and lambdas, and variables that it always assigns before reading are left out.
     */
    Set<String> variables();

    /** Returns the functions of packs and libraries that the formula calls, by their declared names. */
    Set<String> functions();
}
