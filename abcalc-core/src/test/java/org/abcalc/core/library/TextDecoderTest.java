package org.abcalc.core.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.SavedText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static String decode(byte[] bytes) {
        return SavedText.decode(bytes, "tax.abcf");
    }

    private static byte[] withByte(String before, Charset charset, int stray, String after) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(before.getBytes(charset));
        bytes.write(stray);
        bytes.writeBytes(after.getBytes(charset));
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Größe", "é", "€", "5 × 2", "Škoda", "цена", "“x”", "价", "😀", "\uFEFF"})
    void aWindowsByteInUtf8IsRefusedByItsLine(String utf8) {
        assertThatThrownBy(() -> decode(withByte(utf8 + "\r\n\r\n// caf", StandardCharsets.UTF_8, 0xE9, "\n")))
                .isInstanceOf(CalculatorException.class)
                .hasMessageContainingAll("0xE9", "save the file as UTF-8", "tax.abcf, line 3, column 7");
        assertThatThrownBy(() -> decode(withByte("// ", StandardCharsets.UTF_8, 0x80, "\n" + utf8)))
                .hasMessageContainingAll("0x80", "line 1, column 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Größe €", "6\u00A0×\u00A07", "„Spaß“", "«\u00A0café\u00A0»", "«CAFÉ»", "ä", "Café"})
    void windows1252IsReadEvenWherePartsOfItLookLikeUtf8(String text) {
        assertThat(decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
    }

    @Test
    void bytesThatMeanNothingAreRefused() {
        assertThatThrownBy(() -> decode(withByte("1\n\"f", StandardCharsets.UTF_8, 0x81, "r\"")))
                .hasMessageContainingAll("neither UTF-8 nor Windows-1252", "line 2");
        assertThatThrownBy(() -> decode(withByte("\uFEFF1\n2", StandardCharsets.UTF_16LE, '3', "")))
                .hasMessageContainingAll("UTF-16LE", "line 2");
        assertThat(decode(withByte("\uFEFF1\n2", StandardCharsets.UTF_16LE, 0x1A, "")))
                .isEqualTo("1\n2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutItsMark(String charset) {
        for (String text : List.of("fn F() => \"ä\"\n", "12", "// 价格一一\n1")) {
            assertThat(decode(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
            assertThat(decode(("\uFEFF" + text).getBytes(Charset.forName(charset))))
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "€5\n", "цена := 5", "一价 := 5", "上 := 5"})
    void unmarkedUtf16NeedNotStartWithAscii(String text) {
        assertThat(decode(text.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(text);
        assertThat(decode(text.getBytes(StandardCharsets.UTF_16BE))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 + 2\n\"é\"", "\0 1 + 2", "1\0 + 2", "12\0\n", "1 // \0\n\"é\" // \0\n", "1 + 2\n3\0*\0004"})
    void aStrayZeroByteDoesNotMakeUtf16(String text) {
        assertThat(decode(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
        assertThat(decode((text + "\0\0\0").getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
    }
}
