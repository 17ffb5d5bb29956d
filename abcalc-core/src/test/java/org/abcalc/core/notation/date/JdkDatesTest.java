package org.abcalc.core.notation.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.abcalc.Calculator;
import org.abcalc.core.notation.locale.JdkTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JdkDatesTest {
    @Test
    void theTableHasWhatThisJdkPrints() throws IOException {
        JdkTable.check("jdk-dates.properties", JdkDatesTest::beyondIcu);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4 de març de 2021", "dijous, 4 de març de 2021", "4 de març del 2021", "4 març 2021"})
    void aCatalanDateIsReadOnEveryJdk(String date) {
        Calculator catalan =
                Calculator.builder().locale(Locale.forLanguageTag("ca-ES")).build();
        assertThat(catalan.evaluate("#" + date + "#")).hasToString("#2021-03-04#");
    }

    private static Collection<String> beyondIcu(Locale locale) {
        DateWords icu = LocaleDates.of(locale).icuWords();
        Set<String> entries = new LinkedHashSet<>();
        for (TextStyle style :
                List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE)) {
            for (Month month : Month.values()) {
                String name = month.getDisplayName(style, locale);
                if (!LocaleDates.isNumber(name) && !icu.months.contains(name)) {
                    icu.months.add(name, month.getValue());
                    entries.add("month" + month.getValue() + "=" + name);
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                String name = day.getDisplayName(style, locale);
                if (!icu.weekdays.meanings(name).contains(day.getValue())) {
                    entries.add("day" + day.getValue() + "=" + name);
                }
            }
        }
        for (FormatStyle style : FormatStyle.values()) {
            String date = pattern(style, null, locale);
            String time = pattern(null, style, locale);
            if (DatePattern.parse(date).namesMonth() && !icu.datePatterns.contains(DatePattern.parse(date))) {
                entries.add("date=" + date);
            }
            if (!icu.timePatterns.contains(DatePattern.parse(time))) {
                entries.add("time=" + time);
            }
            String both = pattern(style, style, locale).replace(date, "d").replace(time, "H");
            if (DatePattern.parse(both).parts().stream()
                    .anyMatch(part -> !DatePhrase.key(part.literal()).isEmpty())) {
                entries.add("both=" + both);
            }
        }
        DateTimeFormatter halves = DateTimeFormatter.ofPattern("a", locale);
        for (LocalTime time : List.of(LocalTime.MIDNIGHT, LocalTime.NOON)) {
            if (!icu.periodsAfter.contains(halves.format(time))) {
                entries.add((time.getHour() == 0 ? "am=" : "pm=") + halves.format(time));
            }
        }
        return entries;
    }

    private static String pattern(FormatStyle date, FormatStyle time, Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale);
    }
}
