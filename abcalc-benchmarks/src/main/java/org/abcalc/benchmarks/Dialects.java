package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites a formula in the syntax of the peers. */
final class Dialects {
    /** A whole literal, unless it is a call's last argument, such as the places of a rounding. */
    private static final Pattern WHOLE = Pattern.compile("(?<![\\w.])(?!(?<=, )\\d+\\))(\\d+)(?![\\d.])");

    private static final Pattern DECIMAL = Pattern.compile("(?<![\\w.])(\\d+\\.\\d+)");

    private Dialects() {}

    /**
     * Returns the text written for the engine, or else one with {@code c ? a : b} for {@code if} and the names of
     * {@link PeerFunctions}.
     *
     * @param declaration what stands before a new local variable
     */
    static String javaLike(Formula formula, Engine engine, String declaration) {
        String derived = withSymbols(conditionals(formula.text()))
                .replaceAll("\\b(Round|Min|Max|Abs)\\(", "exact$1(")
                .replaceAll("(\\w+) := ", declaration + "$1 = ");
        return formula.dialects().getOrDefault(engine, derived);
    }

    /** Marks literals as decimals, so that the engine neither reads them as doubles nor converts them each time. */
    static String withDecimals(Formula formula, Engine engine, String declaration, String suffix) {
        String text = javaLike(formula, engine, declaration);
        if (!formula.dialects().containsKey(engine)) {
            text = WHOLE.matcher(text).replaceAll("$1.0");
        }
        return DECIMAL.matcher(text).replaceAll("$1" + suffix);
    }

    /** Returns the text with commas between arguments, and Java's operators for logic and equality. */
    static String withSymbols(String text) {
        StringBuilder result = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += nesting(c);
            result.append(c == ';' && depth > 0 ? ',' : c);
        }
        return result.toString()
                .replace(" and ", " && ")
                .replace(" or ", " || ")
                .replace(" = ", " == ");
    }

    private static String conditionals(String text) {
        int start = text.lastIndexOf("if(");
        if (start < 0) {
            return text;
        }
        List<String> parts = new ArrayList<>();
        int from = start + "if(".length();
        for (int i = from, depth = 1; depth > 0; i++) {
            char c = text.charAt(i);
            depth += nesting(c);
            if (depth == 0 || (depth == 1 && c == ';')) {
                parts.add(text.substring(from, i).strip());
                from = i + 1;
            }
        }
        String choice = "(" + parts.get(0) + " ? " + parts.get(1) + " : " + parts.get(2) + ")";
        return conditionals(text.substring(0, start) + choice + text.substring(from));
    }

    private static int nesting(char c) {
        return c == '(' ? 1 : c == ')' ? -1 : 0;
    }
}
