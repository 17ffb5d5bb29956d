package org.abcalc.functions.spreadsheet;

import java.util.Arrays;
import org.abcalc.Budget;

/**
 * A spreadsheet's pattern, which ignores letter case. {@code ?} is any one character, {@code *} any run of them, and
 * {@code ~} makes the next of these three signs plain.
 */
final class WildcardPattern {
    private static final int ANY_ONE = -1;
    private static final int ANY_RUN = -2;
    private static final int STEPS_PER_CHAR = 3;

    /** The folded code points and the wildcards. */
    private final int[] parts;

    private final Budget budget;

    WildcardPattern(String pattern, Budget budget) {
        budget.charge((long) STEPS_PER_CHAR * pattern.length());
        budget.reserve(2L * Integer.BYTES * pattern.length());
        int[] read = new int[pattern.length()];
        int count = 0;
        for (int at = 0; at < pattern.length(); ) {
            int c = pattern.codePointAt(at);
            at += Character.charCount(c);
            if (c == '~' && at < pattern.length() && "?*~".indexOf(pattern.charAt(at)) >= 0) {
                read[count++] = pattern.charAt(at++);
            } else {
                read[count++] = c == '?' ? ANY_ONE : c == '*' ? ANY_RUN : CellOrder.fold(c);
            }
        }
        this.parts = Arrays.copyOf(read, count);
        this.budget = budget;
    }

    /** Tells whether the whole text matches. */
    boolean matches(String text) {
        return start(text, 0, true) >= 0;
    }

    /** Returns the UTF-16 index at which the first match from an index on starts, or -1. */
    int find(String text, int from) {
        return start(text, from, false);
    }

    /** Only the latest {@code *} ever has to take more, so there is no exponential search. */
    private int start(String text, int from, boolean whole) {
        int start = from;
        int at = from;
        int part = 0;
        // Where to go on after a mismatch. A search acts as if the pattern began with a *.
        int resumeAt = from;
        int resumePart = whole ? -1 : 0;
        while (part < parts.length || (whole && at < text.length())) {
            budget.charge(STEPS_PER_CHAR);
            if (part < parts.length && parts[part] == ANY_RUN) {
                resumePart = ++part;
                resumeAt = at;
            } else if (at == text.length()) {
                return -1;
            } else if (part < parts.length && fits(parts[part], text.codePointAt(at))) {
                part++;
                at += Character.charCount(text.codePointAt(at));
            } else if (resumePart < 0) {
                return -1;
            } else {
                resumeAt += Character.charCount(text.codePointAt(resumeAt));
                at = resumeAt;
                part = resumePart;
                start = resumePart == 0 ? at : start;
            }
        }
        return start;
    }

    private static boolean fits(int part, int codePoint) {
        return part == ANY_ONE || part == CellOrder.fold(codePoint);
    }
}
