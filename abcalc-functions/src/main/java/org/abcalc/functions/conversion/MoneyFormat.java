package org.abcalc.functions.conversion;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.text.Format;
import java.util.Locale;
import java.util.stream.IntStream;
import org.abcalc.Call;
import org.abcalc.Settings;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.FirstUses;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.number.NumberFacts;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Arguments;
import org.abcalc.functions.support.BoundedCache;
import org.abcalc.functions.support.Values;

/** The body of FormatCurrency. */
final class MoneyFormat {
    // ICU takes time with the square of the digits.
    private static final int MOST_DIGITS = 1000;
    private static final int STEPS_PER_AMOUNT = 6000;
    private static final int USUAL_PLACES = 2;
    private static final BoundedCache<Locale, DecimalFormat> PROTOTYPES = new BoundedCache<>(FirstUses.REMEMBERED);

    private MoneyFormat() {}

    static String format(Call call) {
        call.charge(STEPS_PER_AMOUNT);
        Locale locale = LocaleArgument.MONEY.locale(call, 2);
        Currency currency = call.has(1) ? named(call) : ownCurrency(call);
        int places = places(currency);
        Num amount = Arithmetic.of(call)
                .round(Arguments.number(call, 0), places, call.settings().rounding());
        long bits = amount.plainBits();
        if (bits > Costs.bitsOf(MOST_DIGITS)) {
            throw Complaints.invalid(
                    call, 0, Message.of("money.too-many-digits").with("limit", MOST_DIGITS));
        }
        call.charge(bits * (10 + bits / 50));

        // As a Format, whose clone() older releases of ICU have too.
        Format prototype = PROTOTYPES.get(locale, MoneyFormat::load);
        DecimalFormat format = (DecimalFormat) prototype.clone();
        format.setCurrency(currency);
        if (!call.has(2)) {
            useOwnSeparators(format, call.settings());
        }
        format.setMinimumFractionDigits(places);
        format.setMaximumFractionDigits(places);
        return format.format(amount.asBigDecimal());
    }

    /** The JDK has the places of ISO 4217. ICU has those in everyday use, which change between its versions. */
    private static int places(Currency currency) {
        try {
            int places =
                    java.util.Currency.getInstance(currency.getCurrencyCode()).getDefaultFractionDigits();
            // Gold and its like have no minor unit.
            return places < 0 ? USUAL_PLACES : places;
        } catch (IllegalArgumentException unknownToTheJdk) {
            return currency.getDefaultFractionDigits();
        }
    }

    private static DecimalFormat load(Locale locale) {
        ULocale data = IcuLocales.of(locale);
        // A numbering system without ten digits, such as Roman numerals, has no format for money.
        DecimalFormat format = NumberFormat.getCurrencyInstance(data) instanceof DecimalFormat own
                ? own
                : (DecimalFormat) NumberFormat.getCurrencyInstance(data.setKeywordValue("numbers", "latn"));
        // Another version of ICU may have other separators, which ToNumber would then misread.
        NumberFacts facts = NumberFacts.of(locale);
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        if (!facts.money()
                .equals("" + symbols.getMonetaryDecimalSeparator() + symbols.getMonetaryGroupingSeparator())) {
            symbols.setMonetaryDecimalSeparator(facts.money().charAt(0));
            symbols.setMonetaryGroupingSeparator(facts.money().charAt(1));
            int zero = facts.zeros().codePointAt(0);
            symbols.setDigitStrings(IntStream.range(zero, zero + 10)
                    .mapToObj(Character::toString)
                    .toArray(String[]::new));
            format.setDecimalFormatSymbols(symbols);
        }
        return format;
    }

    private static Currency named(Call call) {
        String given = call.asString(1);
        String code = given.length() == 3 ? given.toUpperCase(Locale.ROOT) : "";
        if (code.length() != 3 || !Currency.isAvailable(code, null, null)) {
            throw Complaints.invalid(
                    call, 1, Message.of("money.unknown-currency").with("text", Values.shortened(given)));
        }
        return Currency.getInstance(code);
    }

    private static Currency ownCurrency(Call call) {
        Settings settings = call.settings();
        if (settings.currency().isPresent()) {
            return Currency.getInstance(settings.currency().get().getCurrencyCode());
        }
        ULocale locale = ULocale.forLocale(settings.locale());
        Currency currency = Currency.getInstance(locale);
        if (currency == null && !locale.getLanguage().isEmpty()) {
            currency = Currency.getInstance(ULocale.addLikelySubtags(locale));
        }
        if (currency == null || currency.getCurrencyCode().equals("XXX")) {
            throw Complaints.invalid(call, 1, Message.of("money.no-currency"));
        }
        return currency;
    }

    private static void useOwnSeparators(DecimalFormat format, Settings settings) {
        if (settings.decimalSeparator().isEmpty()
                && settings.groupSeparator().isEmpty()
                && settings.secondDecimalSeparator().isEmpty()) {
            return;
        }
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        char decimal = settings.decimalSeparator().orElse(symbols.getMonetaryDecimalSeparator());
        char group = settings.groupSeparator().orElse(symbols.getMonetaryGroupingSeparator());
        symbols.setMonetaryDecimalSeparator(decimal);
        symbols.setMonetaryGroupingSeparator(group);
        format.setDecimalFormatSymbols(symbols);
        format.setGroupingUsed(
                group != decimal && group != settings.secondDecimalSeparator().orElse(decimal));
    }
}
