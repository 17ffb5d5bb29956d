package org.abcalc.core.syntax.lexer;

import org.abcalc.core.error.Span;
import org.abcalc.core.notation.Notation;

/** What may stand between two tokens, apart from comments. */
final class Blanks {
    private Blanks() {}

    static boolean isBlank(int codePoint) {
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
}
