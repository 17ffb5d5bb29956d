package org.abcalc.core.syntax.lexer;

import org.abcalc.core.error.Span;
import org.abcalc.core.notation.Notation;

/** What may stand between two tokens, apart from comments. */
public final class Blanks {
    private Blanks() {}

    /** Tells whether a character is a space, a line break, or a mark that takes no room. */
    public static boolean isBlank(int codePoint) {
        return Notation.isSpace(codePoint) || Notation.isIgnorable(codePoint) || Span.isLineBreak(codePoint);
    }

    /** Returns the index after the blanks that start here, stopping at a line break. */
    static int skipInLine(String text, int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at)) && !Span.isLineBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns the index after the blanks and the closed comments that start here. */
    static int skipWithComments(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int next = isBlank(text.charAt(at)) ? at + 1 : endOfComment(text, at);
            if (next == at) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** Returns the end of the comment that starts here, or the start if none does or it is not closed. */
    static int endOfComment(String text, int start) {
        if (text.startsWith("//", start)) {
            int end = start + 2;
            while (end < text.length() && !Span.isLineBreak(text.charAt(end))) {
                end++;
            }
            return end;
        }
        int close = text.startsWith("/*", start) ? text.indexOf("*/", start + 2) : -1;
        return close < 0 ? start : close + 2;
    }
}
