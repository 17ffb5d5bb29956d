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
 * function must have a serializable body. All the calculator's beans and converters travel, and so does what {@link
 * #withContext} attached. Anything that cannot be serialized is named in a
 * {@link java.io.NotSerializableException}.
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
     * Evaluates with the fields of an object as the variables. Only the fields that the formula reaches are read, each
     * at most once.
     *
     * @param object a Java record, a {@linkplain Calculator.Builder#beans(Class...) bean}, a map, or an object that is
     *     {@linkplain Calculator.Builder#convert(Class, Converter) converted} to one of those
     */
    default Value evaluateOn(Object object) {
        return evaluate(Value.of(object).asMap());
    }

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

    /**
     * Returns this formula with an object that functions get from {@link Call#context}, and that formulas cannot see.
     * Nothing is compiled or copied, so it can be called for each request. Call it again to attach more objects. If
     * several have the type that a function asks for, the function gets the one that was attached last.
     */
    default Expression withContext(Object context) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement withContext.");
    }

    /** Evaluates, and returns each sub-expression with its value. A failure is part of the explanation. */
    Explanation explain(Map<String, ?> variables);

    /** Explains an evaluation with no variables but those bound by {@link #with}. */
    Explanation explain();

    /** Explains an evaluation with variables that are looked up on demand. */
    Explanation explain(VariableSource variables);

    /** Explains an evaluation with the fields of an object as the variables, as for {@link #evaluateOn}. */
    default Explanation explainOn(Object object) {
        return explain(Value.of(object).asMap());
    }

    /** Returns the formula's text. */
    String text();

    /** Returns the parameters given to {@link Calculator#compile}, in order. */
    List<String> parameters();

    /**
     * Returns the variables that the formula may need from the host, as first spelled and in that order. Constants,
     * parameters of functions and lambdas, and variables that it always assigns before reading are left out.
     */
    Set<String> variables();

    /**
     * Returns the fields that the formula may read, in the order of the text, so that a host can load just those and get
     * the same result.
     *
     * <p>A path is a variable, followed by {@code .name} for a field and by {@code []} for every item of a list or every
     * field of a record: {@code customer.name}, {@code lines[].price}. It stands for the whole value at that place. So
     * an object that is compared, returned or given to a host's function is listed itself, and its fields are not.
     * Names match in any letter case. A name that is not made of letters, digits and {@code _} is in square brackets.
     */
    default Set<String> paths() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement paths.");
    }

    /** Returns the functions of packs and libraries that the formula calls, by their declared names. */
    Set<String> functions();
}
