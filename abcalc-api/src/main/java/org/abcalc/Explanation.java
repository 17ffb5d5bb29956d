package org.abcalc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A sub-expression with what became of it in one evaluation, and the same for its parts. Its size is bounded, whatever
 * the formula does. {@code toString()} draws the tree.
 */
public interface Explanation {
    /**
     * Returns the sub-expression's text, shortened if it is long. For the item that decided {@code Any} or {@code All},
     * it is the list with that item's index.
     */
    String text();

    /** Returns where the sub-expression is. */
    Place place();

    /** Returns how often it was evaluated: 0 if it was skipped, and more than 1 in a loop, lambda or function. */
    long evaluations();

    /** Tells whether the evaluation never reached it. */
    default boolean isSkipped() {
        return evaluations() == 0;
    }

    /**
     * Returns what its last evaluation gave, unless it was skipped, failed, or is too large to keep. Below the root, a
     * record has only the field that is read of it. One that is used whole is not kept, and neither is a list of records,
     * unless the formula writes it out.
     */
    Optional<Value> value();

    /** Returns the failure that ended its last evaluation. */
    Optional<CalculatorException> failure();

    /** Returns its parts, in the order of the text. */
    List<Explanation> children();

    /** Tells whether some of its parts were left out to bound the size. */
    boolean isTruncated();

    /**
     * Returns a new map for a JSON library, with the keys {@code text}, {@code place}, {@code evaluations}, {@code
     * skipped}, {@code truncated} and {@code children}, a list of such maps. A part with a value also has {@code value}
     * and {@code valueKind}, and one that failed has {@code failure}, a map of {@code kind}, {@code message},
     * {@code code} and {@code arguments}.
     *
     * <p>A value is a text in neutral notation, cut off after 200 characters. Parts below the 30th level are left out,
     * since JSON libraries limit nesting.
     */
    default Map<String, Object> toMap() {
        return toMap(Value::toString);
    }

    /** Like {@link #toMap()}, with another way to write the values, as in {@code toMap(calc::format)}. */
    default Map<String, Object> toMap(Function<? super Value, String> format) {
        return PlainData.of(this, format);
    }
}
