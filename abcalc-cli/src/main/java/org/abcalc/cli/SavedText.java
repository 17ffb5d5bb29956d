package org.abcalc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads formulas however an editor or a shell encoded them. */
final class SavedText {
    private static final int MOST_MEGABYTES = 64;

    private SavedText() {}

    /** Returns the text without a byte-order mark, and with {@code \n} for every line end. */
    static String read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
        if (bytes.length == MOST_MEGABYTES << 20) {
            throw new UsageException("The input must be smaller than " + MOST_MEGABYTES + " MB.");
        }
        return new String(bytes, charsetOf(bytes))
                .replaceAll("\\A\uFEFF|\\x1A\\z", "")
                .replaceAll("\r\n?", "\n");
    }

    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.matches("fffe0000|0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.matches("(fffe|feff).*")) {
            return Charset.forName("UTF-16");
        }
        // Without a mark, UTF-16 shows in the zero half of its first ASCII character.
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                return Charset.forName(i % 2 == 0 ? "UTF-16BE" : "UTF-16LE");
            }
        }
        boolean survivesUtf8 = Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
        return survivesUtf8 ? UTF_8 : Charset.forName("windows-1252");
    }
}
