package org.abcalc.functions.conversion;

import static org.abcalc.functions.support.GeneratedPage.CALCULATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.junit.jupiter.api.Test;

class DatePatternsTest {
    private static final List<String> PATTERNS = List.of(
            "h B",
            "h:mm B",
            "B h:mm:ss",
            "h:mm bbbb",
            "h 'mm' b",
            "HH:mm:ss.SSS",
            "Gy年M月d日",
            "G y/MM/dd",
            "EEEE d MMMM y, LLLL QQQ",
            "yyyyMMddHHmmssSS");
    private static final List<String> MOMENTS = List.of(
            "2019-06-01T12:00:00Z", "2019-06-01T12:45:00.120Z", "2024-03-10T12:00:07.089Z", "2024-03-10T00:10:00Z");

    @Test
    void aPatternGivesWhatIcuMakesOfItAsAWhole() {
        for (String tag :
                "en de fr ru ar-EG fa th hi-u-nu-deva my zh zh-u-nu-hanidec ja-u-ca-japanese".split(" ", -1)) {
            Locale locale = Locale.forLanguageTag(tag);
            Expression format = Calculator.builder().locale(locale).build().compile("FormatDate(d; p)", "d", "p");
            for (String pattern : PATTERNS) {
                SimpleDateFormat whole = new SimpleDateFormat(pattern, ULocale.forLocale(locale));
                whole.setTimeZone(TimeZone.GMT_ZONE);
                for (String moment : MOMENTS) {
                    Instant instant = Instant.parse(moment);
                    assertThat(format.apply(instant.atZone(ZoneOffset.UTC), pattern)
                                    .asString())
                            .as("%s in %s at %s", pattern, tag, moment)
                            .isEqualTo(whole.format(instant.toEpochMilli()));
                }
            }
        }
    }

    @Test
    void aRefusalNamesTheRightLetters() {
        Map<String, String> fixes = Map.of(
                "HH:mm:SS", "second as ss",
                "hh:mm A", "AM or PM as a",
                "mmmm", "MMMM",
                "HH:mm:ss.sss", "ss.SSS",
                "HHMM", "minute as mm",
                "yyyy-WW", "as ww",
                "%d %b %y", "no %");
        Expression format = CALCULATOR.compile("FormatDate(#2024-03-10#; p)", "p");
        fixes.forEach((pattern, fix) ->
                assertThatThrownBy(() -> format.apply(pattern)).hasMessageContaining(fix));
    }
}
