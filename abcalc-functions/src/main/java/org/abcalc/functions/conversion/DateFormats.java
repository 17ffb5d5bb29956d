package org.abcalc.functions.conversion;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.NumberFormat;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.limit.FirstUses;
import org.abcalc.core.notation.date.DateFacts;
import org.abcalc.core.number.Digits;
import org.abcalc.functions.support.BoundedCache;
import org.abcalc.functions.support.Dates;

/** The body of FormatDate. */
final class DateFormats {
    private static final int STEPS_PER_DATE = 2000;
    private static final int STEPS_PER_FIELD = 200;
    private static final int STEPS_PER_ZONE_NAME = 50_000;
    private static final int STEPS_PER_CONTEXT = 400;
    private static final int NANO_DIGITS = 9;
    private static final String YEAR_SIGN = "年";
    private static final char END_OF_FIELD = '|';
    private static final Map<String, Integer> STYLES = Map.of(
            "short", DateFormat.SHORT, "medium", DateFormat.MEDIUM, "long", DateFormat.LONG, "full", DateFormat.FULL);
    // A pattern has a format of its own, since some styles bring their own numerals.
    private static final int BY_PATTERN = -1;

    private record Style(Locale locale, int length) {}

    private static final BoundedCache<Style, DateFormat> PROTOTYPES = new BoundedCache<>(5 * FirstUses.REMEMBERED);

    private DateFormats() {}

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
        return length == BY_PATTERN
                ? byPattern(call, (SimpleDateFormat) format, pattern, moment, locale)
                : written(format);
    }

    // Field by field, since ICU keeps every pattern that it is given.
    private static String byPattern(
            Call call, SimpleDateFormat format, String pattern, ZonedDateTime moment, Locale locale) {
        List<DatePatterns.Part> parts = DatePatterns.parse(call, pattern, locale);
        String letters = DatePatterns.letters(parts);
        StringBuilder text = new StringBuilder();
        for (DatePatterns.Part part : parts) {
            char letter = part.letter();
            if (letter == DatePatterns.TEXT) {
                text.append(part.text());
            } else if (letter == 'S') {
                text.append(fraction(call, format, moment.getNano(), part.text().length()));
            } else {
                call.charge("zvV".indexOf(letter) >= 0 ? STEPS_PER_ZONE_NAME : STEPS_PER_FIELD);
                text.append(field(call, format, part.text(), context(letter, letters, pattern)));
            }
        }
        return text.toString();
    }

    /**
     * Returns what else in a pattern changes how ICU writes a field. It is noon only while the minutes and seconds that
     * are shown are zero, and the first year of a Japanese era has a name before the sign for a year.
     */
    private static String context(char letter, String letters, String pattern) {
        return switch (letter) {
            case 'b', 'B' -> (letters.contains("m") ? "m" : "") + (letters.contains("s") ? "s" : "");
            case 'y' -> pattern.contains(YEAR_SIGN) ? YEAR_SIGN : "";
            default -> "";
        };
    }

    private static String field(Call call, SimpleDateFormat format, String field, String context) {
        if (context.isEmpty()) {
            format.applyPattern(field);
            return written(format);
        }
        call.charge((long) STEPS_PER_CONTEXT * context.length());
        format.applyPattern(field + END_OF_FIELD + context);
        String text = written(format);
        return text.substring(0, text.lastIndexOf(END_OF_FIELD));
    }

    // ICU has only milliseconds.
    private static String fraction(Call call, SimpleDateFormat format, int nanos, int width) {
        call.charge(2L * STEPS_PER_FIELD);
        NumberFormat digits = format.getNumberFormat();
        digits.setMaximumIntegerDigits(width);
        digits.setMinimumIntegerDigits(width);
        return digits.format(nanos / Digits.tenTo(NANO_DIGITS - width));
    }

    @SuppressWarnings("JdkObsolete") // ICU writes into a StringBuffer.
    private static String written(DateFormat format) {
        return format.format(format.getCalendar(), new StringBuffer(), new FieldPosition(0))
                .toString();
    }

    @SuppressWarnings("JavaUtilDate")
    private static DateFormat load(Style style) {
        DateFacts facts = DateFacts.of(style.locale());
        ULocale locale = facts.locale();
        DateFormat format = style.length() == BY_PATTERN
                ? new SimpleDateFormat("y", locale)
                : DateFormat.getDateInstance(style.length(), locale);
        String numeric = style.length() == BY_PATTERN ? "" : facts.numericPattern(style.length());
        if (!numeric.isEmpty() && facts.hasOwnPatterns()) {
            // Another version of ICU may have another order, which ToDate would then misread.
            ((SimpleDateFormat) format).applyPattern(numeric);
        }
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
