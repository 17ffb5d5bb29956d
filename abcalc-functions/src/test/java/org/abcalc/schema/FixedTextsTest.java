package org.abcalc.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.abcalc.Calculator;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedTextsTest {
    private static final Calculator CALC = Calculators.standard();

    enum Tier {
        GOLD,
        SILVER
    }

    record Member(Tier tier, List<Tier> earlier, String name) {}

    private static final Schema TIER = Schema.oneOf("GOLD", "SILVER");
    private static final List<Schema> SCHEMAS = List.of(
            Schema.of(Member.class),
            Schema.builder()
                    .field("tier", TIER)
                    .field("earlier", Schema.listOf(TIER))
                    .field("name", Value.Kind.STRING)
                    .build());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tier = §",
                "§ != tier",
                "tier in (\"SILVER\"; §)",
                "tier not in (§)",
                "§ in earlier",
                "Switch(tier; \"SILVER\"; 1; §; 2; \"other\")",
                "t := tier; t == §",
                "Any(earlier; t => t = §)",
                "IndexOf(earlier; §)"
            })
    void aSlipIsReportedWithItsFix(String form) {
        for (Schema schema : SCHEMAS) {
            String right = form.replace("§", "\"GOLD\"");
            assertThat(CALC.check(right, schema).problems()).isEmpty();
            for (String slip : List.of("\"GLOD\"", "'gold'")) {
                String text = form.replace("§", slip);
                assertThat(CALC.check(text, schema).problems()).singleElement().satisfies(problem -> {
                    assertThat(problem.isError()).isFalse();
                    assertThat(problem.fix().orElseThrow().applyTo(text)).isEqualTo(right);
                });
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(tier ?? \"NONE\") = \"NONE\"",
                "Lower(tier) = \"gold\"",
                "tier[0..1] = \"GO\"",
                "tier[0] = 'G'",
                "\"OL\" in tier",
                "tier like \"G%\"",
                "tier = null",
                "name = \"GLOD\"",
                "tier + \"!\" = \"GOLD!\"",
                "Reverse(tier) = \"DLOG\"",
                "t := tier; if (name = \"\") t := \"X\"; t = \"X\""
            })
    void whatMayBeAnotherTextIsNotReported(String text) {
        SCHEMAS.forEach(
                schema -> assertThat(CALC.check(text, schema).problems()).isEmpty());
    }

    @Test
    void aModelFollowsThemThroughItsFormulas() {
        assertThat(CALC.checkModel("t := tier; top := t = \"PLATINUM\"", SCHEMAS.get(0))
                        .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("PLATINUM", "GOLD", "SILVER"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '~', textBlock = """
            tier = |                       → tier = "GOLD"
            tier != si|                    → tier != "SILVER"
            tier = "|                      → tier = "GOLD"
            tier = "S|IL" and true         → tier = "SILVER" and true
            tier = "S| and name = "a"      → tier = "SILVER" and name = "a"
            tier in ("GOLD"; "S|           → tier in ("GOLD"; "SILVER"
            Switch(tier; |                 → Switch(tier; "GOLD"
            "|" in earlier                 → "GOLD" in earlier
            """)
    void completionOffersThemFirst(String typed, String completed) {
        String text = typed.replace("|", "");
        SCHEMAS.forEach(schema -> assertThat(
                        CALC.complete(text, typed.indexOf('|'), schema).get(0).applyTo(text))
                .isEqualTo(completed));
    }

    @Test
    void nothingIsOfferedInOtherStringsAndOneOfNeedsAText() {
        assertThat(CALC.complete("name = \"G", 9, SCHEMAS.get(0))).isEmpty();
        assertThrows(IllegalArgumentException.class, Schema::oneOf);
    }
}
