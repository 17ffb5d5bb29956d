package org.abcalc.core.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;

/** The notation as users meet it: through a calculator, in each of ICU's locales. */
class FormulasInEveryLocaleTest {
    private static final Calculator NEUTRAL = calculator(Locale.ROOT);

    /** Where a pasted number stands in a formula, and what the formula then equals in the neutral notation. */
    private static final List<String> SURROUNDINGS = List.of("#", "2 * # + 1", "(#; 7)", "(7; #)[1]", "1 - #");

    private static final List<String> FORMULAS = List.of(
            "-1,234,567.891",
            "(1,234; -0.5; 12.5%; -1,900%; 1.5e-3; 0xFF)",
            "fn f(a, b) { return a - b }; f(100,200) + f(1.5, 2) // 1.5",
            "\"1,5\"[0..1] + 'x'");
    private static final List<String> DATES = List.of(
            "(#2020-12-15#; #1999-01-02T17:05:09.5#; #2020-06-01T12:00+05:30#)",
            "(#1 year 2 days 1.125 seconds#; #-90 min#; #today#; #3 days ago#; #now#)");

    private static Calculator calculator(Locale locale) {
        return Calculator.builder()
                .locale(locale)
                .zone(ZoneOffset.UTC)
                .clock(Clock.fixed(Instant.parse("2024-03-10T15:30:00Z"), ZoneOffset.UTC))
                .build();
    }

    @Test
    void pastedNumbersMoneyAndPercent() {
        Sweep sweep = new Sweep();
        for (ULocale locale : Sweep.locales()) {
            Calculator calc = calculator(locale.toLocale());
            for (String plain :
                    Sweep.WIDE ? List.of("5", "-0.25", "-12345.5", "1234567.89") : List.of("5", "-1234567.89")) {
                BigDecimal value = new BigDecimal(plain);
                String percent = value.movePointRight(2).toPlainString() + "%";
                pasted(
                        sweep,
                        locale,
                        calc,
                        NumberFormat.getPercentInstance(locale).format(value),
                        percent);
                for (int style :
                        List.of(NumberFormat.NUMBERSTYLE, NumberFormat.CURRENCYSTYLE, NumberFormat.ISOCURRENCYSTYLE)) {
                    NumberFormat format = NumberFormat.getInstance(locale, style);
                    format.setMaximumFractionDigits(Math.max(2, format.getMaximumFractionDigits()));
                    pasted(sweep, locale, calc, format.format(value), plain);
                }
            }
        }
        sweep.assertClean("pasted numbers");
    }

    private static void pasted(Sweep sweep, ULocale locale, Calculator calc, String printed, String neutral) {
        for (String around : SURROUNDINGS) {
            String text = around.replace("#", printed);
            sweep.expect(locale, text, NEUTRAL.evaluate(around.replace("#", neutral)), () -> calc.evaluate(text));
        }
    }

    @Test
    void aMinusAfterFrisianMoneyIsItsSignUnlessItSubtracts() {
        Calculator frisian = calculator(Locale.forLanguageTag("fy-NL"));
        assertThat(frisian.evaluate("€ 5,00- + 1").asInt()).isEqualTo(-4);
        assertThat(frisian.evaluate("€ 5,00-1").asInt()).isEqualTo(4);
        assertThat(NEUTRAL.evaluate(frisian.translate("€ 5,00- + 1", Locale.ROOT))
                        .asInt())
                .isEqualTo(-4);
    }

    @Test
    void translatesMoneyWithSwappedSeparators() {
        Calculator dutch = calculator(Locale.forLanguageTag("en-NL"));
        assertThat(dutch.translate("€1,234.50 + 2,5", Locale.GERMANY)).isEqualTo("€1.234,50 + 2,5");
    }

    @Test
    void formattedValuesAndTranslatedFormulasReadBack() {
        Sweep sweep = new Sweep();
        for (ULocale locale : Sweep.locales()) {
            Calculator calc = calculator(locale.toLocale());
            // Loading a locale's words is slow, and the test of the notation already covers each country's.
            boolean withDates = Sweep.WIDE || locale.getCountry().isEmpty();
            for (String formula : Stream.concat(
                            FORMULAS.stream(), DATES.stream().filter(any -> withDates))
                    .toList()) {
                Value value = NEUTRAL.evaluate(formula);
                sweep.expect(locale, calc.format(value), value, () -> calc.evaluate(calc.format(value)));
                sweep.expect(locale, formula, List.of(value, value), () -> {
                    String translated = NEUTRAL.translate(formula, locale.toLocale());
                    return List.of(
                            calc.evaluate(translated), NEUTRAL.evaluate(calc.translate(translated, Locale.ROOT)));
                });
            }
        }
        sweep.assertClean("format and translate");
    }
}
