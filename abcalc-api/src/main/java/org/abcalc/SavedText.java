package org.abcalc;

import org.jspecify.annotations.Nullable;

/** Reads formulas from bytes as libraries are read, however an editor or a shell saved them. */
public final class SavedText {
    private SavedText() {}

    /**
     * Decodes UTF-8, UTF-16, UTF-32 or Windows-1252.
     *
     * @param file the name that a failure's place shows, or null
     * @return the text without a byte-order mark, and with {@code \n} for every line end
     * @throws CalculatorException of kind SYNTAX, with the line, if the bytes mix encodings or fit none
     */
    public static String decode(byte[] bytes, @Nullable String file) {
        return Engines.engine().decode(bytes, file);
    }
}
