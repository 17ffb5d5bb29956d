package org.abcalc.core.notation.locale;

import com.ibm.icu.text.PluralRules;
import java.util.Locale;

/** Which plural form a count takes in a language. Only a language other than English loads ICU. */
public final class PluralForms {
    private PluralForms() {}

    /** Returns the form's name as CLDR gives it, such as "one", "few" or "other". */
    public static String of(long count, Locale language) {
        if (!language.getLanguage().equals("en")) {
            try {
                return Icu.form(count, language);
            } catch (LinkageError withoutIcu) {
                // A host may leave ICU out. A message with the English rule is then better than none.
            }
        }
        return count == 1 ? "one" : "other";
    }

    private static final class Icu {
        static String form(long count, Locale language) {
            return PluralRules.forLocale(language).select((double) count);
        }
    }
}
