package org.abcalc.functions.conversion;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.Optional;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.FirstUses;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Arguments;
import org.abcalc.functions.support.BoundedCache;

/** The body of SpellOut. */
final class NumberWords {
    private static final int STEPS_PER_NUMBER = 300;
    private static final int STEPS_PER_BIT = 100;
    private static final String SOFT_HYPHEN = Character.toString(0xAD);
    private static final BoundedCache<Locale, Optional<RuleBasedNumberFormat>> RULES =
            new BoundedCache<>(FirstUses.REMEMBERED);

    private NumberWords() {}

    static String spell(Call call) {
        Locale locale = LocaleArgument.WORDS.locale(call, 1);
        Num n = Arguments.number(call, 0);
        if (Arithmetic.of(call).compare(n.abs(), Num.of(Digits.tenTo(Digits.IN_LONG))) >= 0) {
            throw Complaints.invalid(
                    call, 0, Message.of("argument.too-many-digits").with("limit", Digits.IN_LONG));
        }
        long whole = n.asLong();
        call.charge(STEPS_PER_NUMBER + (long) STEPS_PER_BIT * (Long.SIZE - Long.numberOfLeadingZeros(Math.abs(whole))));
        RuleBasedNumberFormat rules = RULES.get(locale, NumberWords::load)
                .orElseThrow(() -> Complaints.invalid(
                        call, 1, Message.of("numeral.no-words").with("locale", locale.toLanguageTag())));
        String words;
        synchronized (rules) {
            words = rules.format(whole);
        }
        // Beyond a language's largest word, ICU writes digits.
        if (words.codePoints().anyMatch(Character::isDigit)) {
            throw Complaints.invalid(
                    call, 0, Message.of("numeral.beyond-words").with("locale", locale.toLanguageTag()));
        }
        return words.replace(SOFT_HYPHEN, "");
    }

    // For a language without rules, ICU would take those of another, and even of the JVM's default locale.
    private static Optional<RuleBasedNumberFormat> load(Locale locale) {
        ULocale wanted = locale.getLanguage().isEmpty() ? ULocale.ENGLISH : IcuLocales.of(locale);
        RuleBasedNumberFormat rules = new RuleBasedNumberFormat(wanted, RuleBasedNumberFormat.SPELLOUT);
        String language = rules.getLocale(ULocale.VALID_LOCALE).getLanguage();
        return !language.isEmpty() && language.equals(wanted.getLanguage()) ? Optional.of(rules) : Optional.empty();
    }
}
