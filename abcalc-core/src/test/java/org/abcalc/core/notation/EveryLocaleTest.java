package org.abcalc.core.notation;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.MeasureFormat.FormatWidth;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.AbsoluteUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Style;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.notation.date.TemporalLiteral.FromNow;
import org.abcalc.core.notation.date.TemporalLiteral.FromToday;
import org.abcalc.core.notation.date.TemporalLiteral.Local;
import org.abcalc.core.notation.date.TemporalLiteral.Span;
import org.abcalc.core.notation.date.TemporalLiteral.Zoned;
import org.junit.jupiter.api.Test;

/** What ICU prints in each of its locales reads back as the same value. */
class EveryLocaleTest {
    private record Length(MeasureUnit measure, RelativeDateTimeUnit relative, int months, long seconds) {
        Span times(double count) {
            return new Span((long) (months * count), Duration.ofMillis((long) (seconds * 1000 * count)));
        }
    }

    private static final List<Length> LENGTHS = List.of(
            new Length(MeasureUnit.YEAR, RelativeDateTimeUnit.YEAR, 12, 0),
            new Length(MeasureUnit.MONTH, RelativeDateTimeUnit.MONTH, 1, 0),
            new Length(MeasureUnit.WEEK, RelativeDateTimeUnit.WEEK, 0, 604_800),
            new Length(MeasureUnit.DAY, RelativeDateTimeUnit.DAY, 0, 86_400),
            new Length(MeasureUnit.HOUR, RelativeDateTimeUnit.HOUR, 0, 3600),
            new Length(MeasureUnit.MINUTE, RelativeDateTimeUnit.MINUTE, 0, 60),
            new Length(MeasureUnit.SECOND, RelativeDateTimeUnit.SECOND, 0, 1));
    private static final List<Double> COUNTS = Sweep.WIDE
            ? List.of(0d, 1d, 2d, 3d, 5d, 11d, 21d, 22d, 100d, 1234d, 1e6, 1.5)
            : List.of(1d, 2d, 21d, 1234d);
    private static final List<Integer> STYLES = List.of(DateFormat.SHORT, DateFormat.MEDIUM, DateFormat.LONG);

    /** The languages that the manual lists for having one word for two things, even when spelled in full. */
    private static final Set<String> SHARED_WORDS =
            Set.of("bas", "dua", "hi", "mai", "raj", "rw", "so", "st", "teo", "ti");

    private static final List<TemporalLiteral> OWN_SPELLINGS = List.of(
            new Local(LocalDateTime.parse("2020-12-15T00:00")),
            new Local(LocalDateTime.parse("0044-03-04T00:05")),
            new Local(LocalDateTime.parse("1500-01-02T12:00:09")),
            new Local(LocalDateTime.parse("9999-12-31T23:59:59.999999999")),
            new Zoned(OffsetDateTime.parse("2020-06-01T17:00:00.25-05:30")),
            new Span(0, Duration.ZERO),
            new Span(14, Duration.parse("P1400DT1H2M1.125S")),
            new Span(-1, Duration.parse("P2DT1H")),
            new Span(25, Duration.parse("-PT0.5S")),
            new FromNow(0, Duration.ZERO),
            new FromNow(-60, Duration.ZERO),
            new FromNow(0, Duration.ofDays(2)),
            new FromNow(1, Duration.ofHours(-3)),
            new FromToday(-2),
            new FromToday(0),
            new FromToday(1));

    @Test
    void numbersMoneyAndPercent() {
        Sweep sweep = new Sweep();
        for (ULocale locale : Sweep.locales()) {
            Notation notation = Notation.of(locale.toLocale());
            for (String plain : List.of("0", "-0.25", "1234", "-12345.5", "1234567.89", "100000000000")) {
                BigDecimal value = new BigDecimal(plain);
                List<String> texts = new ArrayList<>(List.of(
                        NumberFormat.getInstance(locale).format(value),
                        NumberFormat.getPercentInstance(locale).format(value.setScale(2)),
                        notation.formatNumber(plain, true),
                        notation.formatNumber(plain, false),
                        notation.formatPercent(value.movePointRight(2).toPlainString(), true)));
                for (int style : List.of(NumberFormat.CURRENCYSTYLE, NumberFormat.ISOCURRENCYSTYLE)) {
                    NumberFormat money = NumberFormat.getInstance(locale, style);
                    money.setMaximumFractionDigits(Math.max(2, money.getMaximumFractionDigits()));
                    texts.add(money.format(value));
                }
                for (String text : texts) {
                    sweep.expect(locale, text, value.stripTrailingZeros(), () -> NumbersTest.read(notation, text));
                }
            }
        }
        sweep.assertClean("numbers");
    }

    /** One test for all that needs a locale's words, so that they are loaded once. */
    @Test
    void datesPeriodsAndRelativePhrases() {
        Sweep sweep = new Sweep();
        int turn = 0;
        for (ULocale locale : Sweep.locales()) {
            for (int month = 1; month <= 12; month++) {
                // Locales of one language share most names, so they take turns at the months.
                if (Sweep.WIDE || (locale.getCountry().isEmpty() ? month % 3 == turn % 3 : month == turn % 12 + 1)) {
                    dates(sweep, locale, LocalDateTime.of(1941 + 9 * month, month, 2 * month + 1, 0, 5, 9));
                }
            }
            turn++;
            periods(sweep, locale, FormatWidth.WIDE);
            relativePhrases(sweep, locale, Style.LONG);
            if (Sweep.WIDE || locale.getCountry().isEmpty()) {
                List.of(FormatWidth.SHORT, FormatWidth.NARROW).forEach(width -> periods(sweep, locale, width));
                List.of(Style.SHORT, Style.NARROW).forEach(style -> relativePhrases(sweep, locale, style));
            }
            Notation notation = Notation.of(locale.toLocale());
            for (TemporalLiteral literal : OWN_SPELLINGS) {
                expect(sweep, locale, notation.formatTemporal(literal), literal, false);
                expect(sweep, locale, Notation.neutral(literal), literal, false);
            }
        }
        sweep.assertClean("dates and periods");
    }

    @Test
    void datesThatTheJdkPrints() {
        Sweep sweep = new Sweep();
        for (ULocale locale : Sweep.locales()) {
            Locale jdk = locale.toLocale();
            if (!Sweep.WIDE && !Set.of("de", "en", "es", "fr", "ja", "pt", "ru").contains(jdk.getLanguage())) {
                continue;
            }
            for (int month = 1; month <= 12; month += Sweep.WIDE ? 1 : 4) {
                LocalDateTime moment = LocalDateTime.of(2021, month, 4, 2 * month - 1, 5, 9);
                String text = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.MEDIUM)
                        .withLocale(jdk)
                        .format(moment);
                expect(sweep, locale, text, new Local(moment), false);
            }
        }
        sweep.assertClean("the JDK's dates");
    }

    private static void dates(Sweep sweep, ULocale locale, LocalDateTime day) {
        LocalDateTime moment = day.withHour(List.of(0, 12, 17, 5, 23, 11).get(day.getMonthValue() % 6));
        for (int style : STYLES) {
            String date = print(DateFormat.getDateInstance(style, locale), moment);
            expect(sweep, locale, date, new Local(moment.truncatedTo(ChronoUnit.DAYS)), false);
            String minutes = print(DateFormat.getDateTimeInstance(style, DateFormat.SHORT, locale), moment);
            expect(sweep, locale, minutes, new Local(moment.withSecond(0)), false);
            String seconds = print(DateFormat.getDateTimeInstance(style, DateFormat.MEDIUM, locale), moment);
            expect(sweep, locale, seconds, new Local(moment), false);
        }
        if (Sweep.WIDE || day.getMonthValue() == 2) {
            String full = print(DateFormat.getDateTimeInstance(DateFormat.FULL, DateFormat.LONG, locale), moment);
            expect(sweep, locale, full, new Zoned(moment.atOffset(ZoneOffset.UTC)), false);
            DateFormat withOffset = DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.LONG, locale);
            withOffset.setTimeZone(TimeZone.getTimeZone("GMT-03:30"));
            OffsetDateTime zoned = moment.atOffset(ZoneOffset.of("-03:30"));
            expect(sweep, locale, withOffset.format(zoned.toEpochSecond() * 1000), new Zoned(zoned), false);
        }
    }

    private static String print(DateFormat format, LocalDateTime moment) {
        format.setTimeZone(TimeZone.getTimeZone("Etc/UTC"));
        return format.format(moment.toEpochSecond(ZoneOffset.UTC) * 1000);
    }

    private static void periods(Sweep sweep, ULocale locale, FormatWidth width) {
        MeasureFormat format = MeasureFormat.getInstance(locale, width);
        for (Length length : LENGTHS) {
            for (double count : COUNTS) {
                String text = format.format(new Measure(count, length.measure));
                boolean monthAsM = length.months == 1 && text.matches("[^\\p{L}]+m");
                // The language fixes the English "m" as minutes.
                boolean englishM = monthAsM && locale.getLanguage().equals("en");
                if (!englishM && (length.months != 1 || count != 1.5)) {
                    boolean lax = width != FormatWidth.WIDE || monthAsM;
                    expect(sweep, locale, text, length.times(count), lax);
                }
            }
        }
        String list = format.formatMeasures(
                new Measure(1, MeasureUnit.YEAR),
                new Measure(2, MeasureUnit.DAY),
                new Measure(3, MeasureUnit.HOUR),
                new Measure(25, MeasureUnit.MINUTE));
        expect(sweep, locale, list, new Span(12, Duration.parse("P2DT3H25M")), width != FormatWidth.WIDE);
    }

    private static void relativePhrases(Sweep sweep, ULocale locale, Style style) {
        RelativeDateTimeFormatter format =
                RelativeDateTimeFormatter.getInstance(locale, null, style, DisplayContext.CAPITALIZATION_NONE);
        RelativeDateTimeFormatter full = RelativeDateTimeFormatter.getInstance(locale);
        String yesterday = format.format(Direction.LAST, AbsoluteUnit.DAY);
        for (Length length : LENGTHS) {
            for (double size : COUNTS) {
                for (double count : size == 0 || size == 1.5 ? List.<Double>of() : List.of(size, -size)) {
                    String text = format.formatNumeric(count, length.relative);
                    Span span = length.times(count);
                    TemporalLiteral value =
                            text.equals(yesterday) ? new FromToday(-1) : new FromNow(span.months(), span.duration());
                    // A few abbreviated phrases for the past are, by a slip in the data, those for the future.
                    if (style == Style.LONG || count > 0 || !text.equals(full.formatNumeric(size, length.relative))) {
                        expectRelative(sweep, locale, style, text, value);
                    }
                }
            }
        }
        List<Direction> days =
                List.of(Direction.LAST_2, Direction.LAST, Direction.THIS, Direction.NEXT, Direction.NEXT_2);
        for (int i = 0; i < days.size(); i++) {
            String text = format.format(days.get(i), AbsoluteUnit.DAY);
            if (text != null) {
                expectRelative(sweep, locale, style, text, new FromToday(i - 2));
            }
        }
        String now = format.format(Direction.PLAIN, AbsoluteUnit.NOW);
        expectRelative(sweep, locale, style, now, new FromNow(0, Duration.ZERO));
    }

    private static void expectRelative(Sweep sweep, ULocale locale, Style style, String text, TemporalLiteral value) {
        boolean signed = text.matches("\\p{Cf}*[-+−–].*");
        // A signed abbreviation is a period, as the manual says.
        if (!signed || style == Style.LONG) {
            expect(sweep, locale, text, value, signed || style != Style.LONG);
        }
    }

    private static void expect(
            Sweep sweep, ULocale locale, String text, TemporalLiteral value, boolean mayBeAmbiguous) {
        boolean listed = SHARED_WORDS.contains(locale.getLanguage()) || text.contains("1.234 sec");
        Notation notation = Notation.of(locale.toLocale());
        sweep.expect(locale, text, value, () -> notation.readTemporal(text), mayBeAmbiguous || listed);
    }
}
