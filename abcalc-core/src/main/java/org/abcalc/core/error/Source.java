package org.abcalc.core.error;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A text to read.
 *
 * @param text the formula, or the content of a library file
 * @param file the library file's name, or null for a formula
 * @param firstLine the number of the text's first line, which is not 1 if the text was cut from a longer one
 */
public record Source(String text, @Nullable String file, int firstLine) implements Serializable {
    /** Creates a source that starts in line 1. */
    public Source(String text, @Nullable String file) {
        this(text, file, 1);
    }

    /** Returns the stretch from {@code start} to before {@code end}. */
    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** Returns the stretch that a part of the text covers. */
    public Span span(Part part) {
        return span(part.start(), part.end());
    }

    /** Something that was read from a stretch of the text. */
    public interface Part {
        /** Returns the index of the first char. */
        int start();

        /** Returns the index after the last char. */
        int end();
    }
}
