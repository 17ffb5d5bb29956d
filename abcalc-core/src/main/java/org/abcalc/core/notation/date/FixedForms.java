package org.abcalc.core.notation.date;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.date.DateFields.Field;
import org.jspecify.annotations.Nullable;

/** The forms that mean the same in every locale: ISO 8601 dates and periods, and periods written like a clock. */
final class FixedForms {
    private static final Pattern DATE = Pattern.compile("(?<year>\\d{4})(?<dash>-?)"
            + "(?:(?<month>\\d\\d)\\k<dash>(?<day>\\d\\d)|w(?<week>\\d\\d)\\k<dash>(?<weekday>[1-7])|(?<=-)(?<ordinal>\\d{3}))"
            + "(?:(?:t| (?=\\d\\d:))(?<hour>\\d\\d)"
            + "(?:(?<colon>:?)(?<minute>\\d\\d)(?:\\k<colon>(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?)?)?"
            + "(?:(?<utc>z)|(?<sign>[-+])(?<hours>\\d\\d)(?::?(?<minutes>\\d\\d)(?::(?<seconds>\\d\\d))?)?)?");
    private static final Pattern PERIOD =
            Pattern.compile("([-+]?)p(?=.)(?:#y)?(?:#m)?(?:#w)?(?:#d)?(?:t(?=.)(?:#h)?(?:#m)?(?:#s)?)?"
                    .replace("#", "([-+]?\\d++(?:[.,]\\d++)?)"));
    private static final List<PeriodUnit> PERIOD_UNITS = List.of(
            PeriodUnit.YEAR,
            PeriodUnit.MONTH,
            PeriodUnit.WEEK,
            PeriodUnit.DAY,
            PeriodUnit.HOUR,
            PeriodUnit.MINUTE,
            PeriodUnit.SECOND);
    private static final Pattern CLOCK =
            Pattern.compile("([-+]?) ?(?:(\\d++)\\.)?(\\d++):(\\d\\d)(?::(\\d\\d(?:[.,\u066B]\\d++)?))?");
    private static final List<PeriodUnit> CLOCK_UNITS =
            List.of(PeriodUnit.DAY, PeriodUnit.HOUR, PeriodUnit.MINUTE, PeriodUnit.SECOND);

    private FixedForms() {}

    /** Returns null if the text has none of these forms. */
    static @Nullable TemporalLiteral read(String text) {
        Matcher date = match(DATE, text, text.length() >= "2020-350".length());
        if (date != null) {
            return date(date);
        }
        Matcher period = match(PERIOD, text, text.lastIndexOf('p', 1) >= 0);
        if (period != null) {
            return PeriodAmount.sum(amounts(period, PERIOD_UNITS));
        }
        Matcher clock = match(CLOCK, text, text.indexOf(':') >= 0);
        return clock == null ? null : clock(amounts(clock, CLOCK_UNITS));
    }

    private static @Nullable Matcher match(Pattern form, String text, boolean worthTrying) {
        Matcher matcher = worthTrying ? form.matcher(text) : null;
        return matcher != null && matcher.matches() ? matcher : null;
    }

    private static TemporalLiteral date(Matcher date) {
        DateFields fields = with(DateFields.NONE, Field.YEAR, date.group("year"));
        if (date.group("month") == null) {
            LocalDate day = countedDay(date);
            fields = fields.with(Field.YEAR, day.getYear())
                    .with(Field.MONTH, day.getMonthValue())
                    .with(Field.DAY, day.getDayOfMonth());
        }
        fields = with(fields, Field.MONTH, date.group("month"));
        fields = with(fields, Field.DAY, date.group("day"));
        fields = with(fields, Field.HOUR, date.group("hour"));
        fields = with(fields, Field.MINUTE, date.group("minute"));
        fields = with(fields, Field.SECOND, date.group("second"));
        if (date.group("fraction") != null) {
            fields = fields.with(Field.NANO, DateFields.nanos(date.group("fraction")));
        }
        if (date.group("utc") != null || date.group("sign") != null) {
            fields = fields.with(Field.OFFSET_SIGN, "-".equals(date.group("sign")) ? -1 : 1);
            fields = with(fields, Field.OFFSET_HOUR, date.group("hours"));
            fields = with(fields, Field.OFFSET_MINUTE, date.group("minutes"));
            fields = with(fields, Field.OFFSET_SECOND, date.group("seconds"));
            // Values are printed so, and a host's date may have any offset.
            if (date.group().contains("t") && date.group("second") != null && !"00".equals(date.group("seconds"))) {
                fields = fields.with(Field.OFFSET_CERTAIN, 1);
            }
        }
        return fields.resolve(null);
    }

    private static DateFields with(DateFields fields, Field field, @Nullable String digits) {
        return digits == null ? fields : fields.with(field, Integer.parseInt(digits));
    }

    /** A day given by its number in the year, or by week and weekday. */
    private static LocalDate countedDay(Matcher date) {
        Year year = Year.of(Integer.parseInt(date.group("year")));
        if (date.group("ordinal") != null) {
            int ordinal = Integer.parseInt(date.group("ordinal"));
            if (ordinal < 1 || ordinal > year.length()) {
                throw new DateRefusal(Message.of("date.no-such-day-of-year")
                        .with("year", year)
                        .with("day", ordinal));
            }
            return year.atDay(ordinal);
        }
        int week = Integer.parseInt(date.group("week"));
        LocalDate inFirstWeek = year.atDay(4);
        if (!inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)) {
            throw new DateRefusal(
                    Message.of("date.no-such-week").with("year", year).with("week", week));
        }
        return inFirstWeek.plusWeeks(week - 1L).with(ChronoField.DAY_OF_WEEK, Integer.parseInt(date.group("weekday")));
    }

    /** The first group is the sign of the whole; the others are counts of these units. */
    private static List<PeriodAmount> amounts(Matcher matcher, List<PeriodUnit> units) {
        List<PeriodAmount> amounts = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            String written = matcher.group(i + 2);
            if (written != null) {
                BigDecimal count = new BigDecimal(written.replace(',', '.').replace('\u066B', '.'));
                amounts.add(new PeriodAmount("-".equals(matcher.group(1)) ? count.negate() : count, units.get(i)));
            }
        }
        return amounts;
    }

    private static TemporalLiteral clock(List<PeriodAmount> amounts) {
        for (PeriodAmount amount : amounts.subList(1, amounts.size())) {
            int limit = amount.unit() == PeriodUnit.HOUR ? 24 : 60;
            if (amount.count().abs().compareTo(BigDecimal.valueOf(limit)) >= 0) {
                throw new DateRefusal((amount.unit() == PeriodUnit.HOUR
                                ? Message.of("date.too-many-hours")
                                : amount.unit() == PeriodUnit.MINUTE
                                        ? Message.of("date.too-many-minutes")
                                        : Message.of("date.too-many-seconds"))
                        .with("limit", limit));
            }
        }
        return PeriodAmount.sum(amounts);
    }
}
