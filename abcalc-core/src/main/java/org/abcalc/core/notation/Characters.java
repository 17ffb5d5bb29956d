package org.abcalc.core.notation;

/** Classes of characters that are the same in every locale. */
final class Characters {
    static final char MINUS = '\u2212';
    static final int LONGEST_QUOTE = 40;

    private Characters() {}

    static boolean isAsciiDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    /** A space within a line, of any width. */
    static boolean isBlank(int c) {
        return Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static boolean isIgnorable(int c) {
        return c >= 0x61C
                && (c == 0x61C
                        || c == 0x200B
                        || c == 0x200E
                        || c == 0x200F
                        || (c >= 0x202A && c <= 0x202E)
                        || c == 0x2060
                        || (c >= 0x2066 && c <= 0x2069)
                        || c == 0xFEFF);
    }

    static boolean isApostrophe(int c) {
        return c == '\'' || c == '’';
    }

    /** A letter, or a mark that belongs to one. */
    static boolean isWordPart(int c) {
        int type = Character.getType(c);
        return Character.isLetter(c) || type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** Removes letter case, alike for the dotted and dotless i. */
    static int fold(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    /** The code point at an index, or -1 past the end. */
    static int at(String text, int index) {
        return index < text.length() ? text.codePointAt(index) : -1;
    }

    /** The first index from this one that holds neither a space nor an ignorable mark. */
    static int skipSpaces(String text, int index) {
        int i = index;
        while (i < text.length() && (isSpace(text.charAt(i)) || isIgnorable(text.charAt(i)))) {
            i++;
        }
        return i;
    }

    /** Quotes a piece of input for a message, cut short if it is long. */
    static String quote(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? "'" + text + "'"
                : "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…'";
    }
}
