package org.abcalc.core.notation.date;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Locale;
import org.abcalc.core.notation.locale.Characters;
import org.jspecify.annotations.Nullable;

/** Reads the dates and periods in a host's data, which are in ISO 8601 whatever the locale. */
public final class IsoText {
    private static final int LONGEST = 100;
    private static final int DAY_CHARS = "2020-12-15".length();
    private static final int SECOND_CHARS = "2020-12-15T10:10:10".length();

    private IsoText() {}

    /** Returns the day of a text such as {@code 2020-12-15}, or null for any other text. */
    public static @Nullable LocalDate day(String text) {
        return text.length() == DAY_CHARS ? leadingDay(text) : null;
    }

    /** Returns a date in the form that most JSON has, {@code 2020-12-15T10:10:10.5Z}, or null for any other text. */
    public static @Nullable TemporalLiteral timestamp(String text) {
        if (text.length() < SECOND_CHARS
                || text.charAt(10) != 'T'
                || text.charAt(13) != ':'
                || text.charAt(16) != ':') {
            return null;
        }
        int end = SECOND_CHARS;
        int nanos = 0;
        if (text.startsWith(".", end) && digits(text, end + 1, 1) >= 0) {
            end++;
            for (int unit = 100_000_000; unit > 0 && digits(text, end, 1) >= 0; unit /= 10) {
                nanos += unit * digits(text, end++, 1);
            }
        }
        LocalDate day = leadingDay(text);
        boolean isUniversal = end == text.length() - 1 && text.charAt(end) == 'Z';
        if (day == null || (end < text.length() && !isUniversal)) {
            return null;
        }
        try {
            LocalDateTime local =
                    day.atTime(LocalTime.of(digits(text, 11, 2), digits(text, 14, 2), digits(text, 17, 2), nanos));
            return isUniversal
                    ? new TemporalLiteral.Zoned(local.atZone(ZoneOffset.UTC))
                    : new TemporalLiteral.Local(local);
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    /** Returns a date or a period in any form of the standard, or null. A month is its first day. */
    public static @Nullable TemporalLiteral read(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        LocalDate month = day(text + "-01");
        if (month != null) {
            return new TemporalLiteral.Local(month.atStartOfDay());
        }
        try {
            String lower = text.toLowerCase(Locale.ROOT);
            TemporalLiteral found = FixedForms.read(lower);
            return found == null ? RegionSuffix.read(lower) : found;
        } catch (DateRefusal refusal) {
            return null;
        }
    }

    private static @Nullable LocalDate leadingDay(String text) {
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 2);
        int day = digits(text, 8, 2);
        boolean exists = year >= 1
                && month >= 1
                && month <= 12
                && day >= 1
                && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year)));
        return exists && text.charAt(4) == '-' && text.charAt(7) == '-' ? LocalDate.of(year, month, day) : null;
    }

    /** Returns the number that so many digits make, or -1 if they are not there. */
    private static int digits(String text, int start, int count) {
        int number = 0;
        for (int i = start; i < start + count; i++) {
            if (i >= text.length() || !Characters.isAsciiDigit(text.charAt(i))) {
                return -1;
            }
            number = 10 * number + text.charAt(i) - '0';
        }
        return number;
    }
}
