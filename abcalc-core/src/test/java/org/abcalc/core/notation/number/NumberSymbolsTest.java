package org.abcalc.core.notation.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class NumberSymbolsTest {
    @Test
    void builtInSymbolsAreIcus() {
        for (Locale locale : new Locale[] {Locale.US, Locale.ENGLISH, Locale.ROOT}) {
            assertThat(NumberSymbols.of(locale)).isEqualTo(IcuNumbers.symbols(locale));
            assertThat(CurrencySigns.of(locale, "").spellings())
                    .isEqualTo(IcuNumbers.signs(locale, "").spellings());
        }
    }
}
