package org.abcalc.core.syntax.lexer;

import static org.abcalc.core.syntax.TestSurroundings.US;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.syntax.TestSurroundings;
import org.abcalc.core.syntax.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    /** Shows a literal by its value, a name in angle brackets, and any other token by its type. */
    private static String shown(Tokens tokens) {
        return IntStream.range(0, tokens.size() - 1)
                .mapToObj(i -> switch (tokens.type(i)) {
                    case NUMBER, STRING -> tokens.content(i, Value.class).toString();
                    case DATE -> tokens.content(i, Tokens.Moment.class).value().toString();
                    case NAME -> "<" + tokens.word(i).spelling() + ">";
                    default -> tokens.type(i).name();
                })
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            0xFFFF 0o1777 0b01010101  → 65535 1023 85
            0xBE______EF              → 48879
            123,456 + 1_000           → 123456 PLUS 1000
            .123 * 1E-2 * 1e+2        → 0.123 TIMES 0.01 TIMES 100
            $5 - 7 USD                → 5 MINUS 7
            usd -5                    → MINUS 5
            usd := 1; usd -5          → <usd> ASSIGN 1 SEMICOLON <usd> MINUS 5
            True AND nuLL             → TRUE AND NULL
            [unit price] * größe_2    → <unit price> TIMES <größe_2>
            a[0]                      → <a> OPEN_SQUARE 0 CLOSE_SQUARE
            a.if                      → <a> DOT <if>
            Mod(7; 2) mod (2)         → <Mod> OPEN 7 SEMICOLON 2 CLOSE MOD OPEN 2 CLOSE
            1 /* one */ + 2 // two    → 1 PLUS 2
            a <= b ≠ c <> d           → <a> LESS_OR_EQUAL <b> NOT_EQUAL <c> NOT_EQUAL <d>
            a ?? b?.c                 → <a> COALESCE <b> DOT <c>
            c ?.5 : 1                 → <c> QUESTION 0.5 COLON 1
            5!==120                   → 5 BANG EQUAL 120
            x⁻³                       → <x> POWER MINUS 3
            （10 – 3）·π              → OPEN 10 MINUS 3 CLOSE TIMES <pi>
            “ab” + ‘c’                → "ab" PLUS 'c'
            Max(10,20)                → <Max> OPEN 10 COMMA 20 CLOSE
            Max(1,000)                → <Max> OPEN 1000 CLOSE
            Sqrt(1,296)               → <Sqrt> OPEN 1296 CLOSE
            Pow(2,100)                → <Pow> OPEN 2 COMMA 100 CLOSE
            (1,250 + 5)               → OPEN 1250 PLUS 5 CLOSE
            Max(x*2,100)              → <Max> OPEN <x> TIMES 2 COMMA 100 CLOSE
            x in (400,404)            → <x> IN OPEN 400 COMMA 404 CLOSE
            Max(100,200)              → <Max> OPEN ERROR CLOSE
            1 + ¿ + 2                 → 1 PLUS ERROR PLUS 2
            (#2020-12-15#)            → OPEN #2020-12-15# CLOSE
            (#tomorrow#)              → OPEN #2024-03-11# CLOSE
            """)
    void cutsEnglish(String text, String expected) {
        assertThat(shown(US.tokens(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            de-DE → 1.234,5 €    → 1234.5
            de-DE → Max(1,5)     → <Max> OPEN 1.5 CLOSE
            de-DE → Max(1, 5)    → <Max> OPEN 1 COMMA 5 CLOSE
            fr-FR → 14 000,12 eur → 14000.12
            fr-FR → $5           → ERROR 5
            en-IN → 12,34,567    → 1234567
            ar-EG → ١٬٢٣٤٫٥      → 1234.5
            fy-NL → € 5,00-      → MINUS 5
            fy-NL → € 5,00-1     → 5 MINUS 1
            """)
    void followsTheLocale(String locale, String text, String expected) {
        assertThat(shown(TestSurroundings.in(locale).tokens(text))).isEqualTo(expected);
    }

    @Test
    void decodesStringsUnlessTheyAreRaw() {
        assertThat(string("\"a\\tb\\n\\u0041\\x0042\\\\\\\"\"")).isEqualTo("a\tb\nAB\\\"");
        assertThat(string("\"say \"\"hi\"\"\"")).isEqualTo("say \"hi\"");
        assertThat(string("@\"C:\\new\"")).isEqualTo("C:\\new");
        assertThat(string("`a \"b\" \\n`")).isEqualTo("a \"b\" \\n");
    }

    private static String string(String literal) {
        return US.tokens(literal).content(0, Value.class).asString();
    }

    @Test
    void tokensKeepTheirPlacesInAPastedText() {
        Tokens tokens = US.tokens("ab – /* c */ 12");
        assertThat(tokens.span(1).text()).isEqualTo("–");
        assertThat(tokens.start(2)).isEqualTo(13);
        assertThat(tokens.skipped()).containsExactly(new Tokens.Skipped(5, 12, false));
    }

    @Test
    void tellsWhichNamesAVariableOfTheHostWouldWinOver() {
        Tokens tokens = US.tokens("π * usd -5");
        assertThat(tokens.currencyNames()).containsExactlyInAnyOrder("π", "usd");
        assertThat(tokens.namesReadAsMoney()).containsExactly("usd");
        assertThat(shown(US.knowing("π", "usd").tokens("π * usd -5"))).isEqualTo("<π> TIMES <usd> MINUS 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            "abc        → syntax.open-string    → "abc"
            1 /* a      → syntax.open-comment   → 1 /* a*/
            [a b        → syntax.open-name      → [a b]
            "C:\\data"  → syntax.unknown-escape → "C:\\\\data"
            Max(100,200) → syntax.ambiguous-comma → Max(100, 200)
            """)
    void refusesWithAFix(String text, String code, String fixed) {
        assertThat(US.refusal(text).code()).isEqualTo(code);
        assertThat(US.fixed(text)).isEqualTo(fixed);
    }

    @Test
    void refusesATextBeyondTheLimit() {
        TestSurroundings strict = TestSurroundings.of(Calculator.builder().maxTextLength(5));
        assertThat(shown(strict.tokens("1 + 2"))).isEqualTo("1 PLUS 2");
        assertThat(strict.refusal("1 + 23").kind()).isEqualTo(CalculatorException.Kind.LIMIT);
    }
}
