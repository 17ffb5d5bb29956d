package org.abcalc.core.name;

/**
 * Weighs how likely one name is a slip for another. A missing letter or a neighbouring key is; a different consonant,
 * first letter or digit makes another word, as in Rand and Rank.
 */
final class Typos {
    private static final int SLIGHT = 1;
    private static final int USUAL = 2;
    private static final int FOREIGN = 3;
    private static final int UNLIKELY = 4;
    private static final int NEVER = 100;

    private static final String VOWELS = "aeiouy";

    /** Letters that are neighbours on a keyboard, or can sound alike, are neighbours here. */
    private static final String NEIGHBOURS = "qwertyuiop asdfghjkl zxcvbnm kcsz";

    private Typos() {}

    /** Returns the greatest cost at which a name of this length still counts as a slip. */
    static int allowance(int length) {
        return length < 3 ? 0 : length < 5 ? 2 : length < 8 ? 3 : length < 12 ? 4 : 6;
    }

    /** Adds up the insertions, deletions, replacements and swaps of neighbours between two keys. */
    static int cost(String typed, String meant) {
        int[] older = new int[meant.length() + 1];
        int[] previous = new int[meant.length() + 1];
        int[] row = new int[meant.length() + 1];
        boolean isShort = Math.min(typed.length(), meant.length()) < 4;
        for (int j = 1; j <= meant.length(); j++) {
            previous[j] = previous[j - 1] + gap(meant, j - 1, isShort);
        }
        for (int i = 1; i <= typed.length(); i++) {
            char c = typed.charAt(i - 1);
            int extra = gap(typed, i - 1, isShort);
            row[0] = previous[0] + extra;
            for (int j = 1; j <= meant.length(); j++) {
                char wanted = meant.charAt(j - 1);
                int replaced = previous[j - 1] + (c == wanted ? 0 : isShort ? UNLIKELY : replacement(c, wanted));
                row[j] = Math.min(replaced, Math.min(previous[j] + extra, row[j - 1] + gap(meant, j - 1, isShort)));
                if (i > 1
                        && j > 1
                        && c == meant.charAt(j - 2)
                        && typed.charAt(i - 2) == wanted
                        && !Character.isDigit(c)) {
                    row[j] = Math.min(row[j], older[j - 2] + USUAL);
                }
            }
            int[] spare = older;
            older = previous;
            previous = row;
            row = spare;
        }
        return previous[meant.length()];
    }

    /** Returns the cost of a letter that only one of the names has. */
    private static int gap(String name, int index, boolean isShort) {
        char c = name.charAt(index);
        if (Character.isDigit(c)) {
            return NEVER;
        }
        if (!Character.isLetter(c) || (index > 0 && name.charAt(index - 1) == c)) {
            return SLIGHT;
        }
        return index > 0 ? USUAL : isShort ? UNLIKELY : FOREIGN;
    }

    private static int replacement(char a, char b) {
        if (Character.isDigit(a) || Character.isDigit(b)) {
            return NEVER;
        }
        if (!Character.isLetter(a) && !Character.isLetter(b)) {
            return SLIGHT;
        }
        if (a >= 0x80 || b >= 0x80) {
            return FOREIGN;
        }
        boolean isAlike = (VOWELS.indexOf(a) >= 0 && VOWELS.indexOf(b) >= 0) || follows(a, b) || follows(b, a);
        return isAlike ? USUAL : UNLIKELY;
    }

    private static boolean follows(char a, char b) {
        for (int at = NEIGHBOURS.indexOf(a, 1); at > 0; at = NEIGHBOURS.indexOf(a, at + 1)) {
            if (NEIGHBOURS.charAt(at - 1) == b) {
                return true;
            }
        }
        return false;
    }
}
