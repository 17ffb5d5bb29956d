package org.abcalc.functions.support;

import org.abcalc.core.notation.Notation;

/** Removes white space, which here as in formulas includes the no-break kinds. */
public final class Spaces {
    private Spaces() {}

    /** Returns a text without the white space at both ends. */
    public static String trim(String text) {
        return trimStart(trimEnd(text));
    }

    /** Returns a text without the white space at its start. */
    public static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && Notation.isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    /** Returns a text without the white space at its end. */
    public static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && Notation.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }
}
