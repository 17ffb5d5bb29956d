package org.abcalc.core.notation.locale;

/** Classes of characters that are the same in every locale. */
public final class Characters {
    /** The minus sign of typesetting. */
    public static final char MINUS = '\u2212';
    /** The most code points that a message quotes. */
    public static final int LONGEST_QUOTE = 40;

    private Characters() {}

    /** Tells whether a character is one of 0 to 9. */
    public static boolean isAsciiDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Any kind of space or line break. */
    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    /** A space within a line, of any width. */
    public static boolean isBlank(int c) {
        return Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    /** A direction mark, a byte-order mark or a zero-width space. */
    public static boolean isIgnorable(int c) {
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

    /** A straight or curly apostrophe. */
    public static boolean isApostrophe(int c) {
        return c == '\'' || c == '’';
    }

    /** A letter, or a mark that belongs to one. */
    public static boolean isWordPart(int c) {
        int type = Character.getType(c);
        return Character.isLetter(c) || type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** Removes letter case, alike for the dotted and dotless i. */
    public static int fold(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    /** The code point at an index, or -1 past the end. */
    public static int at(String text, int index) {
        return index < text.length() ? text.codePointAt(index) : -1;
    }

    /** The first index from this one that holds neither a space nor an ignorable mark. */
    public static int skipSpaces(String text, int index) {
        int i = index;
        while (i < text.length() && (isSpace(text.charAt(i)) || isIgnorable(text.charAt(i)))) {
            i++;
        }
        return i;
    }

    /** Returns a piece of input for a message, cut short if it is long. */
    public static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }
}
