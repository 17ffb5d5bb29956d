package org.abcalc.core.notation.date;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.core.notation.date.DateWords.Order;
import org.abcalc.core.notation.locale.Characters;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.JdkSpellings;
import org.abcalc.core.notation.locale.LocaleCache;
import org.jspecify.annotations.Nullable;

/** One locale's way with dates: its {@link DateFacts}, and words from ICU. None of ICU's formatters is kept, as they are not thread-safe. */
final class LocaleDates {
    private static final LocaleCache<Locale, LocaleDates> CACHE = new LocaleCache<>(128, LocaleDates::new);
    private static final List<String> ROMAN_MONTHS =
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

    private final Locale javaLocale;
    private final DateFacts facts;
    private final ULocale locale;
    private final ULocale gregorian;
    private final @Nullable LocaleCalendar calendar;
    private final DateGrammar grammar;
    private final DateWriter writer;
    private volatile @Nullable DateGrammar widerGrammar;

    private LocaleDates(Locale javaLocale) {
        this.javaLocale = javaLocale;
        facts = DateFacts.of(javaLocale);
        ULocale named = facts.locale();
        gregorian = DateFacts.gregorian(named);
        calendar = LocaleCalendar.of(named);
        boolean own = calendar != null && calendar.isReadable();
        locale = own ? named : gregorian;
        grammar = new DateGrammar(icuWords().addEnglish(), calendar);
        DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
        writer = new DateWriter(
                DatePattern.parse(facts.numericPattern(DateFormat.SHORT)),
                DatePattern.parse(timePattern(DateFormat.SHORT)),
                DatePattern.parse(timePattern(DateFormat.MEDIUM)),
                List.of(symbols.getAmPmStrings()),
                List.of(symbols.getEras()),
                own ? calendar : null);
    }

    static LocaleDates of(Locale locale) {
        return CACHE.get(IcuLocales.essential(locale));
    }

    DateGrammar grammar() {
        return grammar;
    }

    DateWriter writer() {
        return writer;
    }

    /** A grammar that also knows the rarer words, which take longer to load. */
    DateGrammar widerGrammar() {
        DateGrammar wider = widerGrammar;
        if (wider == null) {
            DateWords words = icuWords();
            addJdkWords(words);
            addRareWords(words.addEnglish());
            wider = new DateGrammar(words, calendar);
            widerGrammar = wider;
        }
        return wider;
    }

    private String timePattern(int style) {
        return ((SimpleDateFormat) DateFormat.getTimeInstance(style, locale)).toPattern();
    }

    DateWords icuWords() {
        DateWords words = new DateWords(order(DatePattern.parse(facts.numericPattern(DateFormat.SHORT))));
        boolean numbered = addNames(words, gregorian, 0);
        if (calendar != null && calendar.isReadable()) {
            numbered |= addNames(words, locale, DateFields.OWN_CALENDAR);
        }
        String time = timePattern(DateFormat.SHORT);
        for (int style : DateFacts.STYLES) {
            String date = DateFacts.icuPattern(style, locale);
            String numeric = facts.numericPattern(style);
            if (!numeric.isEmpty()) {
                words.addDatePattern(DatePattern.parse(numeric));
            }
            DatePattern pattern = DatePattern.parse(date);
            if (pattern.namesMonth()) {
                words.addDatePattern(pattern);
                if (numbered) {
                    words.addDatePattern(pattern.withMonthNumber());
                }
            }
            if (calendar != null) {
                addIfNamed(words, DateFacts.icuPattern(style, gregorian));
            }
            words.addTimePattern(DatePattern.parse(timePattern(style)));
            DateFormat both = DateFormat.getDateTimeInstance(style, DateFormat.SHORT, locale);
            words.addJoints(((SimpleDateFormat) both).toPattern(), date, time);
        }
        addDayPeriods(words, "a");
        if (time.contains("B")) {
            addDayPeriods(words, "B");
        }
        return words;
    }

    private static Order order(DatePattern shortDate) {
        int day = shortDate.first("d");
        if (shortDate.first("yY") < day) {
            return Order.OPEN;
        }
        return day < shortDate.first("ML") ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    /** Numeric patterns of other sources are left out, since their order could contradict the locale's. */
    private static void addIfNamed(DateWords words, String date) {
        DatePattern pattern = DatePattern.parse(date);
        if (pattern.namesMonth()) {
            words.addDatePattern(pattern);
        }
    }

    /** Adds the names of one calendar, and tells whether it has bare numbers for names of months. */
    private static boolean addNames(DateWords words, ULocale locale, int kind) {
        DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
        boolean numbered = false;
        for (int context : List.of(DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE)) {
            for (int width : List.of(DateFormatSymbols.WIDE, DateFormatSymbols.ABBREVIATED)) {
                String[] months = symbols.getMonths(context, width);
                // A name that two months share keeps both meanings, and is then refused as ambiguous.
                List<Integer> fresh = new ArrayList<>();
                for (int i = 0; i < months.length; i++) {
                    if (isNumber(months[i])) {
                        numbered |= context == DateFormatSymbols.FORMAT;
                    } else if (!words.months.contains(months[i])) {
                        fresh.add(i);
                    }
                }
                fresh.forEach(i -> words.months.add(months[i], kind + i + 1));
                String[] weekdays = symbols.getWeekdays(context, width);
                for (int i = 1; i < weekdays.length; i++) {
                    words.weekdays.add(weekdays[i], DayOfWeek.SATURDAY.plus(i).getValue());
                }
            }
        }
        String[] narrowEras = kind == 0 ? new String[0] : symbols.getNarrowEras();
        for (String[] eras : List.of(symbols.getEras(), symbols.getEraNames(), narrowEras)) {
            // The latest first: Japanese eras share initials.
            for (int i = eras.length - 1; i >= 0; i--) {
                if (eras[i] != null) {
                    words.eras.addIfNew(eras[i], kind + i);
                }
            }
        }
        return numbered;
    }

    static boolean isNumber(String name) {
        return DatePhrase.key(name).chars().allMatch(Characters::isAsciiDigit);
    }

    /** ICU has no public table of the hours that "evening" covers, so this prints each hour. */
    private void addDayPeriods(DateWords words, String pattern) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, gregorian);
        format.setTimeZone(TimeZone.GMT_ZONE);
        Map<String, Integer> hours = new LinkedHashMap<>();
        for (int hour = 0; hour < 24; hour++) {
            hours.merge(format.format((Object) (hour * 3_600_000L + 1_800_000L)), 1 << hour, (a, b) -> a | b);
        }
        hours.forEach(words::addPeriod);
    }

    private void addJdkWords(DateWords words) {
        JdkSpellings jdk = JdkSpellings.ofDates(javaLocale);
        for (Month month : Month.values()) {
            jdk.of("month" + month.getValue()).forEach(name -> words.months.addIfNew(name, month.getValue()));
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            jdk.of("day" + day.getValue()).forEach(name -> words.weekdays.add(name, day.getValue()));
        }
        jdk.of("date").forEach(pattern -> words.addDatePattern(DatePattern.parse(pattern)));
        jdk.of("time").forEach(pattern -> words.addTimePattern(DatePattern.parse(pattern)));
        jdk.of("both").forEach(pattern -> words.addJoints(pattern, "d", "H"));
        jdk.of("am").forEach(word -> words.addPeriod(word, DateFields.AM));
        jdk.of("pm").forEach(word -> words.addPeriod(word, DateFields.PM));
    }

    private void addRareWords(DateWords words) {
        for (int i = 0; i < ROMAN_MONTHS.size(); i++) {
            words.months.addIfNew(ROMAN_MONTHS.get(i), i + 1);
        }
        List.of("aaaa", "B", "BBBB").forEach(pattern -> addDayPeriods(words, pattern));
        DatePattern time = DatePattern.parse(timePattern(DateFormat.SHORT));
        if (time.parts().get(0).isAnyOf("aB")) {
            // Some editions of the locale data have the English words in that place: Korean "PM 5:05".
            words.addPeriod("am", DateFields.AM);
            words.addPeriod("pm", DateFields.PM);
        }
        RuleBasedNumberFormat ordinals = new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.ORDINAL);
        // For a language without ordinals ICU takes those of the JVM's default locale.
        boolean own = ordinals.getLocale(ULocale.VALID_LOCALE).getLanguage().equals(locale.getLanguage());
        for (int day = 1; own && day <= 4; day++) {
            words.ordinalEndings.add(ordinals.format(day).replaceAll("\\p{Nd}", ""), true);
        }
        TimeZoneFormat zones = TimeZoneFormat.getInstance(locale);
        words.universalTime.add(zones.getGMTPattern().replace("{0}", ""), true);
        words.universalTime.add(zones.getGMTZeroFormat(), true);
        for (TimeZoneFormat.Style style :
                List.of(TimeZoneFormat.Style.SPECIFIC_SHORT, TimeZoneFormat.Style.SPECIFIC_LONG)) {
            words.universalTime.add(zones.format(style, TimeZone.getTimeZone("Etc/UTC"), 0), true);
        }
    }
}
