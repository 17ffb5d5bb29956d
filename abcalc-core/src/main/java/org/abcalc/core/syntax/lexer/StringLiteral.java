package org.abcalc.core.syntax.lexer;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Source;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Text;

/** A string or a char in the text, in any of the four kinds of quotes. A quote that is doubled is part of it. */
final class StringLiteral {
    private static final int HEX_DIGITS = 4;

    private final Source source;
    private final char quote;
    private final boolean isPasted;
    private final boolean raw;
    private boolean hasDoubledQuote;
    private final int contentStart;
    private final int contentEnd;
    private final boolean endsInBackslash;

    StringLiteral(Source source, int start) {
        String text = source.text();
        boolean marked = !PastedSigns.isQuote(text.charAt(start));
        this.source = source;
        this.contentStart = start + (marked ? 2 : 1);
        this.quote = PastedSigns.quote(text.charAt(contentStart - 1));
        this.isPasted = quote != text.charAt(contentStart - 1);
        this.raw = marked || quote == '`';
        int end = contentStart;
        while (end < text.length()) {
            char c = text.charAt(end);
            if (!closes(c)) {
                end += !raw && c == '\\' ? 2 : 1;
            } else if (quote != '`' && end + 1 < text.length() && closes(text.charAt(end + 1))) {
                hasDoubledQuote = true;
                end += 2;
            } else {
                break;
            }
        }
        this.endsInBackslash = end > text.length();
        this.contentEnd = Math.min(end, text.length());
    }

    static boolean startsAt(String text, int at) {
        char c = text.charAt(at);
        return PastedSigns.isQuote(c)
                || (c == '@' && at + 1 < text.length() && PastedSigns.quote(text.charAt(at + 1)) == '"');
    }

    /** After a curly quote, any other of its kind closes. Between straight ones, curly ones are content. */
    private boolean closes(char c) {
        return c == quote || (isPasted && PastedSigns.quote(c) == quote);
    }

    /** Returns the literal with straight quotes, and escapes in place of doubled ones. */
    String plainSpelling() {
        String text = source.text();
        if (!hasDoubledQuote && (raw || !isPasted)) {
            return (raw && quote == '"' ? "@" : "") + quote + text.substring(contentStart, contentEnd) + quote;
        }
        StringBuilder plain = new StringBuilder().append(quote);
        int i = contentStart;
        while (i < contentEnd) {
            char c = text.charAt(i++);
            if (closes(c)) {
                plain.append('\\').append(quote);
                i++;
            } else if (c == '\\') {
                char escaped = raw ? c : text.charAt(i++);
                plain.append(c).append(closes(escaped) ? quote : escaped);
            } else {
                plain.append(c);
            }
        }
        return plain.append(quote).toString();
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
        String content = !hasDoubledQuote && (raw || written.indexOf('\\') < 0) ? written : decode(text);
        boolean isChar = quote == '\'' && content.length() <= 2 && content.codePointCount(0, content.length()) == 1;
        return isChar ? new Char(content.codePointAt(0)) : new Text(content);
    }

    private Failure notClosed(String rest) {
        Message cause = null;
        if (!isPasted && rest.chars().anyMatch(c -> "“”‘’".indexOf(c) >= 0)) {
            cause = Message.of("advice.typographic-quote");
        } else if (!raw && rest.contains("\\" + quote)) {
            cause = Message.of("advice.escaped-quote");
        }
        return Failure.syntax(
                        Message.of("syntax.open-string").with("quote", quote).then(cause))
                .fixedBy(new Replacement(contentEnd, 0, (endsInBackslash ? "\\" : "") + quote));
    }

    private String decode(String text) {
        StringBuilder decoded = new StringBuilder(contentEnd - contentStart);
        int i = contentStart;
        while (i < contentEnd) {
            char c = text.charAt(i++);
            if (closes(c)) {
                decoded.append(quote);
                i++;
                continue;
            }
            if (raw || c != '\\') {
                decoded.append(c);
                continue;
            }
            char escape = closes(text.charAt(i)) ? quote : text.charAt(i);
            i++;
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
                    throw badEscape(
                            i - 2,
                            Message.of("syntax.unknown-escape")
                                    .with("letter", Character.toString(text.codePointAt(i - 1))));
            }
        }
        return decoded.toString();
    }

    private char codeAt(String text, int start) {
        int code = 0;
        for (int i = start; i < start + HEX_DIGITS; i++) {
            int digit = i < contentEnd && text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), 16) : -1;
            if (digit < 0) {
                throw badEscape(start - 2, Message.of("syntax.short-escape").with("letter", text.charAt(start - 1)));
            }
            code = code * 16 + digit;
        }
        return (char) code;
    }

    private Failure badEscape(int at, Message cause) {
        return Failure.syntax(cause.then(Message.of("advice.backslash")))
                .at(source.span(at, at + 2))
                .fixedBy(new Replacement(at, 0, "\\"));
    }
}
