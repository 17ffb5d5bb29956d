package org.abcalc.functions.text;

import static org.abcalc.functions.support.GeneratedPage.CALCULATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.Expression;
import org.junit.jupiter.api.Test;

/** Compares the regex functions with java.util.regex, on expressions that mean the same to both. */
class RegexAgainstJdkTest {
    private static final Expression ALL = CALCULATOR.compile(
            "(Matches(s; r); RegexExtract(s; r); RegexExtract(s; r; g); RegexReplace(s; r; \"<$0>\"))", "s", "r", "g");
    private static final String[] ATOMS =
            "M m M m N 1 Ж ж [Mm] [mM] [Жж] [M] [MN] [^m] [|M] \\| \\x4D \\QM\\E \\QM|\\E \\d . (?i:m) (?-i:M) (?:m|M)"
                    .split(" ", -1);
    private static final String[] FEW_ATOMS = {"M", "m", "1", "[Mm]", "(?i:m)"};
    private static final String[] PLAIN_ATOMS = {"M", "m", "1"};
    private static final String[] REPEATS = {"{2}", "{2}", "{1}", "+", "+?", "{1,2}", "?", "*"};

    private final Random random = new Random(1);

    @Test
    void alternativesInMixedCaseAgree() {
        String[][] alphabets = {ATOMS, FEW_ATOMS, PLAIN_ATOMS};
        for (int i = 0; i < Integer.getInteger("regexes", 3000); i++) {
            String regex = (random.nextInt(8) == 0 ? "(?i)" : "") + alternatives(alphabets[i % 3], 2);
            Pattern oracle = Pattern.compile(regex, Pattern.UNICODE_CASE);
            for (int j = 0; j < 6; j++) {
                compare(oracle, text());
            }
        }
    }

    @Test
    void aMessageQuotesTheExpressionAsWritten() {
        assertThatThrownBy(() -> ALL.apply("m", "(M1|[Mm]2", 0)).hasMessageContaining("\"(M1|[Mm]2\"");
    }

    private static void compare(Pattern oracle, String text) {
        Matcher matcher = oracle.matcher(text);
        boolean found = matcher.find();
        int group = Math.min(matcher.groupCount(), 1);
        Object expected = Arrays.asList(
                found, found ? matcher.group() : null, found ? matcher.group(group) : null, matcher.replaceAll("<$0>"));
        assertThat(ALL.apply(text, oracle.pattern(), group).toJava())
                .as("%s on %s", oracle, text)
                .isEqualTo(expected);
    }

    private String alternatives(String[] atoms, int depth) {
        StringBuilder regex = new StringBuilder();
        for (int left = 1 + random.nextInt(3); left >= 0; left--) {
            regex.append(random.nextInt(20) == 0 ? pick("(?i)", "(?-i)") : "");
            for (int items = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3); items > 0; items--) {
                // Groups are not repeated: the two differ, by design, on a round that matches nothing.
                regex.append(
                        depth > 0 && random.nextInt(7) == 0
                                ? pick("(", "(?:") + alternatives(atoms, depth - 1) + ")"
                                : pick(atoms) + (random.nextInt(5) == 0 ? pick(REPEATS) : ""));
            }
            regex.append(left > 0 ? "|" : "");
        }
        return regex.toString();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(7); left > 0; left--) {
            text.append(pick("M", "m", "M", "m", "M", "m", "1", "1", "N", "n", "Ж", "ж", "|"));
        }
        return text.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
