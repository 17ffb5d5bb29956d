package org.abcalc.functions.datetime;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Values;

/** The day-count conventions of YearFrac, as spreadsheets apply them. */
final class DayCounts {
    private static final int STEPS_PER_FRACTION = 30;

    private DayCounts() {}

    /** The body of YearFrac. The order of the dates does not matter, nor does their time of day. */
    static Value yearFraction(Call call) {
        call.charge(STEPS_PER_FRACTION);
        LocalDate a = Dates.day(call, call.value(0));
        LocalDate b = Dates.day(call, call.value(1));
        LocalDate from = a.isAfter(b) ? b : a;
        LocalDate to = a.isAfter(b) ? a : b;
        long days = ChronoUnit.DAYS.between(from, to);
        return switch (Values.within(call, 2, 0, 4)) {
            case 0 -> call.divide(americanDays(from, to), 360);
            case 1 -> actual(call, from, to, days);
            case 2 -> call.divide(days, 360);
            case 3 -> call.divide(days, 365);
            default ->
                call.divide(
                        daysOfWholeMonths(from, to)
                                + Math.min(to.getDayOfMonth(), 30)
                                - Math.min(from.getDayOfMonth(), 30),
                        360);
        };
    }

    private static int americanDays(LocalDate from, LocalDate to) {
        int first = from.getDayOfMonth();
        int last = to.getDayOfMonth();
        if (first >= 30) {
            first = 30;
            last = Math.min(last, 30);
        } else if (endsFebruary(from)) {
            first = 30;
            last = endsFebruary(to) ? 30 : last;
        }
        return daysOfWholeMonths(from, to) + last - first;
    }

    private static int daysOfWholeMonths(LocalDate from, LocalDate to) {
        return 360 * (to.getYear() - from.getYear()) + 30 * (to.getMonthValue() - from.getMonthValue());
    }

    private static boolean endsFebruary(LocalDate day) {
        return day.getMonth() == Month.FEBRUARY && day.getDayOfMonth() == day.lengthOfMonth();
    }

    // Up to a year over New Year counts 366 days if it has a 29 February; else the years touched are averaged.
    private static Value actual(Call call, LocalDate from, LocalDate to, long days) {
        if (from.getYear() != to.getYear() && !to.isAfter(from.plusYears(1))) {
            boolean leap = hasLeapDay(from.getYear(), from, to) || hasLeapDay(to.getYear(), from, to);
            return call.divide(days, leap ? 366 : 365);
        }
        int years = to.getYear() - from.getYear() + 1;
        LocalDate newYear = from.withDayOfYear(1);
        return call.divide(days * years, ChronoUnit.DAYS.between(newYear, newYear.plusYears(years)));
    }

    private static boolean hasLeapDay(int year, LocalDate from, LocalDate to) {
        if (!Year.isLeap(year)) {
            return false;
        }
        LocalDate leapDay = LocalDate.of(year, Month.FEBRUARY, 29);
        return !leapDay.isBefore(from) && !leapDay.isAfter(to);
    }
}
