package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Rewrites a workload's text in the syntax of the peers. */
final class Dialects {
    private static final String NUMBER = "(?<![\\w.])(\\d+(\\.\\d+)?)";

    private Dialects() {}

    /** Returns the text with commas, {@code c ? a : b} for {@code if}, and the names of {@link PeerFunctions}. */
    static String javaLike(String text) {
        return conditionals(text).replace(';', ',').replaceAll("\\b(Round|Min|Max|Abs)\\(", "exact$1(");
    }

    /** Marks each literal as a decimal, so that the engine neither reads it as a double nor converts it each time. */
    static String withSuffix(String text, String suffix) {
        return text.replaceAll("(?<![\\w.])(\\d+)(?![\\d.])", "$1.0").replaceAll(NUMBER, "$1" + suffix);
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
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 || (depth == 1 && c == ';')) {
                parts.add(text.substring(from, i).strip());
                from = i + 1;
            }
        }
        String choice = "(" + parts.get(0) + " ? " + parts.get(1) + " : " + parts.get(2) + ")";
        return conditionals(text.substring(0, start) + choice + text.substring(from));
    }
}
