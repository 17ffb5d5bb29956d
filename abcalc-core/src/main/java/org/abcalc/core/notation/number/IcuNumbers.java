package org.abcalc.core.notation.number;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.JdkSpellings;
import org.abcalc.core.notation.locale.LocaleCache;
import org.abcalc.core.notation.number.Separators.Grouping;

/** Makes number symbols of the {@link NumberFacts}, and takes currency signs from ICU. */
final class IcuNumbers {
    private static final int ARABIC_ZERO = 0x660;
    private static final int PERSIAN_ZERO = 0x6F0;
    private static final String ARABIC_SEPARATORS = "\u066B\u066C";

    /** What people write, although the locale data does not have it. */
    private static final Map<String, List<String>> CUSTOMARY_SIGNS =
            Map.of("INR", List.of("Rs"), "CHF", List.of("Fr", "SFr"));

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

    private static NumberSymbols loadSymbols(Locale locale) {
        NumberFacts facts = NumberFacts.of(locale);
        List<Grouping> groupings = Stream.of(facts.groupings().split(" ", -1))
                .map(sizes -> new Grouping(sizes.charAt(0) - '0', sizes.charAt(1) - '0'))
                .toList();
        Separators separators = separators(facts.own(), groupings);
        if (facts.latin().startsWith(".")) {
            // Not a decimal comma, though: beside another decimal separator, Max(1,5) has two arguments.
            separators = merge(separators, separators(facts.latin(), groupings));
        }
        String zeros = zeros(facts);
        if (zeros.indexOf(ARABIC_ZERO) >= 0) {
            separators = merge(separators, separators(ARABIC_SEPARATORS, groupings));
        }
        Separators money = separators(facts.money(), groupings);
        return new NumberSymbols(
                withJdkGroups(merge(separators, money), locale),
                contradict(separators, money) ? money : null,
                zeros,
                facts.minus(),
                facts.percent(),
                facts.negativePercent(),
                facts.minusAfterMoney());
    }

    /** People paste what older locale data prints. Not a comma, though: that would change how arguments are split. */
    private static Separators withJdkGroups(Separators known, Locale locale) {
        Separators all = known;
        for (String pair : JdkSpellings.ofNumbers(locale).of("separators")) {
            all = known.isDecimal(pair.charAt(0)) ? merge(all, separators(pair, known.groupings())) : all;
        }
        return all;
    }

    private static Separators separators(String decimalAndGroup, List<Grouping> groupings) {
        return new Separators(decimalAndGroup.substring(0, 1), decimalAndGroup.substring(1), groupings);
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

    private static String zeros(NumberFacts facts) {
        Set<Integer> zeros = new LinkedHashSet<>();
        facts.zeros().codePoints().forEach(zeros::add);
        if (zeros.contains(ARABIC_ZERO) || zeros.contains(PERSIAN_ZERO)) {
            // Seven of the ten look the same, and keyboards mix them.
            zeros.addAll(List.of(ARABIC_ZERO, PERSIAN_ZERO));
        }
        StringBuilder joined = new StringBuilder();
        zeros.forEach(joined::appendCodePoint);
        return joined.toString();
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
            signs.addAll(JdkSpellings.ofNumbers(money.locale()).of(currency.getCurrencyCode()));
        }
        return new CurrencySigns(
                signs,
                currency == null ? List.of() : CUSTOMARY_SIGNS.getOrDefault(currency.getCurrencyCode(), List.of()));
    }
}
