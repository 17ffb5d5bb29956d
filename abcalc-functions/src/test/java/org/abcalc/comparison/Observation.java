package org.abcalc.comparison;

import java.util.List;

/**
 * What one evaluation gave. It passes between class loaders as a list of strings.
 *
 * @param origin the case file or the generator
 * @param context the entry point, the settings and the variables
 * @param result the value, or {@link #FAILURE} and the failure's kind
 */
record Observation(
        String origin, String text, String context, String result, String message, String place, String hostCalls) {
    static final String FAILURE = "!";

    static Observation of(List<String> cells) {
        return new Observation(
                cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4), cells.get(5), cells.get(6));
    }

    List<String> cells() {
        return List.of(origin, text, context, result, message, place, hostCalls);
    }

    boolean failed() {
        return result.startsWith(FAILURE);
    }
}
