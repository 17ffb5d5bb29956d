package org.abcalc.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** What a locale reads, it formats and reads back, and translating keeps its value. */
public final class LiteralFuzzer {
    private static final List<Calculator> CALCULATORS = Stream.of(
                    "und", "en-US", "de-DE", "de-CH", "fr-FR", "en-IN", "ar-EG", "fa-IR", "ja-JP", "th-TH", "ru-RU",
                    "tr-TR")
            .map(tag -> Calculators.builder()
                    .locale(Locale.forLanguageTag(tag))
                    .onlyFunctions("Max", "Sqrt", "Round", "Pow")
                    .maxSteps(1_000_000)
                    .build())
            .toList();

    private LiteralFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        for (int i = 0; i < CALCULATORS.size(); i++) {
            Calculator other = CALCULATORS.get((i + 1 + input.length % (CALCULATORS.size() - 1)) % CALCULATORS.size());
            check(text, CALCULATORS.get(i), other);
        }
    }

    private static void check(String text, Calculator calc, Calculator other) {
        if (!(Promises.outcome(() -> calc.evaluate(text)) instanceof Value value)) {
            return;
        }
        Promises.readsBack(value);
        Promises.readsBack(value, calc.format(value), calc);
        // A number that is joined to text is spelled in the notation in force.
        if (text.chars().noneMatch(c -> c == '"' || c == '\'' || c == '`')
                && Promises.outcome(() -> calc.translate(text, other.settings().locale())) instanceof String moved) {
            Promises.readsBack(value, moved, other);
        }
    }
}
