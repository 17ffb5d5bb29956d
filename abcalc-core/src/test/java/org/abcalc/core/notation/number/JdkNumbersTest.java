package org.abcalc.core.notation.number;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.JdkTable;
import org.junit.jupiter.api.Test;

class JdkNumbersTest {
    @Test
    void theTableHasWhatThisJdkPrints() throws IOException {
        JdkTable.check("jdk-numbers.properties", JdkNumbersTest::beyondIcu);
    }

    private static Collection<String> beyondIcu(Locale locale) {
        Set<String> entries = new TreeSet<>();
        DecimalFormatSymbols jdk = DecimalFormatSymbols.getInstance(locale);
        String separators = "" + jdk.getDecimalSeparator() + jdk.getGroupingSeparator();
        if (jdk.getGroupingSeparator() != ','
                && !separators.equals(NumberFacts.of(locale).own())) {
            entries.add("separators=" + separators);
        }
        ULocale icuLocale = IcuLocales.of(locale);
        for (java.util.Currency currency : java.util.Currency.getAvailableCurrencies()) {
            String code = currency.getCurrencyCode();
            String symbol = currency.getSymbol(locale);
            Currency icu = Currency.getInstance(code);
            if (!symbol.equals(code)
                    && !symbol.equals(icu.getName(icuLocale, Currency.SYMBOL_NAME, null))
                    && !symbol.equals(icu.getName(icuLocale, Currency.NARROW_SYMBOL_NAME, null))) {
                entries.add(code + "=" + symbol);
            }
        }
        return entries;
    }
}
