package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Completion;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings that change how a text is read, and dotted names, in the services around evaluation. */
class SyntaxSettingsTest {
    private final Calculator implied = Calculators.of("implied");
    private final Calculator remainder = Calculators.of("percentSign=REMAINDER");
    private final Calculator dotted = Calculators.builder()
            .function("T.DIST.2T", x -> x.asInt() * 2)
            .function("tax.rate", x -> 19)
            .build();

    @Test
    void modelsFollowThem() {
        assertThat(implied.model("area := 2(r + 1)r").evaluate(Map.of("r", 3)).get("area"))
                .hasToString("24");
        assertThat(remainder.model("odd := n % 2").evaluate(Map.of("n", 7)).get("odd"))
                .hasToString("1");
        assertThat(Calculators.of("percentSign=HUNDREDTH")
                        .model("rate := 5%; f := 2 + rate")
                        .evaluate(Map.of())
                        .get("f"))
                .hasToString("2.05");
    }

    @Test
    void translatingKeepsTheirForms() {
        assertThat(implied.translate("1.5x + 2(x - 0.5)", Locale.GERMANY)).isEqualTo("1,5x + 2(x - 0,5)");
        assertThat(implied.translate("x²y⁻¹(z²)", Locale.GERMANY)).isEqualTo("x²y⁻¹(z**2)");
        assertThat(remainder.translate("x % 1.5 mod 2", Locale.GERMANY)).isEqualTo("x % 1,5 mod 2");
        assertThat(dotted.translate("T.DIST.2T(1.5)", Locale.GERMANY)).isEqualTo("T.DIST.2T(1,5)");
    }

    @Test
    void translatingKeepsFractionsAndDropsAClosingDash() {
        assertThat(implied.translate("1½ + 2 3⁄4 – 1.5⁄2", Locale.GERMANY)).isEqualTo("1½ + 2 3⁄4 - 1,5⁄2");
        assertThat(Calculators.of("locale=de-DE").translate("1.080,– + 20,-", Locale.US))
                .isEqualTo("1,080 + 20");
        assertThat(Calculators.of("locale=en-IN").translate("9000/- + 80.-", Locale.GERMANY))
                .isEqualTo("9000 + 80");
    }

    @Test
    void aRenamedFactorStaysOne() {
        assertThat(implied.rename("2x + 1", "x", "y")).isEqualTo("2y + 1");
        assertThat(implied.rename("2x + 1", "x", "e3")).isEqualTo("2 e3 + 1");
        assertThat(implied.rename("2x + 1", "x", "unit price")).isEqualTo("2[unit price] + 1");
    }

    @Test
    void theEditorKnowsAnImpliedProduct() {
        assertThat(implied.check("2x", Map.of("x", Value.Kind.NUMBER)).problems())
                .isEmpty();
        assertThat(implied.check("2x", Map.of("x", Value.Kind.DATE)).isValid()).isFalse();
        assertThat(implied.complete("2Sqr", 4)).extracting(Completion::name).contains("Sqrt");
        assertThat(implied.compile("2x").explain(Map.of("x", 4)).value()).contains(Value.of(8));
    }

    @Test
    void aHundredthIsNeverMistakenForAShare() {
        assertThat(Calculators.standard().check("x + 5% * 2").problems()).hasSize(1);
        assertThat(Calculators.of("percentSign=HUNDREDTH").check("x + 5% * 2").problems())
                .isEmpty();
    }

    @Test
    void aPercentUnderRemainderIsExplained() {
        assertThat(remainder.check("100 + 5%").problems().get(0).message()).contains("remainder");
        assertThat(remainder.check("(5%) * 2").problems().get(0).message()).contains("remainder");
    }

    @Test
    void aHostsFunctionMayHaveDots() {
        Expression expression = dotted.compile("t.dist.2t(t.dist) + tax.rate(0)");
        assertThat(expression.evaluate(Map.of("t", Map.of("dist", 3)))).hasToString("25");
        assertThat(expression.variables()).containsExactly("t");
        assertThat(dotted.tokens("tax.rate(0)").get(0).length()).isEqualTo("tax.rate".length());
    }

    @Test
    void aDottedNameIsCompletedFromAnyOfItsParts() {
        for (String typed : List.of("1 + ta", "1 + tax.", "1 + tax.ra")) {
            assertThat(dotted.complete(typed, typed.length()))
                    .filteredOn(offer -> offer.name().equals("tax.rate"))
                    .map(offer -> typed.substring(0, offer.offset()) + offer.replacement())
                    .containsExactly("1 + tax.rate");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".a", "a.", "a..b", "1.a"})
    void aDotStandsBetweenWords(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> FunctionDefinition.named(name));
    }
}
