package org.abcalc.core.notation.locale;

import com.ibm.icu.util.ULocale;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Chooses the ICU locale whose data stands for a Java locale. */
public final class IcuLocales {
    private static final Set<String> LANGUAGES = languages();
    /** Calendar, currency, hour cycle, digits, region override and variant. */
    private static final List<String> KEYWORDS = List.of("ca", "cu", "hc", "nu", "rg", "va");

    private IcuLocales() {}

    /**
     * Returns the ICU locale to take data from. For a language that it does not know, or knows only in another
     * script, ICU would use the JVM's default locale; this gives the root locale or the language's usual script.
     */
    public static ULocale of(Locale locale) {
        ULocale converted = ULocale.forLocale(essential(locale));
        String language = converted.getLanguage();
        if (!LANGUAGES.contains(language)) {
            return ULocale.ROOT;
        }
        String script = ULocale.addLikelySubtags(converted).getScript();
        String usual = ULocale.addLikelySubtags(new ULocale(language)).getScript();
        if (script.equals(usual) || LANGUAGES.contains(language + "_" + script)) {
            return converted;
        }
        return new ULocale.Builder().setLocale(converted).setScript(usual).build();
    }

    /** A locale without what does not affect the notation, since a tag of any length could fill the caches. */
    public static Locale essential(Locale locale) {
        if (!locale.hasExtensions()
                && locale.getVariant().isEmpty()
                && isCode(locale.getLanguage())
                && isCode(locale.getCountry())) {
            return locale;
        }
        Locale base = Locale.forLanguageTag(locale.stripExtensions().toLanguageTag());
        Locale.Builder kept = new Locale.Builder()
                .setLanguage(base.getLanguage())
                .setScript(base.getScript())
                .setRegion(base.getCountry());
        for (String key : KEYWORDS) {
            String type = locale.getUnicodeLocaleType(key);
            if (type != null && type.matches(key.equals("cu") ? "[a-z]{3}" : ".{3,24}")) {
                kept.setUnicodeLocaleKeyword(key, type);
            }
        }
        return kept.build();
    }

    /** The constructors of Locale accept any text. */
    private static boolean isCode(String part) {
        return part.length() <= 3 && part.chars().allMatch(c -> c < 0x80 && Character.isLetterOrDigit(c));
    }

    private static Set<String> languages() {
        // Former codes, which ICU serves but does not list.
        Set<String> languages = new HashSet<>(List.of("in", "iw", "mo", "sh", "tl"));
        for (ULocale available : ULocale.getAvailableLocales()) {
            languages.add(available.getLanguage());
            languages.add(available.getLanguage() + "_" + available.getScript());
        }
        return languages;
    }
}
