package org.abcalc.comparison;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes up texts by filling holes such as {@code <N>}. Both maps give the fillings by a hole's letter, with {@code |}
 * between them. The hole {@code <A>} takes a value of any kind.
 */
record Grammar(Map<String, String> leaves, Map<String, String> patterns) {
    private static final Pattern HOLE = Pattern.compile("<([A-Z])>");
    private static final Pattern WORD = Pattern.compile("(?<![\"'#%\\w])[A-Za-z]{2,}");

    /** Returns a grammar with the fillings of both. */
    Grammar and(Grammar other) {
        return new Grammar(merged(leaves, other.leaves), merged(patterns, other.patterns));
    }

    private static Map<String, String> merged(Map<String, String> first, Map<String, String> second) {
        Map<String, String> both = new HashMap<>(first);
        second.forEach((hole, fillings) -> both.merge(hole, fillings, (a, b) -> a + "|" + b));
        return both;
    }

    /** Fills the holes, and puts a few words in capitals. */
    String text(String pattern, int depth, Random random) {
        return WORD.matcher(fill(pattern, depth, random))
                .replaceAll(word -> random.nextInt(25) == 0 ? word.group().toUpperCase(Locale.ROOT) : word.group());
    }

    private String fill(String pattern, int depth, Random random) {
        return HOLE.matcher(pattern)
                .replaceAll(hole -> Matcher.quoteReplacement(filling(hole.group(1), depth, random)));
    }

    /** Now and then gives one of the wrong kind. */
    private String filling(String wanted, int depth, Random random) {
        String kind = random.nextInt(50) == 0 ? "A" : wanted;
        boolean isLeaf = depth <= 0 || random.nextInt(8) == 0 || !patterns.containsKey(kind);
        String[] options =
                Objects.requireNonNull((isLeaf ? leaves : patterns).get(kind)).split("\\|", -1);
        return fill(options[random.nextInt(options.length)], depth - 1, random);
    }
}
