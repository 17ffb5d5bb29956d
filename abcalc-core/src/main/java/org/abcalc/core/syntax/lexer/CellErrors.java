package org.abcalc.core.syntax.lexer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The error values of spreadsheets, such as <code>#REF!</code>, which begin as a date does here. */
final class CellErrors {
    private static final Pattern ERROR =
            Pattern.compile("(?i)#(?:[¡¿]?\\p{L}{3,12}(?:/0)? ?[!?]|(?:N/[AD]|NV)(?![\\p{L}\\d#]))");

    private CellErrors() {}

    /** Returns the end of the error value that starts here, in any language; or -1. */
    static int end(String text, int start) {
        Matcher error = ERROR.matcher(text).region(start, text.length());
        return error.lookingAt() ? error.end() : -1;
    }
}
