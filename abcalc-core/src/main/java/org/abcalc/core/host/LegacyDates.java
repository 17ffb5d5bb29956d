package org.abcalc.core.host;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/**
 * Turns a {@link Date} or a {@link Calendar} into the date that it shows. For an early one, that is not the date of its
 * instant in {@code java.time}: these classes know no local mean time, and count Julian days before 1582.
 */
@SuppressWarnings("JavaUtilDate") // It is what the host has.
final class LegacyDates {
    /** From here on, both families of classes have the same calendar and zones. */
    private static final long AGREED = Instant.parse("1900-01-02T00:00:00Z").toEpochMilli();

    private LegacyDates() {}

    /** Returns a local date or time for JDBC's, and an instant for any other. */
    static Temporal modern(Date date) {
        // They go by name, so that java.sql need not be present.
        for (Class<?> type = date.getClass(); type != Date.class; type = type.getSuperclass()) {
            if (type.getName().equals("java.sql.Date")) {
                return day(fields(date.getTime(), TimeZone.getDefault()));
            }
            if (type.getName().equals("java.sql.Time")) {
                return time(fields(date.getTime(), TimeZone.getDefault()));
            }
        }
        Instant instant = date.toInstant();
        if (date.getTime() >= AGREED) {
            return instant;
        }
        // A Timestamp has finer digits than a calendar.
        return shown(fields(date.getTime(), TimeZone.getDefault()))
                .withNano(instant.get(ChronoField.NANO_OF_SECOND))
                .toInstant();
    }

    static ZonedDateTime modern(Calendar calendar) {
        // The host's own calendar may count other years, as the Buddhist one does.
        GregorianCalendar fields = fields(calendar.getTimeInMillis(), calendar.getTimeZone());
        if (calendar instanceof GregorianCalendar own) {
            fields.setGregorianChange(own.getGregorianChange());
        }
        return shown(fields);
    }

    private static GregorianCalendar fields(long millis, TimeZone zone) {
        GregorianCalendar fields = new GregorianCalendar(zone, Locale.ROOT);
        fields.setTimeInMillis(millis);
        return fields;
    }

    private static ZonedDateTime shown(GregorianCalendar fields) {
        TimeZone zone = fields.getTimeZone();
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(zone.getOffset(fields.getTimeInMillis()) / 1000);
        return ZonedDateTime.ofLocal(day(fields).atTime(time(fields)), zoneOf(zone, offset), offset);
    }

    /** Of a zone with a name or rules of the host's own, only the offset can be kept. */
    private static ZoneId zoneOf(TimeZone zone, ZoneOffset offset) {
        try {
            ZoneId named = zone.toZoneId();
            return TimeZone.getTimeZone(zone.getID()).hasSameRules(zone) ? named : offset;
        } catch (DateTimeException unknownName) {
            return offset;
        }
    }

    private static LocalDate day(GregorianCalendar fields) {
        int year = fields.get(Calendar.YEAR);
        YearMonth month = YearMonth.of(
                fields.get(Calendar.ERA) == GregorianCalendar.AD ? year : 1 - year, fields.get(Calendar.MONTH) + 1);
        int day = fields.get(Calendar.DAY_OF_MONTH);
        if (!month.isValidDay(day)) {
            throw Failure.value(Message.of("host.julian-date").with("year", year));
        }
        return month.atDay(day);
    }

    private static LocalTime time(GregorianCalendar fields) {
        return LocalTime.of(
                fields.get(Calendar.HOUR_OF_DAY),
                fields.get(Calendar.MINUTE),
                fields.get(Calendar.SECOND),
                fields.get(Calendar.MILLISECOND) * 1_000_000);
    }
}
