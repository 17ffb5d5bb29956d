package org.abcalc.core.notation.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.abcalc.core.notation.locale.GeneratedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateFactsTest {
    private static final List<String> REGIONS_WITH_ANOTHER_CALENDAR = List.of("AF", "IR", "TH");

    @Test
    void showsWhereANewerIcuDiffers() throws IOException {
        GeneratedTable.check("dates.properties", DateFacts.TABLE, DateFacts::askIcu, REGIONS_WITH_ANOTHER_CALENDAR);
    }

    /** ICU4J 74.2 has another order for en-IT, and another calendar for ar-SA. */
    @ParameterizedTest
    @CsvSource({
        "en-IT, 3/4/2021, 2021-04-03",
        "en-IT-u-ca-gregory, 3/4/21, 2021-04-03",
        "ar-SA, 3/4/1445, 1445-04-03",
        "en-TH, 3/4/2564, 2021-03-04",
        "th-u-ca-gregory, 3/4/2564, 2564-04-03",
        "de-u-ca-buddhist, 3/4/2564, 2021-04-03",
        "th-US, 3/4/2564, 2564-04-03",
        "zh-HK, 3/4/2021, 2021-04-03"
    })
    void aDateHasOneValueWithEveryIcu(String tag, String text, LocalDate date) {
        Calculator calc =
                Calculator.builder().locale(Locale.forLanguageTag(tag)).build();
        Value value = calc.evaluate("#" + text + "#");
        assertThat(value.asLocalDate()).isEqualTo(date);
        assertThat(calc.evaluate(calc.format(value))).isEqualTo(value);
    }
}
