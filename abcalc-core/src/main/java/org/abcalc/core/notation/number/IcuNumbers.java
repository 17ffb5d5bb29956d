package org.abcalc.core.notation.number;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.LocaleCache;
import org.abcalc.core.notation.number.Separators.Grouping;

/** Takes number symbols and currency signs from ICU. */
final class IcuNumbers {
    private static final int ARABIC_ZERO = 0x660;
    private static final int PERSIAN_ZERO = 0x6F0;

    /** A locale with the code of the host's currency, or an empty code for its own. */
    private record Money(Locale locale, String code) {}

    private static final LocaleCache<Locale, NumberSymbols> SYMBOLS = new LocaleCache<>(1024, IcuNumbers::loadSymbols);
    private static final LocaleCache<Money, CurrencySigns> SIGNS = new LocaleCache<>(1024, IcuNumbers::loadSigns);

    private IcuNumbers() {}

    static NumberSymbols symbols(Locale locale) {
        return SYMBOLS.get(IcuLocales.essential(locale));
    }

    static CurrencySigns signs(Locale locale, String code) {
        return SIGNS.get(new Money(IcuLocales.essential(locale), code));
    }

    private static NumberSymbols loadSymbols(Locale javaLocale) {
        ULocale locale = IcuLocales.of(javaLocale);
        if (zero(locale) == '0') {
            // Also replaces systems that have no ten digits in a row, such as Roman numerals.
            locale = locale.setKeywordValue("numbers", "latn");
        }
        DecimalFormat numbers = (DecimalFormat) NumberFormat.getInstance(locale);
        DecimalFormat percents = (DecimalFormat) NumberFormat.getPercentInstance(locale);
        DecimalFormat sums = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
        List<Grouping> groupings = List.copyOf(
                new LinkedHashSet<>(List.of(sizes(numbers), sizes(sums), sizes(percents), Grouping.THREES)));

        DecimalFormatSymbols own = numbers.getDecimalFormatSymbols();
        Separators separators = separators(own.getDecimalSeparator(), own.getGroupingSeparator(), groupings);
        DecimalFormatSymbols latin = DecimalFormatSymbols.getInstance(locale.setKeywordValue("numbers", "latn"));
        if (latin.getDecimalSeparator() == '.') {
            // Not a decimal comma, though: beside another decimal separator, Max(1,5) has two arguments.
            separators = merge(separators, separators('.', latin.getGroupingSeparator(), groupings));
        }
        DecimalFormatSymbols monetary = sums.getDecimalFormatSymbols();
        Separators money =
                separators(monetary.getMonetaryDecimalSeparator(), monetary.getMonetaryGroupingSeparator(), groupings);
        return new NumberSymbols(
                withJdkGroups(merge(separators, money), javaLocale),
                contradict(separators, money) ? money : null,
                zeros(locale),
                numbers.getNegativePrefix(),
                percents.getPositivePrefix() + "#" + percents.getPositiveSuffix(),
                percents.getNegativePrefix() + "#" + percents.getNegativeSuffix(),
                sums.getNegativeSuffix().endsWith("-"));
    }

    /** People paste what older locale data prints. Not a comma, though: that would change how arguments are split. */
    private static Separators withJdkGroups(Separators known, Locale locale) {
        java.text.DecimalFormatSymbols jdk = java.text.DecimalFormatSymbols.getInstance(locale);
        char group = jdk.getGroupingSeparator();
        return group == ',' || !known.isDecimal(jdk.getDecimalSeparator())
                ? known
                : merge(known, separators(jdk.getDecimalSeparator(), group, known.groupings()));
    }

    private static Separators separators(char decimal, char group, List<Grouping> groupings) {
        return new Separators(String.valueOf(decimal), String.valueOf(group), groupings);
    }

    private static Grouping sizes(DecimalFormat format) {
        int last = format.getGroupingSize();
        int others = format.getSecondaryGroupingSize();
        return last <= 0 ? Grouping.THREES : new Grouping(last, others > 0 ? others : last);
    }

    private static boolean contradict(Separators known, Separators extra) {
        return known.isGroup(extra.decimals().charAt(0))
                || known.isDecimal(extra.groups().charAt(0));
    }

    private static Separators merge(Separators known, Separators extra) {
        if (contradict(known, extra)) {
            return known;
        }
        return new Separators(
                known.decimals() + (known.isDecimal(extra.decimals().charAt(0)) ? "" : extra.decimals()),
                known.groups() + (known.isGroup(extra.groups().charAt(0)) ? "" : extra.groups()),
                known.groupings());
    }

    private static String zeros(ULocale locale) {
        Set<Integer> zeros = new LinkedHashSet<>();
        zeros.add(zero(locale));
        zeros.add(zero(locale.setKeywordValue("numbers", "native")));
        if (zeros.contains(ARABIC_ZERO) || zeros.contains(PERSIAN_ZERO)) {
            // Seven of the ten look the same, and keyboards mix them.
            zeros.addAll(List.of(ARABIC_ZERO, PERSIAN_ZERO));
        }
        StringBuilder joined = new StringBuilder();
        zeros.forEach(joined::appendCodePoint);
        return joined.toString();
    }

    private static int zero(ULocale locale) {
        int zero = DecimalFormatSymbols.getInstance(locale).getDigitStrings()[0].codePointAt(0);
        return Character.isDigit(zero) ? zero : '0';
    }

    private static CurrencySigns loadSigns(Money money) {
        ULocale locale = IcuLocales.of(money.locale());
        ULocale named = ULocale.forLocale(money.locale());
        List<String> signs = new ArrayList<>();
        Currency currency = money.code().isEmpty() ? Currency.getInstance(named) : Currency.getInstance(money.code());
        if (currency == null && !locale.equals(ULocale.ROOT)) {
            // A language alone: ICU prints a placeholder, and people the currency of its main country.
            signs.addAll(List.of("XXX", Currency.getInstance("XXX").getName(locale, Currency.SYMBOL_NAME, null)));
            currency = Currency.getInstance(ULocale.addLikelySubtags(named));
        }
        if (currency != null) {
            signs.add(currency.getCurrencyCode());
            signs.add(currency.getName(locale, Currency.SYMBOL_NAME, null));
            signs.add(currency.getName(locale, Currency.NARROW_SYMBOL_NAME, null));
            signs.add(jdkSymbol(currency.getCurrencyCode(), money.locale()));
        }
        return new CurrencySigns(signs);
    }

    /** The JDK has an older edition of the locale data, and people paste what it prints. */
    private static String jdkSymbol(String code, Locale locale) {
        try {
            return java.util.Currency.getInstance(code).getSymbol(locale);
        } catch (IllegalArgumentException newerThanTheJdk) {
            return code;
        }
    }
}
