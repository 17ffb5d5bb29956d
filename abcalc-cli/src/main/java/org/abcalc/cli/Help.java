package org.abcalc.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.abcalc.FunctionInfo;

/** The console's help, made from the functions' own declarations. */
final class Help {
    static final String OVERVIEW = """
            Type a formula, such as 100 + 5% or x := Sqrt(2). @ is the previous result.
            An unfinished formula goes on in the next line; an empty line ends it.

              help NAME         describes a function, or finds those that mention a word
              functions         lists the functions
              variables         lists the variables
              explain FORMULA   shows the value of each part of a formula
              quit              leaves, as Ctrl-D does

            Tab completes a name, Up and Ctrl-R search the history, Ctrl-C stops a formula.""";

    private final List<FunctionInfo> functions;

    /** Of functions with the same name, the last is the one that formulas call. */
    Help(List<FunctionInfo> functions) {
        this.functions = functions;
    }

    String about(String topic) {
        String name = topic.replaceFirst("\\s*\\(.*", "");
        return functions.stream()
                .filter(function -> function.name().equalsIgnoreCase(name)
                        || function.aliases().stream().anyMatch(name::equalsIgnoreCase))
                .reduce((hidden, visible) -> visible)
                .map(Help::describe)
                .orElseGet(() -> search(name));
    }

    private static String describe(FunctionInfo function) {
        StringJoiner lines = new StringJoiner("\n  ").add(function.signature());
        if (!function.description().isEmpty()) {
            lines.add(function.description());
        }
        if (!function.aliases().isEmpty()) {
            lines.add("Also called " + String.join(", ", function.aliases()) + ".");
        }
        function.examples().forEach((formula, result) -> lines.add(formula + "  →  " + result));
        return lines.toString();
    }

    private String search(String word) {
        String wanted = word.toLowerCase(Locale.ROOT);
        String found = functions.stream()
                .map(function -> function.signature() + "  " + function.description())
                .filter(line -> line.toLowerCase(Locale.ROOT).contains(wanted))
                .collect(joining("\n"));
        return found.isEmpty() ? "No function mentions '" + word + "'. Type functions to see them all." : found;
    }

    String catalogue() {
        StringJoiner lines = new StringJoiner("\n");
        functions.stream()
                .collect(groupingBy(
                        FunctionInfo::category, LinkedHashMap::new, mapping(FunctionInfo::name, joining(" "))))
                .forEach((category, names) -> lines.add(category)
                        .add(names.replaceAll("(.{1,76})(?: |$)", "  $1\n").stripTrailing()));
        return lines.toString();
    }
}
