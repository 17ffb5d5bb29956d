package org.abcalc.core.notation.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.Locale;
import org.abcalc.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionSuffixTest {
    private final Calculator calc = Calculator.builder().locale(Locale.US).build();

    @ParameterizedTest
    @CsvSource({
        "2023-06-14T14:55+02:00[Europe/Berlin], 2023-06-14T14:55+02:00[Europe/Berlin]",
        "2023-06-14 14:55 [europe/berlin], 2023-06-14T14:55+02:00[Europe/Berlin]",
        "2023-06-14T12:55Z[!Europe/Berlin], 2023-06-14T14:55+02:00[Europe/Berlin]",
        "2023-10-29T02:30+01:00[Europe/Berlin], 2023-10-29T02:30+01:00[Europe/Berlin]",
        "2023-06-14T14:55:01.5-04:00[America/Port-au-Prince], 2023-06-14T14:55:01.5-04:00[America/Port-au-Prince]",
        "2023-06-14T14:55Z[UTC], 2023-06-14T14:55Z[UTC]",
        "2023-06-14T14:55+02:00[GMT+02:00], 2023-06-14T14:55+02:00[GMT+02:00]",
        "2023-06-14T14:55+09:00[Japan], 2023-06-14T14:55+09:00[Japan]",
        "2023-06-14 14:55[UTC+2], 2023-06-14T14:55+02:00",
        "2023-06-14 14:55+02:00[UTC], 2023-06-14T14:55+02:00",
        "2023-06-14 14:55+02:00[GMT], 2023-06-14T14:55+02:00"
    })
    void keepsTheZone(String text, ZonedDateTime expected) {
        // The assertion for dates would compare only the moments.
        assertThat(calc.evaluate("#" + text + "#").toJava()).hasToString(expected.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "2023-06-14T14:55+01:00[Europe/Berlin], has the offset +02:00",
        "2023-06-14T14:55+02:00[Europe/Bonn], no time zone",
        "2023-03-26T02:30[Europe/Berlin], skip that time",
        "2023-10-29T02:30[Europe/Berlin], 02:30:00+01:00[Europe/Berlin]",
        "9999-12-31T23:30Z[Europe/Berlin], years run"
    })
    void refusesWhatIsNoSingleMoment(String text, String cause) {
        assertThatThrownBy(() -> calc.evaluate("#" + text + "#")).hasMessageContaining(cause);
    }

    @Test
    void theRegionsClockChangeCountsAlsoAfterTranslating() {
        String formula = "#2023-06-14T14:55:00+02:00[Europe/Berlin]# + #P6M#";
        assertThat(calc.evaluate(formula)).hasToString("#2023-12-14T14:55:00+01:00#");
        String german = calc.translate(formula, Locale.GERMANY);
        assertThat(german).isEqualTo("#2023-06-14T14:55:00+02:00[Europe/Berlin]# + #6 Monate#");
    }
}
