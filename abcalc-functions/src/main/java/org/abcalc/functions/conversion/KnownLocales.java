package org.abcalc.functions.conversion;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tags that a formula may name. ICU never sees any other, since it would fall back to the JVM's default locale and
 * keep the tag in its caches for good.
 */
final class KnownLocales {
    private static final int LONGEST = 30;
    private static final Map<String, Locale> BY_TAG = load();

    private KnownLocales() {}

    /** Returns the locale of a tag in any letter case, with {@code -} or {@code _}, or null. */
    static @Nullable Locale find(String tag) {
        return tag.length() > LONGEST ? null : BY_TAG.get(key(tag));
    }

    private static String key(String tag) {
        return tag.replace('_', '-').toLowerCase(Locale.ROOT);
    }

    private static Map<String, Locale> load() {
        Map<String, Locale> known = new HashMap<>(Map.of("und", Locale.ROOT, "root", Locale.ROOT));
        for (ULocale available : ULocale.getAvailableLocales()) {
            // ICU lists zh-Hans-CN and no, where people write zh-CN and no-NO.
            ULocale full = ULocale.addLikelySubtags(available);
            String usual = full.getLanguage() + "-" + full.getCountry();
            for (String tag : new String[] {available.toLanguageTag(), full.toLanguageTag(), usual}) {
                known.putIfAbsent(key(tag), Locale.forLanguageTag(tag));
            }
        }
        return known;
    }
}
