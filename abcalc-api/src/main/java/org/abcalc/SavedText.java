package org.abcalc;

import org.jspecify.annotations.Nullable;

/** Decodes a file of formulas whose encoding is unknown, in the way that libraries and models are read. */
public final class SavedText {
    private SavedText() {}

    /**
     * Decodes UTF-8, UTF-16, UTF-32 or Windows-1252.
     *
     * @param bytes the content of the file
     * @param file the name that a failure's place shows, or null
     * @return the text without a byte-order mark, and with {@code \n} for every line end
     * @throws CalculatorException of kind SYNTAX, with the line, if the bytes mix encodings or fit none
     */
    public static String decode(byte[] bytes, @Nullable String file) {
        return Engines.engine().decode(bytes, file, null);
    }

    /**
     * Like {@link #decode}, but reads a file that is not in Unicode in the Windows code page of a calculator's locale,
     * such as Windows-1251 for Russian. A failure is in the calculator's language.
     *
     * @throws CalculatorException of kind SYNTAX, also if the file's words do not fit that code page
     */
    public static String decodeFor(Calculator calculator, byte[] bytes, @Nullable String file) {
        return Engines.engine().decode(bytes, file, calculator.settings());
    }
}
