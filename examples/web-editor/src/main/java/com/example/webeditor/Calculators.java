package com.example.webeditor;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.abcalc.Calculator;

/** The calculators for the locales that the page offers, with limits that suit strangers' formulas. */
final class Calculators {
    private static final Set<String> OFFERED = Set.of("en-US", "de-DE", "fr-FR", "es-ES", "ja-JP", "zh-CN");
    private static final Map<List<String>, Calculator> BUILT = new ConcurrentHashMap<>();

    private Calculators() {}

    /** Returns the calculator that reads one locale's notation, and gives its messages in another's language. */
    static Calculator of(String notation, String language) {
        if (!OFFERED.contains(notation) || !OFFERED.contains(language)) {
            throw new IllegalArgumentException("This locale is not offered.");
        }
        return BUILT.computeIfAbsent(List.of(notation, language), key -> strict(notation, language));
    }

    private static Calculator strict(String notation, String language) {
        return Calculator.builder()
                .locale(Locale.forLanguageTag(notation))
                .messages(Locale.forLanguageTag(language))
                .maxTextLength(4_000)
                .maxNesting(40)
                .maxCallDepth(50)
                .maxDigits(200)
                .maxSteps(5_000_000)
                .maxMemory(1 << 20)
                .timeout(Duration.ofSeconds(2))
                .build();
    }
}
