package org.abcalc.functions;

import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.functions.conversion.ConversionPack;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in functions' messages, where more goes into them than a code. */
class PackMessagesTest {
    private static CalculatorException refusal(String language, String formula) {
        Calculator calc =
                Calculators.builder().messages(Locale.forLanguageTag(language)).build();
        return failure(VALUE, () -> calc.evaluate(formula));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            en | SumIfs(MakeList(1; 1); (1; 2); 1) | must have 2 items like the list, but has 1.
            en | SumIfs((1; 2); MakeList(1; 1); 1) | must have 1 item like the list, but has 2.
            de | SumIfs(MakeList(1; 1); (1; 2); 1) | muss wie die Liste 2 Elemente haben, hat aber 1.
            de | SumIfs((1; 2); MakeList(1; 1); 1) | muss wie die Liste 1 Element haben, hat aber 2.
            fr | SumIfs((1; 2); MakeList(0; 1); 1) | doit avoir 0 élément comme la liste, mais en a 2.
            es | SumIfs((1; 2); MakeList(0; 1); 1) | debe tener 0 elementos como la lista, pero tiene 2.
            en | Convert(1; "MB/s"; "kg")          | must be a unit of data per time like "MB/s", but "kg" is one of mass.
            de | Convert(1; "MB/s"; "kg")          | für Datenmenge pro Zeit sein, aber „kg“ ist eine Einheit für Masse.
            ja | Convert(1; "MB/s"; "kg")          | 時間あたりのデータ量の単位でなければなりませんが、「kg」は質量の単位です。
            en | Convert(1; "mM"; "m")             | write "mm" or "Mm".
            de | Convert(1; "mM"; "m")             | Schreiben Sie "mm" oder "Mm".
            fr | Convert(1; "Mo"; "B")                 | écrivez "MB".
            en | FormatDate(Today(); "TT.MM.JJJJ")     | write the year as yyyy
            en | FormatDate(Today(); "dd/MM/aaaa")     | write the year as yyyy
            en | XMatch(3; (1; 2))                     | XMatch did not find
            zh | Acos(2)                           | 只有 -1 到 1 之间的数才有反余弦。
            de | RegexReplace("a"; "(a)"; `\\1`)   | muss eine Gruppe als $1 oder einen Backslash als \\\\ schreiben.
            en | RegexReplace("a"; "(a)"; `${1`)   | must close ${ with }, or write $$ for a dollar sign.
            de | Value("abc")                      | nicht „abc“. Erwartetes Format: en-US (Beispiel: 1,234.5).
            de | Error("Out of {stock}")           | Out of {stock}
            """)
    void valuesAndPluralsFitTheLanguage(String language, String formula, String expected) {
        assertThat(refusal(language, formula).reason()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [z-a]            | regex.bad-range
            \\y              | regex.bad-escape
            (?P<a-b>x)       | regex.bad-group-name
            (?=a)            | regex.unsupported
            a**              | regex.nested-repeat
            a{2,1}           | regex.bad-repeat-count
            [a               | regex.open-bracket
            (a               | regex.open-parenthesis
            *a               | regex.nothing-to-repeat
            a\\              | regex.trailing-backslash
            (?P<n>a)(?P<n>b) | regex.duplicate-group-name
            a)               | regex.malformed
            """)
    void eachMistakeInARegularExpressionHasItsCode(String regex, String code) {
        CalculatorException refusal =
                failure(VALUE, () -> Calculators.standard().evaluate("Matches(\"a\"; r)", Map.of("r", regex)));
        assertThat(refusal.code()).isEqualTo(code);
    }

    @Test
    void everyUnitsDimensionHasAName() {
        Calculator calc = Calculators.standard();
        List<String> units = List.copyOf(new ConversionPack().constants().keySet());
        assertThat(units).contains("unit_mile");
        for (String unit : units) {
            assertThat(failure(VALUE, () -> calc.evaluate("Convert(1; " + unit + "; \"kg/K\")"))
                            .code())
                    .isEqualTo("unit.other-dimension");
        }
    }

    @Test
    void theArgumentsAreNamed() {
        CalculatorException refusal = refusal("ja", "ToBase(5; 99)");
        assertThat(refusal.code()).isEqualTo("argument.out-of-range");
        assertThat(refusal.arguments())
                .containsEntry("function", "ToBase")
                .containsEntry("parameter", "base")
                .containsEntry("low", 2L)
                .containsEntry("high", 36L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Year(45361)", "Hour(45361.5)", "AddDays(45361; 1)"})
    void aSerialNumberIsToldOfToDate(String formula) {
        assertThat(failure(
                        CalculatorException.Kind.TYPE,
                        () -> Calculators.standard().evaluate(formula)))
                .hasMessageContaining("ToDate");
    }
}
