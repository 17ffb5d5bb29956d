package org.abcalc.core.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.abcalc.SavedText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static String decode(byte[] bytes) {
        return SavedText.decode(bytes, "tax.abcf");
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
