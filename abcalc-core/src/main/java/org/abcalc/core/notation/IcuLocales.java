package org.abcalc.core.notation;

import com.ibm.icu.util.ULocale;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Chooses the ICU locale whose data stands for a Java locale. */
public final class IcuLocales {
    private static final Set<String> LANGUAGES = languages();

    private IcuLocales() {}

    /**
     * Returns the ICU locale to take data from. For a language that it does not know, ICU would use the JVM's
     * default locale; this gives the root locale instead.
     */
    public static ULocale of(Locale locale) {
        ULocale converted = ULocale.forLocale(locale);
        return LANGUAGES.contains(converted.getLanguage()) ? converted : ULocale.ROOT;
    }

    private static Set<String> languages() {
        // Former codes, which ICU serves but does not list.
        Set<String> languages = new HashSet<>(List.of("in", "iw", "mo", "sh", "tl"));
        for (ULocale available : ULocale.getAvailableLocales()) {
            languages.add(available.getLanguage());
        }
        return languages;
    }
}
