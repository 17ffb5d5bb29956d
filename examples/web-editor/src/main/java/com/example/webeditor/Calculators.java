package com.example.webeditor;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.Calculator;

/** One calculator for each locale that the page offers, with limits that suit strangers' formulas. */
final class Calculators {
    private static final Map<String, Calculator> BY_LOCALE = Stream.of(
                    "en-US", "de-DE", "fr-FR", "es-ES", "ja-JP", "zh-CN")
            .collect(Collectors.toUnmodifiableMap(tag -> tag, tag -> strict(Locale.forLanguageTag(tag))));

    private Calculators() {}

    static Calculator of(String languageTag) {
        Calculator calc = BY_LOCALE.get(languageTag);
        if (calc == null) {
            throw new IllegalArgumentException("This locale is not offered.");
        }
        return calc;
    }

    private static Calculator strict(Locale locale) {
        return Calculator.builder()
                .locale(locale)
                .messages(locale)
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
