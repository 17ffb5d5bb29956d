package org.abcalc.core.notation.locale;

import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Locale data that decides what a text means. It is copied from one version of ICU, since a host may bring another, and
 * a stored formula must keep its value. A locale has a row only if it differs from the locale that it falls back to.
 */
public final class LocaleTable {
    /** A private code that stands for every region without a row: Thai has another calendar outside Thailand. */
    static final String OTHER_REGION = "QM";

    private final Map<String, List<String>> rows;
    private final String key;
    private final String type;
    private final List<String> uncovered;

    LocaleTable(Map<String, List<String>> rows, String key, String type, List<String> uncovered) {
        this.rows = rows;
        this.key = key;
        this.type = type;
        this.uncovered = uncovered;
    }

    /**
     * Loads a table from the resources of this package.
     *
     * @param key the keyword of a locale, such as {@code nu}, for one type of which there are rows too
     * @param type that type, such as {@code latn}
     * @param uncovered the other keywords that change this data
     */
    public static LocaleTable load(String name, String key, String type, List<String> uncovered) {
        Properties lines = new Properties();
        try (InputStream in = LocaleTable.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The resource " + name + " is missing from abcalc-core.");
            }
            lines.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, List<String>> rows = new HashMap<>();
        for (String tags : lines.stringPropertyNames()) {
            List<String> row = List.of(lines.getProperty(tags).split("\\|", -1));
            for (String tag : tags.split(",", -1)) {
                rows.put(tag, row);
            }
        }
        return new LocaleTable(rows, key, type, uncovered);
    }

    /** Returns the row of a locale, or null if one of its keywords asks for data that only ICU has. */
    public @Nullable List<String> find(Locale locale) {
        Locale essential = IcuLocales.essential(locale);
        String chosen = essential.getUnicodeLocaleType(key);
        if ((chosen != null && !chosen.equals(type))
                || uncovered.stream().anyMatch(essential.getUnicodeLocaleKeys()::contains)) {
            return null;
        }
        // This turns codes such as "deu" into the usual ones.
        ULocale named = ULocale.forLocale(essential);
        String language = named.getLanguage();
        String script = language + "-" + named.getScript();
        String region = "-" + named.getCountry();
        String anywhere = named.getCountry().isEmpty() ? language : language + "-" + OTHER_REGION;
        for (String tag : List.of(script + region, script, language + region, anywhere, language, "und")) {
            List<String> row = rows.getOrDefault(chosen == null ? tag : tag + extension(), rows.get(tag));
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** The end of a tag that has the keyword. */
    String extension() {
        return "-u-" + key + "-" + type;
    }

    /** The same kind of table with other rows. */
    LocaleTable with(Map<String, List<String>> others) {
        return new LocaleTable(others, key, type, uncovered);
    }
}
