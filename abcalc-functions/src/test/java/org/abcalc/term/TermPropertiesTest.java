package org.abcalc.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties. The engine's outcome for the original text is what is expected. */
class TermPropertiesTest {
    private static final int TEXTS = Integer.getInteger("terms.texts", 800);

    private static final List<String> LOCALES =
            List.of("de-DE", "fr-FR", "de-CH", "en-ZA", "en-IN", "ar-EG", "fa-IR", "tr-TR", "ja-JP", "sv-SE", "es-VE");

    private static final String[] PIECES =
            ("\"|'|`|\\|[|#|(|)|{|}|;|,|.|//|/*|\n| |+|=>|@|“|”|＂|］|%|€|5|R|R5|kr|Rs|Bs|USD"
                            + "|π|ａｎｄ|if|not|mod|true|e|x|é|名|\uD83D\uDE00")
                    .split("\\|", -1);

    private static Object outcome(Calculator calc, String text, Map<String, ?> row) {
        try {
            Value value = calc.evaluate(text, row);
            return List.of(value, value.isExact());
        } catch (CalculatorException e) {
            return e.kind();
        }
    }

    /** Tries the texts that parse, and reports several failures at once. */
    private static void forTexts(Calculator calc, RandomText texts, BiConsumer<String, Term> property) {
        List<String> failures = new ArrayList<>();
        int parsed = 0;
        for (int i = 0; i < TEXTS && failures.size() < 8; i++) {
            String text = texts.next();
            Term term;
            try {
                term = calc.parse(text);
            } catch (CalculatorException e) {
                assertThat(outcome(calc, text, Map.of())).as(text).isEqualTo(e.kind());
                continue;
            }
            parsed++;
            try {
                property.accept(text, term);
            } catch (AssertionError | RuntimeException e) {
                failures.add(text + "  fails with  " + e.getMessage().replaceAll("\\s+", " "));
            }
        }
        assertThat(String.join("\n", failures)).isEmpty();
        assertThat(parsed).isGreaterThan(TEXTS / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "blanks textNumbers",
                "assignWithEquals implied noGroups",
                "percentSign=REMAINDER",
                "percentSign=HUNDREDTH precision=5"
            })
    void aPrintedTermParsesToAnEqualOneWithTheSameOutcome(String settings) {
        Calculator calc = Calculators.of(settings);
        RandomText texts = new RandomText(new Random(settings.hashCode()));
        forTexts(calc, texts, (text, term) -> {
            String printed = calc.print(term);
            assertThat(calc.parse(printed)).isEqualTo(term).hasSameHashCodeAs(term);
            assertThat(printed)
                    .as("needs no square brackets around plain names")
                    .doesNotContainPattern("(^|[ (])\\[");
            for (int i = 0; i < 3; i++) {
                Map<String, Object> row = texts.row();
                assertThat(outcome(calc, printed, row))
                        .as("%s on %s", printed, row)
                        .isEqualTo(outcome(calc, text, row));
            }
        });
    }

    @Test
    void aTermMeansTheSameInEveryLocale() {
        Calculator neutral = Calculators.standard();
        Random random = new Random(1);
        RandomText texts = new RandomText(random);
        forTexts(neutral, texts, (text, term) -> {
            String locale = LOCALES.get(random.nextInt(LOCALES.size()));
            Calculator local = Calculators.of("locale=" + locale);
            String printed = local.print(term);
            assertThat(local.parse(printed)).isEqualTo(term);
            // A number that is joined to text is spelled by the locale, so the outcomes are compared there.
            Map<String, Object> row = texts.row();
            assertThat(outcome(local, printed, row))
                    .as("%s in %s on %s", printed, locale, row)
                    .isEqualTo(outcome(local, neutral.translate(text, Locale.forLanguageTag(locale)), row));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "blanks",
                "textNumbers",
                "blanks textNumbers percentProducts",
                "percentSign=REMAINDER",
                "percentSign=HUNDREDTH precision=5 missing"
            })
    void simplifyingKeepsValuesAndKindsOfError(String settings) {
        Calculator calc = Calculators.of(settings);
        Random random = new Random(settings.hashCode() + 1);
        RandomText texts = new RandomText(random);
        forTexts(calc, texts, (text, term) -> {
            Map<String, Object> known = texts.row();
            known.keySet().removeIf(name -> random.nextBoolean());
            String simpler = calc.print(calc.simplify(term, known));
            for (int i = 0; i < 4; i++) {
                Map<String, Object> row = texts.row();
                row.putAll(known);
                Object expected = outcome(calc, text, row);
                // Only what cannot be written back is still needed.
                Map<String, Object> rest = new HashMap<>(row);
                known.forEach((name, value) -> {
                    if (!(value instanceof Value)) {
                        rest.remove(name);
                    }
                });
                assertThat(outcome(calc, simpler, rest))
                        .as("%s, knowing %s, on %s", simpler, known, row)
                        .isEqualTo(expected);
            }
        });
    }

    @Test
    void textAndNamesFromAUserNeverChangeTheStructure() {
        Random random = new Random(2);
        for (int i = 0; i < TEXTS; i++) {
            Calculator calc = Calculators.of("implied locale=" + LOCALES.get(i % LOCALES.size()));
            StringBuilder typed = new StringBuilder();
            random.ints(1 + random.nextInt(3), 0, PIECES.length).forEach(piece -> typed.append(PIECES[piece]));
            String text = typed.toString();
            String name = text.isBlank() ? "R" : text.strip();
            Term record = Term.record(Map.of(text, Term.of(text + "]")));
            Term term = Term.list(
                    Term.field(record, text),
                    Term.operator("-", Term.variable(name), Term.of(5)),
                    Term.call("Map", Term.of(List.of(7)), Term.lambda(List.of(name), Term.variable(name))));
            String printed = calc.print(term);
            assertThat(calc.parse(printed)).as(printed).isEqualTo(term);
            assertThat(calc.evaluate(printed, Map.of(name, 8)))
                    .as(printed)
                    .isEqualTo(Value.of(List.of(text + "]", 3, List.of(7))));
            Term call = Term.call(name, Term.of(1));
            assertThat(calc.parse(calc.print(call))).isEqualTo(call);
        }
    }
}
