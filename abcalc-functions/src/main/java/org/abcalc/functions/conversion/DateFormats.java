package org.abcalc.functions.conversion;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.text.FieldPosition;
import java.text.Format;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.functions.support.BoundedCache;
import org.abcalc.functions.support.Dates;

/** The body of FormatDate. */
final class DateFormats {
    private static final int STEPS_PER_DATE = 2000;
    private static final int STEPS_PER_FIELD = 200;
    private static final int STEPS_PER_ZONE_NAME = 50_000;
    private static final int NANO_DIGITS = 9;
    private static final Map<String, Integer> STYLES = Map.of(
            "short", DateFormat.SHORT, "medium", DateFormat.MEDIUM, "long", DateFormat.LONG, "full", DateFormat.FULL);
    // A pattern has a format of its own, since some styles bring their own numerals.
    private static final int BY_PATTERN = -1;

    private record Style(Locale locale, int length) {}

    private static final BoundedCache<Style, DateFormat> PROTOTYPES = new BoundedCache<>(5 * LocaleArgument.REMEMBERED);

    private DateFormats() {}

    @SuppressWarnings("JdkObsolete") // ICU writes into a StringBuffer.
    static String format(Call call) {
        call.charge(STEPS_PER_DATE);
        Locale locale = LocaleArgument.DATE_FORMATS.locale(call, 2);
        String pattern = DatePatterns.argument(call);
        int length = STYLES.getOrDefault(pattern.toLowerCase(Locale.ROOT), BY_PATTERN);
        // As a Format, whose clone() older releases of ICU have too.
        Format prototype = PROTOTYPES.get(new Style(locale, length), DateFormats::load);
        DateFormat format = (DateFormat) prototype.clone();
        ZonedDateTime moment = moment(call, call.value(0));
        Calendar calendar = format.getCalendar();
        calendar.setTimeZone(zone(moment));
        calendar.setTimeInMillis(moment.toInstant().toEpochMilli());
        StringBuffer text = new StringBuffer();
        if (length != BY_PATTERN) {
            return format.format(calendar, text, new FieldPosition(0)).toString();
        }
        // Field by field, since ICU keeps every pattern that it is given.
        for (DatePatterns.Part part : DatePatterns.parse(call, pattern)) {
            char letter = part.letter();
            if (letter == DatePatterns.TEXT) {
                text.append(part.text());
            } else if (letter == 'S') {
                // ICU has only milliseconds.
                call.charge(2L * STEPS_PER_FIELD);
                text.append(
                        String.format(Locale.ROOT, "%09d", moment.getNano()),
                        0,
                        Math.min(part.text().length(), NANO_DIGITS));
            } else {
                call.charge("zvV".indexOf(letter) >= 0 ? STEPS_PER_ZONE_NAME : STEPS_PER_FIELD);
                ((SimpleDateFormat) format).applyPattern(part.text());
                format.format(calendar, text, new FieldPosition(0));
            }
        }
        return text.toString();
    }

    @SuppressWarnings("JavaUtilDate")
    private static DateFormat load(Style style) {
        ULocale locale = IcuLocales.of(style.locale());
        DateFormat format = style.length() == BY_PATTERN
                ? new SimpleDateFormat("y", locale)
                : DateFormat.getDateInstance(style.length(), locale);
        if (format.getCalendar() instanceof GregorianCalendar calendar) {
            // ICU would turn Julian before 1582.
            calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        }
        return format;
    }

    // A local time that a clock change skips has to print as it is.
    private static ZonedDateTime moment(Call call, Value date) {
        ZonedDateTime moment = Dates.moment(call, date);
        LocalDateTime wallClock = date.asLocalDateTime();
        return moment.toLocalDateTime().equals(wallClock) ? moment : wallClock.atZone(moment.getOffset());
    }

    /** ICU's zone of the same name, which knows its own names, if its rules agree with the JDK's; else the offset. */
    private static TimeZone zone(ZonedDateTime moment) {
        int offset = moment.getOffset().getTotalSeconds() * 1000;
        String id = offset == 0 && moment.getZone().equals(moment.getOffset())
                ? "UTC"
                : moment.getZone().getId();
        if (id.indexOf('/') >= 0 || id.chars().allMatch(Character::isLetter)) {
            TimeZone named = TimeZone.getFrozenTimeZone(id);
            if (named.getOffset(moment.toInstant().toEpochMilli()) == offset) {
                return named;
            }
        }
        return new SimpleTimeZone(offset, TimeZone.UNKNOWN_ZONE_ID);
    }
}
