package org.abcalc.functions.spreadsheet;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.GregorianCalendar;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.Locale;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.functions.support.BoundedCache;

/** A locale's names of the Gregorian months and of the weekdays, from ICU. */
final class CalendarNames {
    private static final BoundedCache<Locale, CalendarNames> KNOWN = new BoundedCache<>(64);

    private final DateFormatSymbols symbols;

    private CalendarNames(Locale locale) {
        this.symbols = new DateFormatSymbols(GregorianCalendar.class, IcuLocales.of(locale));
    }

    static CalendarNames of(Locale locale) {
        return KNOWN.get(locale, CalendarNames::new);
    }

    /** Returns a month's name, which many languages inflect beside the number of a day. */
    String month(Month month, boolean abbreviated, boolean besideDay) {
        int context = besideDay ? DateFormatSymbols.FORMAT : DateFormatSymbols.STANDALONE;
        return symbols.getMonths(context, width(abbreviated))[month.getValue() - 1];
    }

    String monthInitial(Month month) {
        return symbols.getMonths(DateFormatSymbols.STANDALONE, DateFormatSymbols.NARROW)[month.getValue() - 1];
    }

    String weekday(DayOfWeek day, boolean abbreviated) {
        // ICU counts from Sunday, which is 1.
        return symbols.getWeekdays(DateFormatSymbols.FORMAT, width(abbreviated))[day.getValue() % 7 + 1];
    }

    private static int width(boolean abbreviated) {
        return abbreviated ? DateFormatSymbols.ABBREVIATED : DateFormatSymbols.WIDE;
    }
}
