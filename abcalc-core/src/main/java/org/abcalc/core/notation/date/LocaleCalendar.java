package org.abcalc.core.notation.date;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.util.Date;
import java.util.Set;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** A locale's calendar where it is not the Gregorian one: Buddhist in Thailand, Persian in Iran. */
final class LocaleCalendar {
    /** A day as this calendar counts it; months start at 1. */
    record Day(int era, int year, int month, int day) {}

    private static final long MILLIS_PER_DAY = 86_400_000L;
    /** With leap months, a month's number does not identify it. */
    static final Set<String> LUNISOLAR = Set.of("chinese", "dangi", "hebrew");

    /** Used under this object's lock. A copy for each use would need clone(), whose type differs between ICU versions. */
    private final Calendar calendar;

    private final Day firstShortYear;
    private final Day recent;

    private LocaleCalendar(Calendar calendar) {
        this.calendar = calendar;
        this.firstShortYear = toDay(LocalDate.of(DateFields.FIRST_SHORT_YEAR, 1, 1));
        this.recent = toDay(LocalDate.of(2020, 1, 1));
    }

    /** Returns null if the locale's calendar is the Gregorian one. */
    @SuppressWarnings("JavaUtilDate") // ICU takes nothing else.
    static @Nullable LocaleCalendar of(ULocale locale) {
        Calendar calendar = Calendar.getInstance(TimeZone.GMT_ZONE, locale);
        if (calendar.getType().equals("gregorian") || calendar.getType().equals("iso8601")) {
            return null;
        }
        if (calendar instanceof GregorianCalendar julianBefore1582) {
            julianBefore1582.setGregorianChange(new Date(Long.MIN_VALUE));
        }
        return new LocaleCalendar(calendar);
    }

    String name() {
        return calendar.getType();
    }

    /** Names the calendar in a message. */
    Object inWords() {
        return switch (name().replaceFirst("-.*", "")) {
            case "buddhist" -> Message.of("date.calendar.buddhist");
            case "chinese" -> Message.of("date.calendar.chinese");
            case "coptic" -> Message.of("date.calendar.coptic");
            case "dangi" -> Message.of("date.calendar.dangi");
            case "ethiopic" -> Message.of("date.calendar.ethiopic");
            case "hebrew" -> Message.of("date.calendar.hebrew");
            case "indian" -> Message.of("date.calendar.indian");
            case "islamic" -> Message.of("date.calendar.islamic");
            case "japanese" -> Message.of("date.calendar.japanese");
            case "persian" -> Message.of("date.calendar.persian");
            case "roc" -> Message.of("date.calendar.roc");
            default -> name();
        };
    }

    boolean isReadable() {
        return !LUNISOLAR.contains(name());
    }

    boolean hasGregorianMonths() {
        return calendar instanceof GregorianCalendar;
    }

    /** Whether a year of this calendar is one that people have in mind today. */
    boolean isRecent(int year) {
        return year > 99 && DateFields.isAlwaysGregorian(year - recent.year() + 2020);
    }

    synchronized Day toDay(LocalDate date) {
        calendar.setTimeInMillis(date.toEpochDay() * MILLIS_PER_DAY);
        return new Day(
                calendar.get(Calendar.ERA),
                calendar.get(Calendar.YEAR),
                calendar.get(Calendar.MONTH) + 1,
                calendar.get(Calendar.DAY_OF_MONTH));
    }

    /** Converts a day, whose era is -1 if it was not written. */
    LocalDate toDate(int era, int year, boolean twoDigits, int month, int day) {
        if (!isReadable()) {
            throw new DateRefusal(Message.of("date.unread-calendar").with("calendar", inWords()));
        }
        if (era < 0 && firstShortYear.era() != recent.era()) {
            throw new DateRefusal(Message.of("date.missing-era").with("calendar", inWords()));
        }
        int known = era < 0 ? recent.era() : era;
        if (!twoDigits || (era >= 0 && recent.year() < 1000)) {
            return toDate(new Day(known, year, month, day));
        }
        int first = firstShortYear.year();
        int full = first + Math.floorMod(year - first, 100);
        boolean tooEarly = full == first && month * 100 + day < firstShortYear.month() * 100 + firstShortYear.day();
        return toDate(new Day(known, tooEarly ? full + 100 : full, month, day));
    }

    private synchronized LocalDate toDate(Day day) {
        if (day.year() >= 1 && day.month() >= 1 && day.month() <= 13) {
            calendar.clear();
            calendar.set(Calendar.ERA, day.era());
            calendar.set(day.year(), day.month() - 1, day.day());
            LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(calendar.getTimeInMillis(), MILLIS_PER_DAY));
            // ICU rolls an impossible day over into the next month.
            if (toDay(date).equals(day)) {
                return date;
            }
        }
        throw new DateRefusal(Message.of("date.no-such-day-in-calendar")
                .with("calendar", inWords())
                .with("day", day.day())
                .with("month", day.month())
                .with("year", day.year()));
    }
}
