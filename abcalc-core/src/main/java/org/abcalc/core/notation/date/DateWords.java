package org.abcalc.core.notation.date;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The words and patterns that dates are written with. Where two sources differ on a word, the first one holds. */
final class DateWords {
    /** Which of day and month comes first in a numeric date that ends in the year. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        /** Either, so such a date is read only if just one order makes sense. */
        OPEN,
        /** The locale was not consulted, so such a date is not read. */
        UNKNOWN
    }

    final WordTable<Integer> months = new WordTable<>();
    final WordTable<Integer> weekdays = new WordTable<>();
    final WordTable<Integer> eras = new WordTable<>();
    final WordTable<Integer> periodsBefore = new WordTable<>();
    final WordTable<Integer> periodsAfter = new WordTable<>();
    /** Words that join a date to its time: "at". */
    final WordTable<Boolean> joints = new WordTable<>();
    /** Words that may follow a time or a weekday: "o'clock". */
    final WordTable<Boolean> closings = new WordTable<>();

    final WordTable<Boolean> ordinalEndings = new WordTable<>();
    final WordTable<Boolean> universalTime = new WordTable<>();
    final Set<DatePattern> datePatterns = new LinkedHashSet<>();
    final Set<DatePattern> timePatterns = new LinkedHashSet<>();
    final Order order;

    DateWords(Order order) {
        this.order = order;
    }

    /** Adds a day period, unless it could be taken for another word in its place: Welsh "am" is "at". */
    void addPeriod(String word, int hours) {
        if (!joints.contains(word)) {
            periodsBefore.addIfNew(word, hours);
        }
        periodsAfter.addIfNew(word, hours);
    }

    void addDatePattern(DatePattern pattern) {
        datePatterns.add(pattern);
        int afterWeekday = pattern.first("Ec") + 1;
        if (afterWeekday == pattern.parts().size() - 1) {
            closings.add(pattern.parts().get(afterWeekday).literal(), true);
        }
    }

    /** Adds a pattern of a time, and the words around its fields. */
    void addTimePattern(DatePattern pattern) {
        timePatterns.add(pattern);
        for (int i = 0; i < pattern.parts().size(); i++) {
            if (pattern.isOutside(i)) {
                (i < pattern.first(DatePattern.CORE) ? joints : closings)
                        .add(pattern.parts().get(i).literal(), true);
            }
        }
    }

    /** Adds the words of a pattern for a date with a time, which is made of the two others. */
    void addJoints(String both, String date, String time) {
        List<DatePattern.Part> parts =
                DatePattern.parse(both.replace(date, "d").replace(time, "H")).parts();
        for (int i = 0; i < parts.size(); i++) {
            (i == parts.size() - 1 ? closings : joints).add(parts.get(i).literal(), true);
        }
    }

    DateWords addEnglish() {
        for (Month month : Month.values()) {
            addEnglishMonth(month.name(), month);
            addEnglishMonth(month.name().substring(0, 3), month);
        }
        addEnglishMonth("sept", Month.SEPTEMBER);
        for (DayOfWeek day : DayOfWeek.values()) {
            weekdays.add(day.name(), day.getValue());
            weekdays.add(day.name().substring(0, 3), day.getValue());
        }
        List.of("am", "a").forEach(word -> periodsAfter.addIfNew(word, DateFields.AM));
        List.of("pm", "p").forEach(word -> periodsAfter.addIfNew(word, DateFields.PM));
        List.of("ad", "ce").forEach(word -> eras.addIfNew(word, DateFields.COMMON_ERA));
        List.of("bc", "bce").forEach(word -> eras.addIfNew(word, 0));
        List.of("at", "on", "t").forEach(word -> joints.add(word, true));
        List.of("st", "nd", "rd", "th").forEach(word -> ordinalEndings.add(word, true));
        List.of("utc", "gmt", "z").forEach(word -> universalTime.add(word, true));
        return this;
    }

    /** A name that the locale gives to another month keeps both meanings, and is then refused as ambiguous. */
    private void addEnglishMonth(String name, Month month) {
        if (!months.meanings(name).contains(month.getValue())) {
            months.add(name, DateFields.ENGLISH + month.getValue());
        }
    }
}
