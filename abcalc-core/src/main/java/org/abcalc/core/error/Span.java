package org.abcalc.core.error;

import java.util.Optional;
import org.abcalc.Place;

/**
 * A stretch of a source. Lines and columns are counted only when somebody asks.
 *
 * @param source the whole text
 * @param offset the index of the first char
 * @param end the index after the last char
 */
public record Span(Source source, int offset, int end) implements Place {
    private static final int CONTEXT = 60;

    /** Returns the stretch behind a place that the engine made, whatever its wording. */
    public static Span of(Place place) {
        return place instanceof WordedPlace worded ? of(worded.place()) : (Span) place;
    }
    /** Returns the text of the stretch. */
    public String text() {
        return source.text().substring(offset, end);
    }

    /** Returns the edit that puts a text in the stretch's place. */
    public Replacement replacedBy(String replacement) {
        return new Replacement(offset, length(), replacement);
    }

    @Override
    public Optional<String> file() {
        return Optional.ofNullable(source.file());
    }

    @Override
    public int length() {
        return end - offset;
    }

    @Override
    public int line() {
        String text = source.text();
        int line = source.firstLine();
        for (int i = 0; i < offset; i++) {
            if (isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
                line++;
            }
        }
        return line;
    }

    @Override
    public int column() {
        return source.text().codePointCount(lineStart(), offset) + 1;
    }

    private int lineStart() {
        int start = offset;
        while (start > 0 && !isLineBreak(source.text().charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Tells whether a character ends a line. */
    public static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    @Override
    public String render() {
        String text = source.text();
        int lineStart = lineStart();
        int from = Math.max(lineStart, offset - CONTEXT);
        int to = offset;
        while (to < text.length() && to < offset + 2 * CONTEXT && !isLineBreak(text.charAt(to))) {
            to++;
        }
        String before = (from > lineStart ? "…" : "") + text.substring(from, offset);
        boolean cut = to < text.length() && !isLineBreak(text.charAt(to));
        String line = before + text.substring(offset, to) + (cut ? "…" : "");
        int carets = Math.max(1, width(text.substring(offset, Math.min(end, to))));
        return line.replace('\t', ' ') + "\n" + " ".repeat(width(before)) + "^".repeat(carets);
    }

    /** Returns the columns that a text takes in a terminal, nearly. */
    private static int width(String text) {
        return text.codePoints().map(Span::width).sum();
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.FORMAT || type == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = (codePoint >= 0x2E80 && codePoint <= 0xD7A3)
                || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
                || codePoint >= 0x1F300;
        return wide ? 2 : 1;
    }

    @Override
    public String toString() {
        return Wording.DEFAULT.write(this);
    }
}
