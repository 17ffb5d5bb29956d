package org.abcalc.core.notation.date;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.LocaleTable;

/**
 * What the locale data says about dates in digits, the same with every version of ICU: the calendar, and the order of
 * day, month and year. A date that names its month needs no such care.
 */
public final class DateFacts {
    static final LocaleTable TABLE = LocaleTable.load("dates.properties", "ca", "gregory", List.of("rg", "va"));
    static final List<Integer> STYLES = List.of(DateFormat.SHORT, DateFormat.MEDIUM, DateFormat.LONG, DateFormat.FULL);

    private static final String GREGORIAN = "gregorian";

    /** The calendar, and then the pattern of each style. A long pattern that names the month is left empty. */
    private final List<String> row;

    private final ULocale locale;

    private DateFacts(Locale javaLocale) {
        List<String> kept = TABLE.find(javaLocale);
        row = kept == null ? askIcu(javaLocale) : kept;
        locale = IcuLocales.of(javaLocale).setKeywordValue("calendar", row.get(0));
    }

    /** Returns the facts of a locale. */
    public static DateFacts of(Locale locale) {
        return new DateFacts(locale);
    }

    /** Returns the ICU locale to take words from, with its calendar named. */
    public ULocale locale() {
        return locale;
    }

    /** Returns the pattern of one of ICU's styles, or an empty text if it names the month and is left to ICU. */
    public String numericPattern(int style) {
        return row.get(1 + STYLES.indexOf(style));
    }

    /** Tells whether the patterns are those of the locale's calendar. One with leap months has the Gregorian ones. */
    public boolean hasOwnPatterns() {
        return !LocaleCalendar.LUNISOLAR.contains(row.get(0));
    }

    /** Returns a row of the table as the ICU on the class path would have it. */
    static List<String> askIcu(Locale javaLocale) {
        ULocale named = IcuLocales.of(javaLocale);
        LocaleCalendar calendar = LocaleCalendar.of(named);
        ULocale written = calendar != null && calendar.isReadable() ? named : gregorian(named);
        List<String> row = new ArrayList<>(List.of(calendar == null ? GREGORIAN : calendar.name()));
        for (int style : STYLES) {
            String pattern = icuPattern(style, written);
            row.add(style != DateFormat.SHORT && DatePattern.parse(pattern).namesMonth() ? "" : pattern);
        }
        return row;
    }

    static ULocale gregorian(ULocale locale) {
        return locale.setKeywordValue("calendar", GREGORIAN);
    }

    static String icuPattern(int style, ULocale locale) {
        return ((SimpleDateFormat) DateFormat.getDateInstance(style, locale)).toPattern();
    }
}
