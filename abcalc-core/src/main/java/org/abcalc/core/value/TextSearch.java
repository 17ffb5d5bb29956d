package org.abcalc.core.value;

import org.abcalc.Budget;

/**
 * Finds a string in others by Knuth, Morris and Pratt's method, since {@link String#indexOf(String)} is quadratic at
 * worst. A match never splits a surrogate pair.
 */
public final class TextSearch {
    private static final int SLICE = 1 << 16;
    private static final int SHORT_NEEDLE = 16;

    private final String needle;
    private final Budget budget;
    /** For each prefix of the needle, the length of the longest shorter prefix that also ends it. */
    private final int[] borders;

    private TextSearch(String needle, Budget budget) {
        budget.charge(2L * needle.length());
        this.needle = needle;
        this.budget = budget;
        this.borders = new int[needle.length() + 1];
        for (int i = 1; i < needle.length(); i++) {
            borders[i + 1] = advance(borders[i], needle.charAt(i));
        }
    }

    /** Prepares to search for a string, within a function's call. */
    public static TextSearch of(String needle, Budget budget) {
        budget.reserve((long) Integer.BYTES * needle.length());
        return new TextSearch(needle, budget);
    }

    /**
     * Returns the UTF-16 index of the first match, or -1. It reserves no memory, since its table is short-lived and no
     * larger than what the needle already counts for.
     */
    public static int indexOf(String text, String needle, Budget budget) {
        if (needle.length() > text.length()) {
            return -1;
        }
        budget.charge(text.length());
        if (needle.length() <= SHORT_NEEDLE && !maySplitPair(needle)) {
            budget.charge(text.length());
            return text.indexOf(needle);
        }
        return new TextSearch(needle, budget).find(text, 0);
    }

    /** Tells whether a match could start or end within a surrogate pair. */
    public static boolean maySplitPair(String needle) {
        return !needle.isEmpty()
                && (Character.isLowSurrogate(needle.charAt(0))
                        || Character.isHighSurrogate(needle.charAt(needle.length() - 1)));
    }

    /** Returns the UTF-16 index of the first match at or after an index, or -1. */
    public int find(String text, int from) {
        if (needle.isEmpty()) {
            return from;
        }
        int matched = 0;
        for (int i = from; i < text.length(); i++) {
            if ((i - from + 1) % SLICE == 0) {
                budget.charge(SLICE);
            }
            matched = advance(matched, text.charAt(i));
            if (matched == needle.length()) {
                int start = i + 1 - matched;
                if (isBoundary(text, start) && isBoundary(text, i + 1)) {
                    budget.charge((i - from + 1) % SLICE);
                    return start;
                }
                matched = borders[matched];
            }
        }
        budget.charge((text.length() - from) % SLICE);
        return -1;
    }

    /** Tells whether a UTF-16 index lies between two code points. */
    public static boolean isBoundary(String text, int index) {
        return index == 0
                || index == text.length()
                || !Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    }

    private int advance(int matched, char next) {
        int length = matched;
        while (length > 0 && needle.charAt(length) != next) {
            length = borders[length];
        }
        return needle.charAt(length) == next ? length + 1 : 0;
    }
}
