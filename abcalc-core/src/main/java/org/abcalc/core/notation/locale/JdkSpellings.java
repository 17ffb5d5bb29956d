package org.abcalc.core.notation.locale;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What the JDK prints in a locale and ICU does not. People paste it, so it is read. It is copied from JDK 17 and 25 into
 * tables, since a text must mean the same on every JDK. An entry is a kind, {@code =} and a spelling.
 */
public final class JdkSpellings {
    // Each table loads when it is first needed.
    private static final class Numbers {
        static final LocaleTable TABLE = load("jdk-numbers.properties");

        private Numbers() {}
    }

    private static final class Dates {
        static final LocaleTable TABLE = load("jdk-dates.properties");

        private Dates() {}
    }

    private final List<String> entries;

    private JdkSpellings(LocaleTable table, Locale locale) {
        this.entries = Objects.requireNonNullElse(table.find(locale.stripExtensions()), List.of());
    }

    static LocaleTable load(String name) {
        return LocaleTable.load(name, "nu", "latn", List.of());
    }

    /** Returns the kinds "separators", for a decimal and a group separator, and each currency's code, for its symbol. */
    public static JdkSpellings ofNumbers(Locale locale) {
        return new JdkSpellings(Numbers.TABLE, locale);
    }

    /** Returns the kinds "month1" to "month12", "day1" to "day7", "am", "pm", and the patterns "date", "time", "both". */
    public static JdkSpellings ofDates(Locale locale) {
        return new JdkSpellings(Dates.TABLE, locale);
    }

    /** Returns the spellings of one kind. */
    public List<String> of(String kind) {
        return entries.stream()
                .filter(entry -> entry.startsWith(kind + "="))
                .map(entry -> entry.substring(kind.length() + 1))
                .toList();
    }
}
