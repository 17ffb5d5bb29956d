package org.abcalc.comparison;

import java.util.List;

/**
 * What one evaluation, or one other question about a text, gave. It passes between JVMs as strings.
 *
 * @param origin the case file or the generator
 * @param question {@link #EVALUATE}, or what else was asked
 * @param context the entry point, the settings and the variables
 * @param result the value or the answer, or {@link #FAILURE} and the failure's kind
 */
record Observation(
        String origin,
        String question,
        String text,
        String context,
        String result,
        String message,
        String place,
        String hostCalls) {
    static final String EVALUATE = "evaluate";
    static final String FAILURE = "!";

    static Observation of(List<String> cells) {
        return new Observation(
                cells.get(0),
                cells.get(1),
                cells.get(2),
                cells.get(3),
                cells.get(4),
                cells.get(5),
                cells.get(6),
                cells.get(7));
    }

    List<String> cells() {
        return List.of(origin, question, text, context, result, message, place, hostCalls);
    }

    boolean isEvaluation() {
        return question.equals(EVALUATE);
    }

    boolean failed() {
        return result.startsWith(FAILURE);
    }
}
