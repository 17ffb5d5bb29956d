package org.abcalc.functions.text;

import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.text.PieceFunctions.ofString;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.trait.Trial;
import org.abcalc.core.value.TextSearch;
import org.abcalc.functions.support.Allocations;
import org.jspecify.annotations.Nullable;

/** Finding plain text and regular expressions in strings. */
final class SearchFunctions {
    private static final int BYTES_PER_STRING = 80;
    private static final int STEPS_PER_MATCH = 10;

    private SearchFunctions() {}

    // Lambdas, since a method reference would load Regex, and RE2/J with it, for the mere list.
    static List<FunctionDefinition> all() {
        return List.of(
                ofString("Replace", "The string with every occurrence of a plain text replaced.")
                        .parameter("old", STRING)
                        .parameter("new", STRING)
                        .example("Replace(\"a.b.c\"; \".\"; \"-\")", "\"a-b-c\"")
                        .body(SearchFunctions::replace),
                pure("Split", LIST, "The pieces between plain separators; with an empty separator, each character.")
                        .parameter("s", STRING)
                        .parameter("separator", STRING)
                        .example("Split(\"a,b\"; \",\")", "(\"a\"; \"b\")")
                        .body(SearchFunctions::split),
                test("StartsWith", "prefix", "Whether the string starts with a text.")
                        .example("StartsWith(\"abc\"; \"ab\")", "true")
                        .body(onTwoStrings(SearchFunctions::startsWith)),
                test("EndsWith", "suffix", "Whether the string ends with a text.")
                        .example("EndsWith(\"abc\"; \"ab\")", "false")
                        .body(onTwoStrings(SearchFunctions::endsWith)),
                test("Matches", "regex", "Whether a regular expression in RE2's syntax matches anywhere in the string.")
                        .example("Matches(\"order 12\"; `\\d+`)", "true")
                        .body(traits().tried(Trial.with(Map.of(0, ""))).code(call -> Regex.matches(call))),
                ofString("RegexExtract", "The first match of a regular expression, or a group of it; null if none.")
                        .parameter("regex", STRING)
                        .optional("group", INTEGER, 0)
                        .example("RegexExtract(\"order 12\"; `(\\pL+) (\\d+)`; 2)", "\"12\"")
                        .body(traits().tried(Trial.with(Map.of(0, "", 2, 0))).code(call -> Regex.extract(call))),
                ofString(
                                "RegexReplace",
                                "Replaces every match; `$1` or `${name}` stands for a group, and `$$` for `$`.")
                        .parameter("regex", STRING)
                        .parameter("new", STRING)
                        .example("RegexReplace(\"Roe, Zoë\"; `(\\pL+), (\\pL+)`; \"$2 $1\")", "\"Zoë Roe\"")
                        .body(traits().tried(Trial.with(Map.of(0, "", 2, ""))).code(call -> Regex.replace(call))));
    }

    private static FunctionDefinition.Builder test(String name, String parameter, String description) {
        return pure(name, BOOLEAN, description).parameter("s", STRING).parameter(parameter, STRING);
    }

    private static FunctionDefinition.Body onTwoStrings(BiFunction<String, String, @Nullable Object> test) {
        return traits().fast(Shortcut.of(String.class, String.class, test))
                .code(call -> test.apply(call.asString(0), call.asString(1)));
    }

    private static boolean startsWith(String text, String prefix) {
        return text.startsWith(prefix) && TextSearch.isBoundary(text, prefix.length());
    }

    private static boolean endsWith(String text, String suffix) {
        return text.endsWith(suffix) && TextSearch.isBoundary(text, text.length() - suffix.length());
    }

    private static String replace(Call call) {
        String text = call.asString(0);
        String old = call.asString(1);
        String replacement = call.asString(2);
        if (old.isEmpty()) {
            return text;
        }
        TextSearch search = TextSearch.of(old, call);
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (int at = search.find(text, 0); at >= 0; at = search.find(text, from)) {
            call.charge(STEPS_PER_MATCH);
            Allocations.text(call, (long) at - from + replacement.length());
            result.append(text, from, at).append(replacement);
            from = at + old.length();
        }
        Allocations.text(call, text.length() - from);
        return result.append(text, from, text.length()).toString();
    }

    private static List<String> split(Call call) {
        String text = call.asString(0);
        String separator = call.asString(1);
        Allocations.text(call, text.length());
        if (separator.isEmpty()) {
            Allocations.list(call, call.value(0).size(), BYTES_PER_STRING);
            return text.codePoints().mapToObj(Character::toString).toList();
        }
        TextSearch search = TextSearch.of(separator, call);
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int at = search.find(text, 0); at >= 0; at = search.find(text, from)) {
            Allocations.list(call, 1, BYTES_PER_STRING);
            pieces.add(text.substring(from, at));
            from = at + separator.length();
        }
        pieces.add(text.substring(from));
        return pieces;
    }
}
