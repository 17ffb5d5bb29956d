package org.abcalc.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Calculator;
import org.abcalc.Explanation;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;

class ToMapTest {
    private static final Map<String, Value.Kind> PRICE = Map.of("price", Value.Kind.NUMBER);

    private final Calculator calc = Calculator.builder().locale(Locale.US).build();

    @Test
    void aProblemHasItsPlaceAndFix() {
        assertThat(calc.check("1 +\n prise", PRICE).problems().get(0).toMap())
                .containsEntry("error", true)
                .containsEntry("kind", "NAME")
                .containsEntry("message", "Unknown name 'prise'. Did you mean 'price'?")
                .containsEntry("place", Map.of("line", 2, "column", 2, "offset", 5, "length", 5))
                .containsEntry("fix", Map.of("offset", 5, "length", 5, "replacement", "price"))
                .doesNotContainKey("formula");
    }

    @Test
    void aProblemOfAModelNamesItsFormula() {
        assertThat(calc.checkModel(Map.of("net", "1 +")).problems().get(0).toMap())
                .containsEntry("formula", "net")
                .doesNotContainKey("fix")
                .extractingByKey("place", MAP)
                .containsEntry("file", "net");
    }

    @Test
    void aCompletionIncludesItsEdit() {
        assertThat(calc.complete("2 * pri", 7, PRICE).get(0).toMap())
                .containsOnlyKeys("name", "kind", "signature", "description", "offset", "length", "replacement")
                .containsAllEntriesOf(Map.of("kind", "VARIABLE", "offset", 4, "length", 3, "replacement", "price"));
    }

    @Test
    void aSpanTellsAFieldFromAVariable() {
        String text = "{net: rate}.net + order.[unit price] + Sum(lines; line => line.qty)";
        assertThat(calc.tokens(text))
                .filteredOn(TokenSpan::isField)
                .map(span -> text.substring(span.offset(), span.offset() + span.length()))
                .containsExactly("net", "net", "[unit price]", "qty");
        assertThat(calc.tokens("a.bc"))
                .map(TokenSpan::toMap)
                .containsExactly(
                        Map.of("kind", "VARIABLE", "field", false, "offset", 0, "length", 1),
                        Map.of("kind", "PUNCTUATION", "field", false, "offset", 1, "length", 1),
                        Map.of("kind", "VARIABLE", "field", true, "offset", 2, "length", 2));
    }

    @Test
    void anExplanationHasValuesAndSkippedParts() {
        Map<String, Object> why =
                calc.compile("a or b").explain(Map.of("a", true)).toMap();
        assertThat(why).containsEntry("value", "true").containsEntry("valueKind", "BOOLEAN");
        assertThat(children(why).get(1))
                .isEqualTo(Map.of(
                        "text",
                        "b",
                        "place",
                        Map.of("line", 1, "column", 6, "offset", 5, "length", 1),
                        "evaluations",
                        0L,
                        "skipped",
                        true,
                        "truncated",
                        false,
                        "children",
                        List.of()));
    }

    @Test
    void aFailureTakesThePlaceOfTheValue() {
        assertThat(calc.compile("1 / x").explain(Map.of("x", 0)).toMap())
                .doesNotContainKey("value")
                .extractingByKey("failure", MAP)
                .containsEntry("kind", "VALUE")
                .containsKey("message");
    }

    @Test
    void valuesAreNeutralUnlessAFormatIsGiven() {
        Calculator german = Calculator.builder().locale(Locale.GERMANY).build();
        Explanation why = german.compile("x / 2").explain(Map.of("x", 3));
        assertThat(why.toMap()).containsEntry("value", "1.5");
        assertThat(why.toMap(german::format)).containsEntry("value", "1,5");
    }

    @Test
    void aLongValueIsCutBetweenCodePoints() {
        assertThat(calc.compile("x").explain(Map.of("x", "😀".repeat(300))).toMap(Value::asString))
                .containsEntry("value", "😀".repeat(200) + "…");
    }

    @Test
    void aDeepExplanationEndsAtTheThirtiethLevel() {
        Map<?, ?> part = calc.compile("Abs(".repeat(35) + "x" + ")".repeat(35))
                .explain(Map.of("x", 1))
                .toMap();
        for (int level = 1; level < 30; level++) {
            assertThat(part.get("truncated")).isEqualTo(false);
            part = (Map<?, ?>) children(part).get(0);
        }
        assertThat(part.get("truncated")).isEqualTo(true);
        assertThat(children(part)).isEmpty();
    }

    private static List<?> children(Map<?, ?> part) {
        return (List<?>) Objects.requireNonNull(part.get("children"));
    }
}
