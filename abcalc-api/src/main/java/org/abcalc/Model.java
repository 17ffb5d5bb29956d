package org.abcalc;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Named formulas that use each other. A name that no formula has is an input. Names ignore letter case. A model is
 * immutable and thread-safe, and it is serializable in the way that an {@link Expression} is. Only the engine
 * implements this interface and those within it.
 *
 * <pre>{@code
 * Model quote = calc.model(Map.of("gross", "net + 19%", "net", "price * qty"));
 * Model.Results results = quote.evaluate(Map.of("price", 50, "qty", 2));
 * results.get("gross");                  // 119
 * results.with("qty", 4).get("gross");   // 238
 * results.solve("price", "gross", 238);  // 100
 * }</pre>
 *
 * <p>Every failure is a {@link CalculatorException}. That includes asking for a name that the model does not have.
 */
public interface Model extends Serializable {
    /**
     * Returns the text of each formula by its name, in the order given. If they came from an unordered map, they are
     * sorted.
     */
    Map<String, String> formulas();

    /**
     * Returns the model as a text that {@link Calculator#model(String)} reads. A model that was read from a text keeps
     * its layout and comments. It fails if a formula from a map declares a {@code fn}, because in one text all
     * formulas would see that function.
     */
    String text();

    /** Returns the names that the formulas may need from the host, in the order and spelling of their first use. */
    Set<String> inputs();

    /** Returns the formulas and inputs that a formula reads, directly or in a {@code fn}. An input uses none. */
    Set<String> uses(String name);

    /** Returns the formulas that {@linkplain #uses use} a formula or an input. */
    Set<String> usedBy(String name);

    /** Returns this model with one formula replaced or added. The others are not compiled again. */
    Model withFormula(String name, String formula);

    /** Returns this model with an object for the host's functions, as {@link Expression#withContext} does. */
    Model withContext(Object context);

    /**
     * Returns this model for inputs that a schema describes, as {@link Calculator#compile(String, Schema)} does for one
     * formula. It throws the first error that {@link #check(Schema)} finds, and so do {@link #withFormula} and
     * {@link #rename} from then on. If the schema is {@linkplain Schema#enforced() enforced}, the inputs are read as it
     * says, those given to {@link Results#with} too.
     *
     * @throws IllegalArgumentException if the schema is not that of a record, a map or a listed bean
     */
    default Model withSchema(Schema inputs) {
        throw new UnsupportedOperationException("withSchema");
    }

    /** Returns this model with a formula or an input renamed everywhere, as {@link Calculator#rename} does it. */
    Model rename(String from, String to);

    /**
     * Returns this model written in a locale's notation, as {@link Calculator#translate} does it. It gives the same
     * results, and reads further formulas in that notation.
     */
    Model translate(Locale target);

    /**
     * Finds the problems of all formulas without running them. Unless the model {@linkplain #withSchema has a schema}, the
     * inputs may be of any kind.
     */
    Check check();

    /** Like {@link #check()}, with a schema of the inputs, so that unknown names and fields are found too. */
    Check check(Schema inputs);

    /** Returns the results for no inputs. {@link Results#with} can add inputs later. Nothing runs yet. */
    Results evaluate();

    /**
     * Returns the results for inputs from a map. Nothing runs yet. A map of the JDK, such as a {@code HashMap}, may be
     * changed afterwards, but not the lists and objects in it. An entry that is named like a formula is ignored.
     *
     * @param inputs anything that {@link Value#of} takes, by name in any letter case
     */
    Results evaluate(Map<String, ?> inputs);

    /** Returns the results for inputs that are looked up when a formula first reaches them. Nothing runs yet. */
    Results evaluate(VariableSource inputs);

    /**
     * Returns the results for inputs that are the fields of an object, as for {@link Expression#evaluateOn}. Nothing runs
     * yet, and a field is read when a formula first reaches it.
     */
    Results evaluateOn(Object object);

    /**
     * The values of a model for one set of inputs. A formula runs when it is first asked for or reached, on the thread
     * that asks, and never again. All formulas share one reading of the clock and one budget of work, time and memory.
     *
     * <p>Results are thread-safe. The results of one {@code evaluate} and all that {@link #with} derives from them
     * share their work, so threads take turns on them. A host's function must not use the results that are calling it.
     */
    interface Results {
        /**
         * Returns the value of a formula or an input.
         *
         * @throws CalculatorException if it fails, or a formula that it reaches does; see {@link
         *     CalculatorException#formulaChain()}
         */
        Value get(String name);

        /**
         * Runs all formulas, and returns their values in the order of {@link Model#formulas()}.
         *
         * @throws CalculatorException for the first of them that fails; {@link #get} still gives the others
         */
        Map<String, Value> asMap();

        /**
         * Returns the results with another value for an input, or with a value in the place of a formula. Only the
         * formulas that depend on it run again, with a new budget and the same reading of the clock. These results
         * stay as they are.
         *
         * @param name an input or a formula
         * @param value anything that {@link Value#of} takes; it is copied
         */
        Results with(String name, @Nullable Object value);

        /**
         * Follows a result down through its formulas to the inputs. A formula's parts are shown only where it first
         * appears. For a formula that calls a function that is not pure, only the names that it uses are shown. A
         * failure is part of the explanation.
         */
        Explanation explain(String name);

        /**
         * Finds the value of an input for which a result equals a target. The search starts at the input's present
         * value, if it has one, and gives the nearest solution that it finds. A linear relation is solved exactly, and any
         * other to the calculator's precision. If the input is a percent, so is the answer.
         *
         * @param input an input, or a formula whose value is to be found as if it were one
         * @param result the formula that is to reach the target
         * @param target a number or a percent
         * @throws CalculatorException of kind VALUE if no solution is found, as when the result jumps over the target
         */
        Value solve(String input, String result, Object target);

        /**
         * Like {@link #solve(String, String, Object)}, within bounds, which are included.
         *
         * @param input an input, or a formula whose value is to be found as if it were one
         * @param result the formula that is to reach the target
         * @param target a number or a percent
         * @param low the least value to try, or null for no bound
         * @param high the greatest value to try, or null for no bound
         */
        Value solve(String input, String result, Object target, @Nullable Object low, @Nullable Object high);
    }

    /** What was found in a model without running it. */
    interface Check {
        /**
         * Returns the errors and warnings, each with its {@link Problem#formula()}, in the order of the formulas. The
         * list ends after a thousand.
         */
        List<Problem> problems();

        /** Tells whether there is no error. There may be warnings. */
        boolean isValid();

        /** Returns the kind of a formula's value, if that is certain. The value may still be null. */
        Optional<Value.Kind> kindOf(String formula);
    }
}
