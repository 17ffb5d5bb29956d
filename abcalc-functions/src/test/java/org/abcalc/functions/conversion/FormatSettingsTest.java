package org.abcalc.functions.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.junit.jupiter.api.Test;

class FormatSettingsTest {
    @Test
    void theCalculatorsOwnNotationHoldsUnlessALocaleIsNamed() {
        Calculator calc = Calculator.builder()
                .locale(Locale.US)
                .groupSeparator('\'')
                .currency(Currency.getInstance("GBP"))
                .rounding(RoundingMode.HALF_EVEN)
                .build();
        assertThat(calc.evaluate("(FormatCurrency(1234.125); FormatNumber(1234.125; 2); FormatNumber(1234; 0; \"en\"))")
                        .toJava())
                .isEqualTo(List.of("£1'234.12", "1'234.12", "1,234"));
    }

    /** ICU4J 74.2 has other separators, digits, orders or calendars for these. */
    @Test
    void whatIsFormattedReadsBackWithEveryIcu() {
        for (String tag : List.of("en-ZA", "en-IT", "en-CZ", "ar", "ar-SA", "ba-RU")) {
            Calculator calc =
                    Calculator.builder().locale(Locale.forLanguageTag(tag)).build();
            assertThat(calc.evaluate("(ToNumber(FormatCurrency(1234)); ToDate(FormatDate(#2021-03-04#; \"short\")))"))
                    .as(tag)
                    .hasToString("(1234; #2021-03-04#)");
        }
    }

    @Test
    void threadsShareNoFormatter() {
        Expression format =
                Calculator.builder().locale(Locale.US).build().compile("FormatDate(d; \"yyyy-MM-dd EEEE\")", "d");
        IntStream.range(0, 2000).parallel().forEach(i -> {
            LocalDate day = LocalDate.of(1, 1, 1).plusDays(i * 1801L);
            DayOfWeek weekday = day.getDayOfWeek();
            assertThat(format.apply(day).asString())
                    .isEqualTo(day + " " + weekday.getDisplayName(TextStyle.FULL, Locale.US));
        });
    }

    @Test
    void loadingLocalesIsCharged() {
        Calculator calc =
                Calculator.builder().locale(Locale.US).maxSteps(100_000).build();
        assertThatThrownBy(() -> calc.evaluate("FormatDate(#2024-01-01#; \"long\"; tag)", Map.of("tag", "gv-IM")))
                .isInstanceOfSatisfying(
                        CalculatorException.class, e -> assertThat(e.kind()).isEqualTo(CalculatorException.Kind.LIMIT));
    }

    @Test
    void aFewLocalesNeedNoHighLimit() {
        Calculator calc =
                Calculator.builder().locale(Locale.US).maxSteps(1_000_000).build();
        assertThat(calc.evaluate(
                                "Map(tags; tag => FormatNumber(1234.5; 2; tag))",
                                Map.of("tags", List.of("de", "en", "nl")))
                        .toJava())
                .isEqualTo(List.of("1.234,50", "1,234.50", "1.234,50"));
    }
}
