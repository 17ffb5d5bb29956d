package org.abcalc;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What is known about a function that formulas can call: enough for a reference page, help or completion. */
public interface FunctionInfo {
    /** Returns the name. Formulas may write it in any letter case. */
    String name();

    /** Returns the function's other names. */
    List<String> aliases();

    /** Returns the heading that the function is listed under; by default its pack's name. */
    String category();

    /** Returns the parameters, in order. */
    List<Parameter> parameters();

    /** Returns what the function gives when it does not give null. */
    ValueType resultType();

    /** Returns a sentence on what the function does, or an empty string. */
    String description();

    /** Returns example formulas in en-US notation, each with its result as {@link Value#toString()} shows it. */
    Map<String, String> examples();

    /** Tells whether the result depends on the arguments and the settings alone. */
    boolean isPure();

    /** Returns the name with the parameters, such as {@code Round(x; [places = 0])}. */
    default String signature() {
        StringJoiner signature = new StringJoiner("; ", name() + "(", ")");
        for (Parameter parameter : parameters()) {
            signature.add(parameter.toString());
        }
        return signature.toString();
    }
}
