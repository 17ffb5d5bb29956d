package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Message;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

/** Whatever a built-in function is given, its refusal comes from the catalogue and is in the calculator's language. */
class TranslatedEdgeCallsTest {
    private static final int USES_OF_EACH = 25;
    private static final int STEPS = 100_000;

    /** Words that no German or Japanese text has, and that name no parameter. */
    private static final Pattern ENGLISH = Pattern.compile(
            "(?i)(?<=^| )(the|must|is|are|has|have|not|no|cannot|than|which|too|only|a (?!\\W)\\pL+|or|and|with|by)(?= )");

    @Test
    void everyRefusalHasACodeOfTheCatalogueAndNoEnglish() throws IOException {
        Set<String> catalogue = englishCatalogue().keySet();
        List<Calculator> calculators = List.of(
                Calculators.builder().maxSteps(STEPS).messages(Locale.GERMAN).build(),
                Calculators.builder()
                        .maxSteps(STEPS)
                        .messages(Locale.JAPANESE)
                        .nullsAsBlanks(true)
                        .numbersFromText(true)
                        .build());
        Set<String> codes = new TreeSet<>();
        Map<String, String> untranslated = new TreeMap<>();
        new EdgeCalls().forEachCall(USES_OF_EACH, use -> {
            for (Calculator calc : calculators) {
                try {
                    calc.evaluate(use.text(), use.variables());
                } catch (CalculatorException e) {
                    codes.add(e.code());
                    boolean isListed = catalogue.contains(e.code()) && !e.code().contains("custom");
                    if (!isListed || ENGLISH.matcher(withoutGivenTexts(e)).find() || hasOpenArgument(e)) {
                        untranslated.putIfAbsent(e.code() + ": " + e.reason(), use.toString());
                    }
                }
            }
        });
        assertThat(untranslated).isEmpty();
        assertThat(codes).as("The calls reach the functions' bodies.").hasSizeGreaterThan(60);
    }

    private static String withoutGivenTexts(CalculatorException failure) {
        return failure.code().equals("raised") ? "" : failure.reason().replaceAll("„[^“]*“|「[^」]*」", "…");
    }

    private static boolean hasOpenArgument(CalculatorException failure) {
        return withoutGivenTexts(failure).matches("(?s).*\\{[a-z]+[,}].*");
    }

    private static ResourceBundle englishCatalogue() throws IOException {
        try (var in = Message.class.getResourceAsStream("messages.properties")) {
            return new PropertyResourceBundle(in);
        }
    }
}
