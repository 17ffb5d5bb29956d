package org.abcalc.core.syntax;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Source;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Text;

/** A string or a char in the text, in any of the four kinds of quotes. */
final class StringLiteral {
    private static final int HEX_DIGITS = 4;

    private final Source source;
    private final char quote;
    private final boolean raw;
    private final int contentStart;
    private final int contentEnd;
    private final boolean endsInBackslash;

    StringLiteral(Source source, int start) {
        String text = source.text();
        boolean marked = text.charAt(start) == '@';
        this.source = source;
        this.contentStart = start + (marked ? 2 : 1);
        this.quote = text.charAt(contentStart - 1);
        this.raw = marked || quote == '`';
        int end = contentStart;
        while (end < text.length() && text.charAt(end) != quote) {
            end += !raw && text.charAt(end) == '\\' ? 2 : 1;
        }
        this.endsInBackslash = end > text.length();
        this.contentEnd = Math.min(end, text.length());
    }

    /** Returns the index after the closing quote, or the end of the text. */
    int end() {
        return Math.min(contentEnd + 1, source.text().length());
    }

    Value value() {
        String text = source.text();
        if (contentEnd == text.length()) {
            throw notClosed(text.substring(contentStart));
        }
        String written = text.substring(contentStart, contentEnd);
        String content = raw || written.indexOf('\\') < 0 ? written : decode(text);
        boolean isChar = quote == '\'' && content.length() <= 2 && content.codePointCount(0, content.length()) == 1;
        return isChar ? new Char(content.codePointAt(0)) : new Text(content);
    }

    private Failure notClosed(String rest) {
        String cause = "";
        if (rest.chars().anyMatch(c -> "“”‘’".indexOf(c) >= 0)) {
            cause = " A typographic quote does not close it.";
        } else if (!raw && rest.contains("\\" + quote)) {
            cause = " After a backslash, a quote is part of the string.";
        }
        return Failure.syntax("This string is not closed. End it with " + quote + "." + cause)
                .fixedBy(new Replacement(contentEnd, 0, (endsInBackslash ? "\\" : "") + quote));
    }

    private String decode(String text) {
        StringBuilder decoded = new StringBuilder(contentEnd - contentStart);
        int i = contentStart;
        while (i < contentEnd) {
            char c = text.charAt(i++);
            if (c != '\\') {
                decoded.append(c);
                continue;
            }
            char escape = text.charAt(i++);
            switch (escape) {
                case '\'', '"', '\\' -> decoded.append(escape);
                case 'n' -> decoded.append('\n');
                case 'r' -> decoded.append('\r');
                case 't' -> decoded.append('\t');
                case 'u', 'x' -> {
                    decoded.append(codeAt(text, i));
                    i += HEX_DIGITS;
                }
                default ->
                    throw badEscape(i - 2, "Unknown escape \\" + Character.toString(text.codePointAt(i - 1)) + ".");
            }
        }
        return decoded.toString();
    }

    private char codeAt(String text, int start) {
        int code = 0;
        for (int i = start; i < start + HEX_DIGITS; i++) {
            int digit = i < contentEnd && text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), 16) : -1;
            if (digit < 0) {
                throw badEscape(start - 2, "\\" + text.charAt(start - 1) + " needs four hexadecimal digits.");
            }
            code = code * 16 + digit;
        }
        return (char) code;
    }

    private Failure badEscape(int at, String cause) {
        return Failure.syntax(cause + " For a backslash, write \\\\, or use a raw string: `…` or @\"…\".")
                .at(source.span(at, at + 2))
                .fixedBy(new Replacement(at, 0, "\\"));
    }
}
