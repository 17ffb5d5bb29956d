package org.abcalc.core.library;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** Decodes a text file however an editor saved it: UTF-8, UTF-16, UTF-32 or a {@link CodePage}, with any line ends. */
public final class TextDecoder {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** Windows-1252 that happens to be valid UTF-8: a times sign or the last letter of a word, and what may follow. */
    private static final Pattern BY_CHANCE =
            Pattern.compile("([×ß-ô]|(?<=\\p{Lu})[Ä-Þ])[\u00A0\u00AD«»‹›‘’“”…–—®™°²³ŠšŽž]+");

    private TextDecoder() {}

    /**
     * Returns the text of a file, or of standard input if the name is null, or refuses it at its place. The locale
     * chooses the code page of a file that is not in Unicode.
     */
    public static String decode(byte[] bytes, @Nullable String file, Locale locale) {
        Charset shown = shownCharset(bytes);
        Charset charset = shown == null ? StandardCharsets.UTF_8 : shown;
        ByteBuffer input = ByteBuffer.wrap(bytes);
        String text = decodeValid(input, charset).toString();
        if (isPadding(input)) {
            return normalise(text);
        }
        CodePage page = CodePage.of(locale);
        Charset legacy = page.charset();
        if (shown == null && legacy != null && !isPartlyUtf8(bytes, page)) {
            return decodeLegacy(bytes, file, page, legacy);
        }
        throw refusal(
                Message.of("library.bad-byte").with("encoding", charset).with("byte", hex(input.get())), text, file);
    }

    private static String decodeLegacy(byte[] bytes, @Nullable String file, CodePage page, Charset charset) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        String text = decodeValid(input, charset).toString();
        if (!isPadding(input)) {
            throw refusal(
                    Message.of("library.unknown-encoding")
                            .with("byte", hex(input.get()))
                            .with("encoding", page.title()),
                    text,
                    file);
        }
        int garbled = page.firstGarbledWord(text);
        if (garbled >= 0) {
            Message message = Message.of("library.other-code-page")
                    .with("encoding", page.title())
                    .with("text", Names.shorten(text.substring(garbled, Names.end(text, garbled))));
            throw refusal(message, text.substring(0, garbled), file);
        }
        return normalise(text);
    }

    /** Decodes up to the first byte that is not valid, and leaves the input there. */
    private static CharBuffer decodeValid(ByteBuffer input, Charset charset) {
        CharBuffer text = CharBuffer.allocate(input.remaining());
        charset.newDecoder().decode(input, text, true);
        return text.flip();
    }

    /** Tells whether nothing is left but what tools put after the end of a text. */
    private static boolean isPadding(ByteBuffer rest) {
        return IntStream.range(rest.position(), rest.limit()).allMatch(i -> isPadding(rest.get(i)));
    }

    private static boolean isPadding(int c) {
        return c == 0 || c == DOS_END_OF_FILE;
    }

    private static String hex(byte invalid) {
        return HexFormat.of().withUpperCase().toHexDigits(invalid);
    }

    /** Returns the failure for the place after a text that could be read. */
    private static Failure refusal(Message message, String readable, @Nullable String file) {
        String before = normalise(readable);
        return Failure.syntax(message)
                .at(new Source(before + '\uFFFD', file).span(before.length(), before.length() + 1));
    }

    /** Tells whether a text that is not all UTF-8 is so in part, and would be garbled in a code page. */
    private static boolean isPartlyUtf8(byte[] bytes, CodePage page) {
        if (page == CodePage.WESTERN) {
            return hasUtf8Letter(bytes);
        }
        // The other pages often have a few bytes that are UTF-8 by chance, so whole runs beyond ASCII are judged.
        int longestByChance = page.hasDoubleBytes() ? 11 : 5;
        long balance = 0;
        int start = 0;
        while (start < bytes.length) {
            int end = start;
            while (end < bytes.length && bytes[end] < 0) {
                end++;
            }
            if (end > start) {
                ByteBuffer run = ByteBuffer.wrap(bytes, start, end - start);
                decodeValid(run, StandardCharsets.UTF_8);
                // By chance, such a run begins with a capital, which does not follow a small letter.
                boolean inWord = page.isLatin()
                        && start > 0
                        && bytes[start - 1] >= 'a'
                        && bytes[start - 1] <= 'z'
                        && bytes[start] < (byte) 0xDF;
                if (!run.hasRemaining() && (inWord || end - start > longestByChance)) {
                    return true;
                }
                balance += run.hasRemaining() ? start - end : end - start;
            }
            start = end + 1;
        }
        return balance > 0;
    }

    /** In Windows-1252, so little is UTF-8 by chance that one such letter tells. */
    private static boolean hasUtf8Letter(byte[] bytes) {
        String western = new String(bytes, WINDOWS_1252);
        for (int i = 0; i < bytes.length; i++) {
            int length = Integer.numberOfLeadingZeros(~bytes[i] << 24);
            if (length >= 2
                    && length <= 4
                    && i + length <= bytes.length
                    && !decodeValid(ByteBuffer.wrap(bytes, i, length), StandardCharsets.UTF_8)
                            .isEmpty()
                    && !BY_CHANCE
                            .matcher(western)
                            .region(i, i + length)
                            .useTransparentBounds(true)
                            .matches()) {
                return true;
            }
        }
        return false;
    }

    /** Goes by the byte-order mark or, without one, by the zero bytes that ASCII has in a wide encoding. */
    private static @Nullable Charset shownCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || hasAscii(bytes, 0, "a000a000")) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || hasAscii(bytes, 0, "000a000a")) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length == 2 && bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, 0xFF, 0xFE) ? StandardCharsets.UTF_16LE : unmarkedUtf16(bytes);
    }

    /**
     * One zero byte may be a stray, so it takes two ASCII characters in a row. They must come before a line has ended
     * in a narrow encoding, as it has where a shell appended UTF-16 to another file.
     */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        for (int i = 0; i + 1 < bytes.length; i += 2) {
            if (hasAscii(bytes, i, "a0a0")) {
                return StandardCharsets.UTF_16LE;
            }
            if (hasAscii(bytes, i, "0a0a")) {
                return StandardCharsets.UTF_16BE;
            }
            boolean isNarrow = i > 0 && bytes[i] != 0 && bytes[i + 1] != 0;
            if (isNarrow && (bytes[i] == '\n' || bytes[i + 1] == '\n')) {
                return null;
            }
        }
        return null;
    }

    /** Tells whether the bytes from an index on have a shape, in which {@code a} is ASCII and {@code 0} is zero. */
    private static boolean hasAscii(byte[] bytes, int from, String shape) {
        for (int i = 0; i < shape.length(); i++) {
            if (from + i == bytes.length || (shape.charAt(i) == 'a' ? bytes[from + i] <= 0 : bytes[from + i] != 0)) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Removes the marks at both ends, and makes all line ends alike, so that a string of several lines is the same. */
    static String normalise(String text) {
        int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = text.length();
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }
}
