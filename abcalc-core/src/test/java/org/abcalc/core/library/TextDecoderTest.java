package org.abcalc.core.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.SavedText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    private static String decodeIn(String locale, String text, String charset) {
        return TextDecoder.decode(text.getBytes(Charset.forName(charset)), "tax.abcf", Locale.forLanguageTag(locale));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            ru-RU   → windows-1251  → fn Цена(x) => x // Её курсUSD
            uk      → windows-1251  → Ціна := 5; Від := 2
            sr      → windows-1251  → цена
            sr-Latn → windows-1250  → količina
            cs-CZ   → windows-1250  → šíří := 1; // PŘÍLIŠ ŽLUŤOUČKÝ KŮŇ
            pl      → windows-1250  → żółć + PÓŁ + złoty
            tr      → windows-1254  → ışığı + İçğü
            lt      → windows-1257  → kainą
            el      → windows-1253  → τιμή * 2
            he      → windows-1255  → מחיר
            ar-EG   → windows-1256  → السعر
            th      → x-windows-874 → ราคา
            ja      → windows-31j   → 価格表 := 5
            ko      → x-windows-949 → 가격
            zh-CN   → GBK           → VAT税率 + 价格
            zh-TW   → x-windows-950 → 價格
            de      → windows-1252  → "äöüß" + "àáâãäåçèéêë"
            """)
    void aLegacyFileIsInTheCodePageOfItsLocale(String locale, String charset, String text) {
        assertThat(decodeIn(locale, text, charset)).isEqualTo(text);
        assertThat(decodeIn(locale, text, "UTF-8")).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            en-US → windows-1251 → цена с НДС
            pl    → windows-1251 → скидка и сумма
            de    → windows-1253 → τιμή
            ru    → windows-1252 → Größe für café
            ja    → windows-1252 → für café
            """)
    void aFileFromAnotherCodePageIsRefused(String locale, String charset, String text) {
        assertThatThrownBy(() -> decodeIn(locale, "1;\n// " + text, charset))
                .hasMessageContainingAll("UTF-8", "line 2");
    }

    @ParameterizedTest
    @CsvSource({"ru, цена", "cs, cenář", "ja, 価格"})
    void utf8WithAStrayByteIsRefusedInEveryLocale(String locale, String text) {
        byte[] bytes = withByte(text + "\n// ", StandardCharsets.UTF_8, 0xC0, "\n");
        assertThatThrownBy(() -> TextDecoder.decode(bytes, "tax.abcf", Locale.forLanguageTag(locale)))
                .hasMessageContainingAll("0xC0", "line 2");
    }

    @Test
    void aLibrarysOwnLocaleComesBeforeTheCalculators(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.abcf"), "fn Цена() => \"цена\"".getBytes("windows-1251"));
        Locale russian = Locale.forLanguageTag("ru");
        assertThat(Calculator.builder()
                        .locale(Locale.US)
                        .library(file, russian)
                        .build()
                        .evaluate("Цена()")
                        .asString())
                .isEqualTo("цена");
        assertThat(Calculator.builder()
                        .locale(russian)
                        .library(file)
                        .build()
                        .evaluate("Цена()")
                        .asString())
                .isEqualTo("цена");
    }
}
