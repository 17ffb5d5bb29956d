package com.example.webeditor;

import java.util.Map;

/**
 * The texts on the page. The page sends them with every request, so the server keeps nothing.
 *
 * @param locale the language tag of the notation and the messages
 * @param inputs the text of each input's value, by name
 * @param formulas the text of each formula, by name
 */
record Quote(String locale, Map<String, String> inputs, Map<String, String> formulas) {
    private static final int MOST_CELLS = 40;

    Quote {
        if (inputs.size() + formulas.size() > MOST_CELLS) {
            throw new IllegalArgumentException("A quote has at most " + MOST_CELLS + " inputs and formulas.");
        }
    }
}
