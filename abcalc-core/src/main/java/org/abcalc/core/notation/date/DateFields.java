package org.abcalc.core.notation.date;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Set;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** The fields that one reading of a date has found so far, and their strict meaning. Immutable. */
final class DateFields {
    enum Field {
        ERA,
        YEAR,
        YEAR_DIGITS,
        MONTH,
        MONTH_NAME,
        DAY,
        WEEKDAY,
        /** Present in D.M.YYYY, which does not follow the locale's calendar. */
        DOTTED,
        HOUR,
        MINUTE,
        SECOND,
        NANO,
        /** One bit for each hour of the day that the day period covers. */
        DAY_PERIOD,
        OFFSET_SIGN,
        /** Present if the offset cannot be the end of a span of hours, as after the word UTC. */
        OFFSET_CERTAIN,
        /** Present if the sign has a space on both sides. */
        OFFSET_SPACED,
        OFFSET_HOUR,
        OFFSET_MINUTE,
        OFFSET_SECOND
    }

    /** Added to the number of a month or era whose name belongs to the locale's own calendar. */
    static final int OWN_CALENDAR = 1000;
    /** Added to the number of a month that is named in English. */
    static final int ENGLISH = 2000;

    static final int COMMON_ERA = 1;
    static final int AM = 0xFFF;
    static final int PM = AM << 12;
    static final int FIRST_SHORT_YEAR = 1950;
    /** Since this year, an offset west of Greenwich is whole hours, or one of these numbers of minutes. */
    private static final int YEAR_OF_ROUND_OFFSETS = 1980;

    private static final Set<Integer> WESTERN_HALF_HOURS = Set.of(90, 150, 210, 270, 510, 570);

    private static final int ABSENT = Integer.MIN_VALUE;
    static final DateFields NONE = new DateFields(absent());

    private final int[] values;

    private DateFields(int[] values) {
        this.values = values;
    }

    private static int[] absent() {
        int[] values = new int[Field.values().length];
        Arrays.fill(values, ABSENT);
        return values;
    }

    static boolean isAlwaysGregorian(int year) {
        return year >= 1900 && year <= 2200;
    }

    @SuppressWarnings("EnumOrdinal") // A private array is several times faster to copy than an EnumMap.
    DateFields with(Field field, int value) {
        int[] copy = values.clone();
        copy[field.ordinal()] = value;
        return new DateFields(copy);
    }

    @SuppressWarnings("EnumOrdinal")
    private int get(Field field, int otherwise) {
        return values[field.ordinal()] == ABSENT ? otherwise : values[field.ordinal()];
    }

    private int get(Field field) {
        return get(field, 0);
    }

    boolean has(Field field) {
        return get(field, ABSENT) != ABSENT;
    }

    /** The date, or the period since midnight if there is only a time. */
    TemporalLiteral resolve(@Nullable LocaleCalendar calendar) {
        if (!has(Field.YEAR)) {
            return new TemporalLiteral.Span(0, time());
        }
        LocalDate date = date(calendar);
        if (has(Field.WEEKDAY) && date.getDayOfWeek().getValue() != get(Field.WEEKDAY)) {
            throw new DateRefusal(Message.of("date.wrong-weekday")
                    .with("date", date)
                    .with("actual", date.getDayOfWeek())
                    .with("written", DayOfWeek.of(get(Field.WEEKDAY))));
        }
        LocalDateTime moment = date.atStartOfDay().plus(time());
        if (moment.getYear() < 1 || moment.getYear() > 9999) {
            throw new DateRefusal(Message.of("date.year-range"));
        }
        if (!has(Field.OFFSET_SIGN)) {
            return new TemporalLiteral.Local(moment);
        }
        if (has(Field.OFFSET_HOUR) && !has(Field.OFFSET_CERTAIN)) {
            refuseSpanOfHours(date);
        }
        return new TemporalLiteral.Zoned(moment.atOffset(offset()));
    }

    private void refuseSpanOfHours(LocalDate date) {
        // +19:00 ends no span, and has a refusal of its own.
        boolean isOutOfRange = get(Field.OFFSET_SIGN) > 0 && get(Field.OFFSET_HOUR) > 18;
        if (has(Field.OFFSET_SPACED) || (!isOutOfRange && !isOffsetOfAPlace(date))) {
            throw new DateRefusal(Message.of("date.span-of-hours"));
        }
    }

    private LocalDate date(@Nullable LocaleCalendar calendar) {
        int year = get(Field.YEAR);
        int month = get(Field.MONTH_NAME, get(Field.MONTH)) % OWN_CALENDAR;
        int day = get(Field.DAY);
        boolean twoDigits = get(Field.YEAR_DIGITS) == 2;
        if (get(Field.YEAR_DIGITS) == 1 && !has(Field.ERA)) {
            throw new DateRefusal(Message.of("date.year-digits"));
        }
        if (calendar != null && isIn(calendar)) {
            return calendar.toDate(get(Field.ERA, OWN_CALENDAR - 1) - OWN_CALENDAR, year, twoDigits, month, day);
        }
        if (get(Field.MONTH_NAME) / OWN_CALENDAR == 1 || get(Field.ERA) >= OWN_CALENDAR) {
            throw new DateRefusal(Message.of("date.mixed-calendars"));
        }
        if (get(Field.ERA, COMMON_ERA) != COMMON_ERA) {
            throw new DateRefusal(Message.of("date.year-range-of-era"));
        }
        if (twoDigits && !has(Field.ERA)) {
            year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
        }
        if (month < 1 || month > 12) {
            throw new DateRefusal(Message.of("date.no-such-month").with("month", month));
        }
        if (!YearMonth.of(year, month).isValidDay(day)) {
            throw new DateRefusal(Message.of("date.no-such-day")
                    .with("month", Month.of(month))
                    .with("year", year)
                    .with("day", day));
        }
        return LocalDate.of(year, month, day);
    }

    private boolean isIn(LocaleCalendar calendar) {
        int year = get(Field.YEAR);
        int nameKind = get(Field.MONTH_NAME) / OWN_CALENDAR * OWN_CALENDAR;
        if (has(Field.MONTH_NAME) && nameKind != OWN_CALENDAR && !calendar.hasGregorianMonths()) {
            return false;
        }
        if (has(Field.ERA)) {
            return get(Field.ERA) >= OWN_CALENDAR;
        }
        if (isAlwaysGregorian(year)) {
            return false;
        }
        if (has(Field.DOTTED) && calendar.isRecent(year)) {
            throw new DateRefusal(
                    Message.of("date.ambiguous-calendar").with("year", year).with("calendar", calendar.inWords()));
        }
        return !has(Field.DOTTED) && (nameKind != ENGLISH || calendar.isRecent(year));
    }

    private Duration time() {
        int hour = has(Field.DAY_PERIOD) ? hourInPeriod() : get(Field.HOUR);
        if (get(Field.MINUTE) > 59 || get(Field.SECOND) > 59) {
            throw new DateRefusal(Message.of("date.minute-range"));
        }
        Duration time = Duration.ofSeconds(hour * 3600L + get(Field.MINUTE) * 60L + get(Field.SECOND), get(Field.NANO));
        if (time.compareTo(Duration.ofDays(1)) > 0) {
            throw new DateRefusal(Message.of("date.hour-range"));
        }
        return time;
    }

    private int hourInPeriod() {
        int hour = get(Field.HOUR);
        boolean early = hour <= 12 && (get(Field.DAY_PERIOD) >> (hour % 12) & 1) != 0;
        boolean late = hour < 24 && (get(Field.DAY_PERIOD) >> (hour % 12 + 12) & 1) != 0;
        if (early == late) {
            throw new DateRefusal(Message.of("date.day-period").with("hour", hour));
        }
        return hour % 12 + (late ? 12 : 0);
    }

    /** Tells the offset in {@code 09:00-05:00} from the end of the span {@code 09:00-17:00}. */
    private boolean isOffsetOfAPlace(LocalDate date) {
        int minutes = get(Field.OFFSET_HOUR) * 60 + get(Field.OFFSET_MINUTE);
        if (get(Field.OFFSET_SECOND) != 0 && date.getYear() < YEAR_OF_ROUND_OFFSETS) {
            // Local mean time, which reached almost 16 hours.
            return true;
        }
        if (get(Field.OFFSET_SIGN) > 0) {
            return minutes <= 14 * 60;
        }
        boolean isUsual = minutes % 60 == 0 || WESTERN_HALF_HOURS.contains(minutes);
        boolean mayEndSpan = minutes > time().toMinutes() && date.getYear() >= YEAR_OF_ROUND_OFFSETS;
        return minutes <= 12 * 60 && (isUsual || !mayEndSpan);
    }

    private ZoneOffset offset() {
        int sign = get(Field.OFFSET_SIGN);
        try {
            return ZoneOffset.ofHoursMinutesSeconds(
                    sign * get(Field.OFFSET_HOUR), sign * get(Field.OFFSET_MINUTE), sign * get(Field.OFFSET_SECOND));
        } catch (DateTimeException outOfRange) {
            throw new DateRefusal(Message.of("date.offset-range"));
        }
    }

    /** The nanoseconds that the digits after a decimal separator stand for. */
    static int nanos(String fraction) {
        if (fraction.chars().skip(9).anyMatch(digit -> digit != '0')) {
            throw new DateRefusal(Message.of("date.second-decimals"));
        }
        return Integer.parseInt((fraction + "000000000").substring(0, 9));
    }
}
