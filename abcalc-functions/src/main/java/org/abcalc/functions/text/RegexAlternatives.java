package org.abcalc.functions.text;

import java.util.BitSet;

/**
 * Keeps RE2/J from merging alternatives wrongly.
 *
 * <p>RE2/J 1.8 pulls a common first letter out of neighbouring alternatives, and overlooks that one of them may ignore
 * case: it reads {@code M1|[Mm]2} as {@code M(?:1|2)}. An empty group at the start of an alternative stops that. Merging
 * makes a long list of words much faster, so it is stopped only where a letter can stand both ways.
 */
final class RegexAlternatives {
    private static final String BARRIER = "(?:)";
    private static final String IGNORE_CASE = "(?i)";

    private final String regex;
    private final BitSet starts = new BitSet();
    private boolean switchesCase;

    /** RE2/J turns both {@code [Mm]} and {@code M|m} into a letter that ignores case. */
    private boolean mayPairCases;

    RegexAlternatives(String regex) {
        this.regex = regex;
    }

    /** Notes the first item after a {@code |}. */
    void noteStart(int at) {
        starts.set(at);
    }

    /** Notes how many parts an alternative or a group has. */
    void noteSize(int size) {
        mayPairCases |= size == 1;
    }

    /** Notes a class in square brackets. */
    void noteClass() {
        mayPairCases = true;
    }

    /** Notes the flag {@code i}, which may be set or cleared there. */
    void noteCaseFlag(int at) {
        switchesCase |= at >= IGNORE_CASE.length() || !regex.startsWith(IGNORE_CASE);
    }

    /** Returns how many empty groups {@link #keptApart} adds. */
    int barriers() {
        boolean mixesCases = switchesCase || (mayPairCases && !regex.startsWith(IGNORE_CASE));
        return mixesCases ? starts.cardinality() : 0;
    }

    /** Returns a regular expression of the same meaning, which RE2/J gets right. */
    String keptApart() {
        if (barriers() == 0) {
            return regex;
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int at = starts.nextSetBit(0); at >= 0; at = starts.nextSetBit(at + 1)) {
            result.append(regex, copied, at).append(BARRIER);
            copied = at;
        }
        return result.append(regex, copied, regex.length()).toString();
    }

    /** Takes the empty groups out of a piece that a message quotes. */
    static String asWritten(String piece) {
        return piece.replace(BARRIER, "");
    }
}
