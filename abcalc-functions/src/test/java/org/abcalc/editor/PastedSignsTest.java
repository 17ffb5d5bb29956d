package org.abcalc.editor;

import static org.abcalc.TokenSpan.Kind.CONSTANT;
import static org.abcalc.TokenSpan.Kind.NUMBER;
import static org.abcalc.TokenSpan.Kind.OPERATOR;
import static org.abcalc.TokenSpan.Kind.PUNCTUATION;
import static org.abcalc.TokenSpan.Kind.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Explanation;
import org.abcalc.TokenSpan;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedSignsTest {
    private final Calculator calc = Calculators.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            10 – 3·2                → 10 - 3*2
            （１．５＋ｘ）／２      → (1,5+ｘ)/2
            ＳＵＭ（１，２）        → SUM(1;2)
            “a–b” + ‘c’             → "a–b" + 'c'
            "say ""hi""\"           → "say \\"hi\\""
            1.5² + 10⁻³             → 1,5**2 + 10**-3
            2 * π                   → 2 * pi
            π := 3; π               → π := 3; π
            = 1 + 2 =               → 1 + 2
            1 or.5                  → 1 or 0,5
            a?.b ?? 1.5             → a?.b ?? 1,5
            a++b                    → a+b
            ［a（b）］ – 1 /* – */  → [a（b）] - 1 /* – */
            Max(x*2,100)            → Max(x*2;100)
            """)
    void translatingWritesThePlainSigns(String text, String german) {
        assertThat(calc.translate(text, Locale.GERMANY)).isEqualTo(german);
    }

    @Test
    void translatingKeepsUngroupedNumbersApart() {
        assertThat(Calculators.of("noGroups").translate("Max(1,000)", Locale.UK))
                .isEqualTo("Max(1, 000)");
    }

    @Test
    void theyAreHighlightedAndExplainedWhereTheyStand() {
        assertThat(calc.tokens("（π²）＋“a”").stream().map(TokenSpan::kind))
                .containsExactly(PUNCTUATION, CONSTANT, NUMBER, PUNCTUATION, OPERATOR, STRING);
        Explanation why = calc.compile("=x² – y").explain(Map.of("x", 3, "y", 1));
        assertThat(why.value().orElseThrow()).hasToString("8");
        assertThat(why.children().get(0).text()).isEqualTo("x²");
        assertThat(calc.complete("=（1 – Sq", 8, Map.of()).get(0).applyTo("=（1 – Sq"))
                .startsWith("=（1 – Sqrt");
    }

    @Test
    void aHostsVariableWinsOverTheGreekLetter() {
        assertThat(calc.evaluate("π * 2", Map.of("π", 3))).hasToString("6");
        assertThat(calc.compile("π * 2", "π").apply(3)).hasToString("6");
        assertThat(calc.check("π * 2").problems()).isEmpty();
    }
}
