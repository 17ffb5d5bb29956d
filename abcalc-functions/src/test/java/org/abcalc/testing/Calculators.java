package org.abcalc.testing;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.abcalc.AngleUnit;
import org.abcalc.Calculator;
import org.abcalc.PercentSign;

/** Calculators that give the same results on every machine: en-US, UTC, and a clock that stands still. */
public final class Calculators {
    public static final Instant NOW = Instant.parse("2024-03-10T15:30:00Z");
    public static final Path RESOURCES = Path.of("src", "test", "resources");

    private static final Map<String, Calculator> BUILT = new ConcurrentHashMap<>();

    private Calculators() {}

    public static Calculator.Builder builder() {
        return Calculator.builder().locale(Locale.US).zone(ZoneOffset.UTC).clock(Clock.fixed(NOW, ZoneOffset.UTC));
    }

    public static Calculator standard() {
        return of("");
    }

    /** Takes settings such as {@code "locale=de-DE precision=5 assignWithEquals"}. */
    public static Calculator of(String settings) {
        return BUILT.computeIfAbsent(settings, key -> builder(key).build());
    }

    public static Calculator.Builder builder(String settings) {
        Calculator.Builder builder = builder();
        parse(settings).forEach((name, value) -> apply(builder, name, value));
        return builder;
    }

    static Map<String, String> parse(String settings) {
        Map<String, String> parsed = new LinkedHashMap<>();
        for (String setting : settings.split(" ", -1)) {
            String[] parts = setting.split("=", 2);
            parsed.put(parts[0], parts[parts.length - 1]);
        }
        return parsed;
    }

    private static void apply(Calculator.Builder builder, String name, String value) {
        switch (name) {
            case "", "tolerance", "icu" -> {}
            case "locale" -> builder.locale(Locale.forLanguageTag(value));
            case "language" -> builder.language(Locale.forLanguageTag(value));
            case "zone" -> builder.zone(ZoneId.of(value));
            case "precision" -> builder.precision(Integer.parseInt(value));
            case "rounding" -> builder.rounding(RoundingMode.valueOf(value));
            case "angles" -> builder.angles(AngleUnit.valueOf(value));
            case "decimal" -> builder.decimalSeparator(value.charAt(0));
            case "group" -> builder.groupSeparator(value.charAt(0));
            case "secondDecimal" -> builder.secondDecimalSeparator(value.charAt(0));
            case "currency" -> builder.currency(Currency.getInstance(value));
            case "assignWithEquals" -> builder.assignWithEquals(true);
            case "noGroups" -> builder.groupsInFormulas(false);
            case "blanks" -> builder.nullsAsBlanks(true);
            case "textNumbers" -> builder.numbersFromText(true);
            case "percentProducts" -> builder.productsStayPercents(true);
            case "percentSign" -> builder.percentSign(PercentSign.valueOf(value));
            case "implied" -> builder.impliedProducts(true);
            case "missing" -> builder.missingAsNull(true);
            case "library" -> builder.library(RESOURCES.resolve("libraries").resolve(value));
            default -> throw new IllegalArgumentException("Unknown setting " + name);
        }
    }
}
