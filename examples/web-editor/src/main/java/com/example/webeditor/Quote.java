package com.example.webeditor;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;

/**
 * The texts on the page. The page sends them with every request, so the server keeps nothing.
 *
 * @param locale the language tag of the notation and the messages
 * @param inputs the text of each input's value, by name
 * @param formulas the text of each formula, by name
 * @param notations the language tag of each cell that is still in an earlier notation, because it has not been readable
 *     since the locale changed
 * @param money the names of the cells that are amounts of money
 */
record Quote(
        String locale,
        Map<String, String> inputs,
        Map<String, String> formulas,
        @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> notations,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> money) {
    private static final int MOST_CELLS = 40;

    Quote {
        if (inputs.size() + formulas.size() > MOST_CELLS) {
            throw new IllegalArgumentException("A quote has at most " + MOST_CELLS + " inputs and formulas.");
        }
    }

    String textOf(String cell) {
        return formulas.getOrDefault(cell, inputs.getOrDefault(cell, ""));
    }

    String notationOf(String cell) {
        return notations.getOrDefault(cell, locale);
    }

    /** Rewrites a text for another notation, and fails if it cannot be read. */
    String translate(String text, String from, String to) {
        return from.equals(to) || text.isBlank()
                ? text
                : Calculators.of(from, locale)
                        .translate(text, Calculators.of(to, locale).settings().locale());
    }
}
