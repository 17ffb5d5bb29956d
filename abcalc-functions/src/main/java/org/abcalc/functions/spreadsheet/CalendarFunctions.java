package org.abcalc.functions.spreadsheet;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.spreadsheet.SerialDates.calendarDay;
import static org.abcalc.functions.spreadsheet.SerialDates.countedDay;
import static org.abcalc.functions.support.Declarations.pure;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.trait.Trial;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Weeks, months and day counts. All of them look at the day alone, and not at its time. */
final class CalendarFunctions {
    private static final int STEPS_PER_DATE = 50;
    private static final int FROM_ZERO = 3;
    private static final int ISO_WEEKS = 21;

    private CalendarFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "Weekday",
                                INTEGER,
                                "The day of the week, from 1 on Sunday. Type 2 has 1 on Monday and 3 has 0 there; 11 to"
                                        + " 17 have 1 on Monday to Sunday.")
                        .parameter("date", ANY)
                        .optional("type", ANY, 1)
                        .example("Weekday(#2024-03-10#)", "1")
                        .body(unlessNull(CalendarFunctions::weekday)),
                pure(
                                "WeekNum",
                                INTEGER,
                                "The week of the year, where 1 January is in week 1. Weeks start as for `Weekday`;"
                                        + " type 21 gives the ISO week.")
                        .parameter("date", ANY)
                        .optional("type", ANY, 1)
                        .example("WeekNum(#2024-03-10#)", "11")
                        .body(unlessNull(CalendarFunctions::weekNumber)),
                pure("EDate", ANY, "The day so many months later; a day that the month lacks becomes its last.")
                        .parameter("date", ANY)
                        .parameter("months", ANY)
                        .example("EDate(#2024-01-31#; 1)", "#2024-02-29#")
                        .body(unlessNull(call -> monthsLater(call, false))),
                pure("EOMonth", ANY, "The last day of the month so many months later.")
                        .parameter("date", ANY)
                        .parameter("months", ANY)
                        .example("EOMonth(#2024-03-10#; -1)", "#2024-02-29#")
                        .body(unlessNull(call -> monthsLater(call, true))),
                pure(
                                "DateDif",
                                INTEGER,
                                "The complete years (Y), months (M) or days (D) between two dates; or the months (YM)"
                                        + " or days (YD) after the years, or the days after the months (MD).")
                        .parameter("from", ANY)
                        .parameter("to", ANY)
                        .parameter("unit", ANY)
                        .example("DateDif(#2000-05-20#; #2024-03-10#; \"Y\")", "23")
                        .body(traits().tried(Trial.with(Map.of(0, LocalDate.of(1, 1, 1), 1, LocalDate.of(9999, 1, 1))))
                                .code(unlessNull(CalendarFunctions::difference))),
                pure("Days", INTEGER, "The days between two dates, of which the later comes first.")
                        .parameter("to", ANY)
                        .parameter("from", ANY)
                        .example("Days(#2024-03-10#; #2024-02-10#)", "29")
                        .body(unlessNull(call -> DAYS.between(countedDay(call, 1), countedDay(call, 0)))),
                pure(
                                "Days360",
                                INTEGER,
                                "The days between two dates in months of 30, by the US or the European method.")
                        .parameter("from", ANY)
                        .parameter("to", ANY)
                        .optional("european", ANY, false)
                        .example("Days360(#2024-01-15#; #2024-03-31#)", "76")
                        .body(unlessNull(CalendarFunctions::days360)));
    }

    private static int weekday(Call call) {
        LocalDate day = countedDay(call, 0);
        int type = Cells.whole(call, 1);
        if (type == FROM_ZERO) {
            return day.getDayOfWeek().getValue() - 1;
        }
        return day.get(
                weeks(call, type, Message.of("calendar.bad-weekday-type")).dayOfWeek());
    }

    private static int weekNumber(Call call) {
        LocalDate day = calendarDay(call, 0);
        int type = Cells.whole(call, 1);
        if (type == ISO_WEEKS) {
            call.charge(STEPS_PER_DATE);
            return day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        }
        return day.get(weeks(call, type, Message.of("calendar.bad-week-type")).weekOfYear());
    }

    private static WeekFields weeks(Call call, int type, Message complaint) {
        call.charge(STEPS_PER_DATE);
        DayOfWeek first = switch (type) {
            case 1 -> DayOfWeek.SUNDAY;
            case 2 -> DayOfWeek.MONDAY;
            case 11, 12, 13, 14, 15, 16, 17 -> DayOfWeek.of(type - 10);
            default -> throw Complaints.invalid(call, 1, complaint);
        };
        return WeekFields.of(first, 1);
    }

    /** The result has the form of the argument: a serial number, a zoned date or a local one. */
    private static @Nullable Object monthsLater(Call call, boolean atEnd) {
        // A blank would be a day about which spreadsheets disagree.
        if (call.value(0).isNull()) {
            return null;
        }
        call.charge(STEPS_PER_DATE);
        LocalDate later = calendarDay(call, 0).plusMonths(Cells.whole(call, 1));
        Dates.checkYear(call, 1, later.getYear());
        LocalDate day = atEnd ? later.withDayOfMonth(later.lengthOfMonth()) : later;
        if (SerialDates.isSerial(call, 0)) {
            return SerialDates.serial(call, 0, day);
        }
        Value given = call.value(0);
        return given.isZoned() ? day.atStartOfDay(given.asZonedDateTime().getZone()) : day;
    }

    private static long difference(Call call) {
        call.charge(STEPS_PER_DATE);
        String given = Cells.text(call, 2);
        String unit = given.length() > 2 ? "" : given.toUpperCase(Locale.ROOT);
        LocalDate from = unit.equals("D") ? countedDay(call, 0) : calendarDay(call, 0);
        LocalDate to = unit.equals("D") ? countedDay(call, 1) : calendarDay(call, 1);
        if (to.isBefore(from)) {
            throw Complaints.invalid(call, 1, Message.of("calendar.end-before-start"));
        }
        long months = monthsApart(from, to) - (to.getDayOfMonth() < from.getDayOfMonth() ? 1 : 0);
        return switch (unit) {
            case "Y" -> months / 12;
            case "M" -> months;
            case "D" -> DAYS.between(from, to);
            case "YM" -> months % 12;
            case "YD" -> daysWithinYear(from, to);
            case "MD" -> daysAfter(from, months, to);
            default ->
                throw Complaints.invalid(
                        call, 2, Message.of("calendar.bad-unit").with("text", Values.shortened(given)));
        };
    }

    /** As in a spreadsheet, a day that the month lacks runs over into the next. The count is never negative, though. */
    private static long daysAfter(LocalDate from, long months, LocalDate to) {
        LocalDate start = from.withDayOfMonth(1).plusMonths(months).plusDays(from.getDayOfMonth() - 1L);
        return Math.max(0, DAYS.between(start, to));
    }

    /** The end moves to the start's year, or to the next, so the start decides whether February has 29 days. */
    private static long daysWithinYear(LocalDate from, LocalDate to) {
        int year = from.getYear() + (MonthDay.from(to).isBefore(MonthDay.from(from)) ? 1 : 0);
        return DAYS.between(from, LocalDate.of(year, to.getMonth(), 1).plusDays(to.getDayOfMonth() - 1L));
    }

    private static long days360(Call call) {
        LocalDate from = calendarDay(call, 0);
        LocalDate to = calendarDay(call, 1);
        boolean european = Cells.flag(call, 2);
        int first = !european && from.getDayOfMonth() == from.lengthOfMonth() ? 30 : Math.min(from.getDayOfMonth(), 30);
        int last = european || first == 30 ? Math.min(to.getDayOfMonth(), 30) : to.getDayOfMonth();
        return 30 * monthsApart(from, to) + last - first;
    }

    private static long monthsApart(LocalDate from, LocalDate to) {
        return 12L * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
    }
}
