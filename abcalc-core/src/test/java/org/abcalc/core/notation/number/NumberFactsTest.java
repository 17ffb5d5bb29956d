package org.abcalc.core.notation.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.core.notation.locale.GeneratedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFactsTest {
    @Test
    void showsWhereANewerIcuDiffers() throws IOException {
        GeneratedTable.check("numbers.properties", NumberFacts.TABLE, NumberFacts::askIcu, List.of());
    }

    /** ICU4J 74.2 has other separators for the first ones. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-ZA           | 1,234   | 1.234
            en-ZA-u-hc-h23  | 1,234   | 1.234
            en-ZA-u-nu-latn | 1,234   | 1.234
            en-IT           | 1.234   | 1234
            de-US           | 1.234   | 1234
            deu             | 1.234   | 1234
            ar-LB-u-nu-latn | 1.234   | 1234
            de-u-nu-arab    | ١٫٥     | 1.5
            xx-DE           | 1.234   | 1.234
            """)
    void aNumberHasOneValueWithEveryIcu(String tag, String text, String value) {
        Calculator calc =
                Calculator.builder().locale(Locale.forLanguageTag(tag)).build();
        assertThat(calc.evaluate(text)).hasToString(value);
    }
}
