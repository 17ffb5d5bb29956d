package org.abcalc.core.notation;

import static org.abcalc.core.notation.NumbersTest.notation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.ibm.icu.util.VersionInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.abcalc.CalculatorException;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemporalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en-US | 15. 12. 2020                    | 2020-12-15
            en-US | 1.2.2020 10:10:05               | 2020-02-01T10:10:05
            en-US | 2000-01-01Z                     | 2000-01-01T00:00:00Z
            en-US | 2020-06-01T12:00:00,25+0530     | 2020-06-01T12:00:00.25+05:30
            en-US | 2020-06-01-05:00                | 2020-06-01T00:00:00-05:00
            en-US | 2020-06-01 12:00 +02:00         | 2020-06-01T12:00:00+02:00
            en-US | 20201215T101005Z                | 2020-12-15T10:10:05Z
            en-US | 2020-W53-5                      | 2021-01-01
            en-US | 2020-366                        | 2020-12-31
            en-US | 2020-12-31T24:00                | 2021-01-01
            en-US | 12/15/2020 12:05 am             | 2020-12-15T00:05:00
            en-US | 12/15/2020 12:05p               | 2020-12-15T12:05:00
            en-US | 12-15-2020 5 P.M.               | 2020-12-15T17:00:00
            en-US | Tue, 15 Dec 2020 10:10:05 GMT   | 2020-12-15T10:10:05Z
            en-US | March 4th, 2021 - 5:05 PM       | 2021-03-04T17:05:00
            en-US | 4-Sept-21                       | 2021-09-04
            en-US | 1/2/49                          | 2049-01-02
            en-US | 1/2/50                          | 1950-01-02
            en-US | 1/1/1500                        | 1500-01-01
            en-US | 10/10/1582                      | 1582-10-10
            en-GB | 01/02/24                        | 2024-02-01
            und   | 2020/12/15                      | 2020-12-15
            und   | 15/12/2020                      | 2020-12-15
            de-DE | 4. MÄRZ 2021 um 17:05           | 2021-03-04T17:05:00
            de-DE | 15 december 2020                | 2020-12-15
            fr-FR | 1er janvier 2024                | 2024-01-01
            fr-FR | 15/12/2020 à 17h30              | 2020-12-15T17:30:00
            ar-EG | خلال 3 أشهر                     | in 3 months
            es-ES | 4 marzo 2021                    | 2021-03-04
            cs-CZ | 15. července 2004               | 2004-07-15
            pl-PL | 4 III 2021                      | 2021-03-04
            cy    | 4 Mawrth 2021 am 12:05          | 2021-03-04T12:05:00
            ja-JP | ２０２１年３月４日 午後5:05     | 2021-03-04T17:05:00
            zh-TW | 2021/3/4 凌晨12:05              | 2021-03-04T00:05:00
            th-TH | 15/3/2024                       | 2024-03-15
            th-TH | 29/2/2567                       | 2024-02-29
            th-TH | 4/3/64                          | 2021-03-04
            th-TH | 4 Mar 21                        | 2021-03-04
            th-TH | 2564-03-04                      | 2564-03-04
            fa-IR | ۱۳۹۹/۱۲/۳۰                      | 2021-03-20
            fa-IR | ۴ مارس ۲۰۲۱                     | 2021-03-04
            ja-JP-u-ca-japanese | 令和3年3月4日     | 2021-03-04
            en-US | 2.12:00:00                      | 2 days 12 hours
            en-US | -1:30                           | -1 hour 30 minutes
            en-US | 36:00:00.5                      | 1 day 12 hours 0.5 seconds
            en-US | 10:11 p                         | 22 hours 11 minutes
            en-US | -P1Y2M3W4DT5H6M7.5S             | -1 year 2 months 25 days 5 hours 6 minutes 7.5 seconds
            en-US | 1y2wks21day                     | 1 year 35 days
            en-US | 5 m 30 s                        | 5 minutes 30 seconds
            en-US | 2 mos., 3 hrs. and 4 ms         | 2 months 3 hours 0.004 seconds
            en-US | 1,000 days                      | 1000 days
            en-US | 1.5 years                       | 1 year 6 months
            en-US | 1.5 months                      | 45 days
            en-US | .5 h                            | 30 minutes
            en-US | 1 month -2 days 1 hour          | 1 month -2 days 1 hour
            de-DE | 1,5 Stunden                     | 1 hour 30 minutes
            de-DE | 1.5 hours                       | 1 hour 30 minutes
            de-DE | 1.125 Sekunden                  | 18 minutes 45 seconds
            de-DE | 1.125 seconds                   | 1.125 seconds
            de-DE | 5 m 30 s                        | 5 minutes 30 seconds
            de-DE | 5 M                             | 5 months
            fr-FR | -2 h                            | -2 hours
            ar    | يومان                           | 2 days
            sw    | siku 2 na saa 3                 | 2 days 3 hours
            en-US | before 5 years                  | 5 years ago
            en-US | 3 days 2 h later                | in 3 days 2 hours
            en-US | the day after tomorrow          | 2 days after today
            de-DE | vor 2 Tagen und 3 Stunden       | 2 days 3 hours ago
            de-DE | Übermorgen                      | 2 days after today
            ru-RU | 2 года 3 месяца назад           | 2 years 3 months ago
            ja-JP | 1年2か月前                      | 1 year 2 months ago
            he    | לפני יומיים                     | 2 days ago
            tr-TR | YARIN                           | tomorrow
            """)
    void reads(String locale, String body, String neutral) {
        assertThat(Notation.neutral(notation(locale).readTemporal(body))).isEqualTo(neutral);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en-US | ""                       | empty
            en-US | 13/1/2024                | no month 13. In en-US, write a date like #12/15/2020#
            de-DE | 30.02.2020               | February 2020 has no day 30
            en-US | 2020-12-15 25:00         | a day ends at 24:00
            en-US | 2020-12-15T10:60         | from 0 to 59
            en-US | 2020-12-15T10:00+19:00   | offsets run
            en-US | 0000-01-01               | years run
            en-US | 9999-12-31T24:00         | years run
            en-US | 2021-W53-1               | no week 53
            en-US | 1/2/3                    | two or four digits
            en-US | 1.2.20                   | is not a date
            en-US | March 2021               | incomplete
            en-US | Monday, March 4, 2021    | is a Thursday
            en-US | 3/4/21 13:00 am          | does not fit
            en-US | 3/4/21 5:05 PM EST       | 'EST' is not understood
            en-US | 4 March 44 BC            | common era
            und   | 1/2/2020                 | could mean #2020-02-01# or #2020-01-02#
            ja-JP | 1/2/2020                 | could mean
            fi-FI | 4.3. 17.05.09            | is not a date
            th-TH | 29/2/2564                | buddhist calendar has no day 29
            th-TH | 4.3.2564                 | could be Gregorian
            fa-IR | ۱۴ اسفند ۲۰۲۱            | mixes two calendars
            he-u-ca-hebrew | 20/6/5781       | hebrew calendar are not read
            en-US | 5 parsecs                | 'parsecs' is not understood
            en-US | 5                        | incomplete
            en-US | 1,5 hours                | is not a date
            en-US | 1 day 2 days             | is not a date
            en-US | in 3 days ago            | is not a date
            en-US | 1:60                     | below 60
            en-US | 1.24:00                  | below 24
            en-US | 999999999 years          | too long
            en-US | 3 Tage                   | 'Tage' is not understood
            de-DE | ,5 Stunden               | is not a date
            hi-IN | कल                       | could mean #yesterday# or #tomorrow#
            st    | 4 Jan 2021               | could mean
            tr-TR | 5d                       | could mean
            ja-JP | 2021年2月30日            | has no day 30
            zh-CN | 2021年3月                | is not a date
            zh-TW | 2021年3月                | is not a date
            yue   | 2021年3月                | is not a date
            """)
    void refuses(String locale, String body, String cause) {
        assumeTrue(!locale.equals("st") || VersionInfo.ICU_VERSION.getMajor() > 74, "ICU4J 74 has no Sotho");
        assertThatThrownBy(() -> notation(locale).readTemporal(body))
                .isInstanceOf(CalculatorException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-DE | 2020-12-15                | 15.12.2020
            de-DE | 2020-12-15T10:10:05.5     | 15.12.2020 10:10:05.5
            de-DE | 2020-12-15T10:10+01:00    | 15.12.2020 10:10 UTC+01:00
            de-DE | 0044-03-04                | 04.03.0044
            en-US | 2020-12-15T17:05          | 12/15/2020 5:05\u202FPM
            th-TH | 2020-12-15                | 15/12/2563
            th-TH | 1500-01-01                | 1500-01-01
            und   | 15.12.2020                | 2020-12-15
            de-DE | 1 day 1.5 seconds         | 1 Tag 1,5 Sekunden
            de-DE | 5 years ago               | vor 5 Jahren
            de-DE | today                     | heute
            ru-RU | 21 minutes                | 21 минута
            hi-IN | tomorrow                  | tomorrow
            """)
    void spells(String locale, String neutral, String own) {
        assertThat(notation(locale).formatTemporal(notation("und").readTemporal(neutral)))
                .isEqualTo(own);
    }

    @Test
    void takesWordsFromTheLanguageAndOrderFromTheLocale() {
        Notation mixed = new Notation(Locale.US, Locale.GERMAN, "", "", "", "");
        assertThat(Notation.neutral(mixed.readTemporal("3 Tage 2 hours"))).isEqualTo("3 days 2 hours");
        assertThat(Notation.neutral(mixed.readTemporal("4. März 2021"))).isEqualTo("2021-03-04");
        assertThat(Notation.neutral(mixed.readTemporal("3/4/21"))).isEqualTo("2021-03-04");
    }

    @Test
    void ignoresTheDefaultLocaleForALanguageThatIcuLacks() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(notation("qqq").formatNumber("1234.5", true)).isEqualTo("1,234.5");
            assertThat(Notation.neutral(notation("fr-Cyrl").readTemporal("hier")))
                    .isEqualTo("yesterday");
            assertThat(notation("en-u-cu-nothing").formatNumber("1.5", true)).isEqualTo("1.5");
            assertThatThrownBy(() -> notation("qqq").readTemporal("3 Tage")).isInstanceOf(CalculatorException.class);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void servesManyThreads() {
        Notation persian = notation("fa-IR");
        // 1 Farvardin 1400 was 21 March 2021, and the first six months have 31 days.
        assertThat(IntStream.range(0, 20 * 186).parallel().filter(i -> {
                    int day = i % 186;
                    TemporalLiteral read = persian.readTemporal("1400/" + (day / 31 + 1) + "/" + (day % 31 + 1));
                    return !Notation.neutral(read)
                            .equals(LocalDate.of(2021, 3, 21).plusDays(day).toString());
                }))
                .isEmpty();
    }

    @Test
    void anyTextIsRefusedOrReadsBack() {
        List<String> pieces = List.of(
                "0",
                "1",
                "5",
                "12",
                "31",
                "2020",
                "9999",
                "1399",
                "99999999999999999999",
                "1e400",
                " ",
                " ",
                ".",
                ",",
                "/",
                "-",
                "+",
                ":",
                "T",
                "Z",
                "P",
                "m",
                "d",
                "y",
                "s",
                "pm",
                "Mar",
                "ago",
                "in",
                "and",
                "before today",
                "vor",
                "Tage",
                "年",
                "月",
                "日",
                "٣",
                "_",
                "\uD800",
                "UTC");
        Random random = new Random(3);
        int read = 0;
        for (String locale : List.of("und", "en-US", "de-DE", "ja-JP", "fa-IR", "th-TH", "tr-TR")) {
            Notation notation = notation(locale);
            for (int i = 0; i < (Sweep.WIDE ? 100_000 : 2000); i++) {
                StringBuilder body = new StringBuilder();
                random.ints(1 + random.nextInt(8), 0, pieces.size()).forEach(n -> body.append(pieces.get(n)));
                TemporalLiteral literal;
                try {
                    literal = notation.readTemporal(body.toString());
                } catch (CalculatorException refused) {
                    continue;
                }
                read++;
                assertThat(notation.readTemporal(notation.formatTemporal(literal)))
                        .as("%s in %s", body, locale)
                        .isEqualTo(literal);
            }
        }
        assertThat(read).isGreaterThan(50);
        assertThatThrownBy(() -> notation("de-DE").readTemporal("1 d ".repeat(100_000)))
                .hasMessageContaining("longer than");
    }
}
