package org.abcalc.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A function of the library that each engine gets in its own language. */
record LibraryFunction(String name, String parameters, Formula body) {
    private static final Pattern DECLARATION = Pattern.compile("fn (\\w+)\\((.*?)\\) => (.*)");

    /** Returns the library in ABCalc's language. */
    static String libraryText() {
        return FormulaFile.section("LIBRARY").stream().map(Formula::text).collect(Collectors.joining(";\n"));
    }

    /** Returns the functions, with commas between their parameters. */
    static List<LibraryFunction> all() {
        return DECLARATION
                .matcher(libraryText().replace(";\n", "\n"))
                .results()
                .map(parts -> new LibraryFunction(
                        parts.group(1), parts.group(2).replace(';', ','), new Formula(parts.group(3), Map.of())))
                .toList();
    }
}
