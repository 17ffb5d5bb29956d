package org.abcalc.cli;

import java.io.PrintWriter;
import java.util.HexFormat;
import org.abcalc.CalculatorException;
import org.abcalc.Place;

/** A stream that the console prints to. No character that a terminal would obey gets through. */
final class Output {
    private static final char UNSHOWN = '\uFFFD';

    private final PrintWriter writer;

    Output(PrintWriter writer) {
        this.writer = writer;
    }

    /** Prints one line. A line break in it is escaped too. */
    void line(String text) {
        writer.println(escaped(text));
    }

    void lines(String text) {
        for (String line : text.stripTrailing().split(System.lineSeparator() + "|\n", -1)) {
            line(line);
        }
    }

    void failure(CalculatorException failure) {
        String rendered = failure.render().replace(failure.getMessage(), escaped(failure.getMessage()));
        // An escape in the quoted formula would push it away from its carets.
        String quoted = failure.place().map(Place::render).orElse("");
        lines(rendered.replace(quoted, masked(quoted)));
    }

    /** Tells whether something could not be written, as to a full disk or a closed pipe. */
    boolean hasFailed() {
        return writer.checkError();
    }

    /** Writes control characters as a string literal does, so that a printed value still reads back. */
    static String escaped(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isControl(c)) {
                safe.append(c);
            } else {
                safe.append(
                        switch (c) {
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            case '\t' -> "\\t";
                            default -> "\\u" + HexFormat.of().toHexDigits(c);
                        });
            }
        }
        return safe.toString();
    }

    /** Puts one visible character in the place of each control character, but keeps lines and tabs. */
    static String masked(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (isControl(chars[i]) && chars[i] != '\n' && chars[i] != '\t') {
                chars[i] = UNSHOWN;
            }
        }
        return new String(chars);
    }

    /** Unicode's line breaks count too, and so do the characters that reverse the direction of what follows. */
    private static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
