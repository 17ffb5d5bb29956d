package org.abcalc.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Problem;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HabitWarningsTest {
    private final Calculator calc = Calculators.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            due > 2020-04-06                     → between two #  → due > #2020-04-06#
            due > 12/31/2020                     → between two #  → due > #12/31/2020#
            due > 2020/4/6                       → between two #  → due > #2020/4/6#
            due > 31/12/2020                     → between two #  →
            7 // 2                               → comment        → 7 div 2
            a//b + 1                             → comment        → a div b + 1
            (a + 1) // (b - 1)                   → comment        → (a + 1) div (b - 1)
            total // count                       → comment        → total div count
            Sum({1; 2; pi})                      → round brackets → Sum((1; 2; pi))
            Max({a + 1; Abs(b)})                 → round brackets → Max((a + 1; Abs(b)))
            { a := 1; a + 1; a }                 → dropped        →
            Today() - born >= #18 years#         → YearsBetween   → YearsBetween(born; Today()) >= 18
            #18 years# > Today() - born          → YearsBetween   → YearsBetween(born; Today()) < 18
            Today() - born > #18 years#          → YearsBetween   → Today() > born + #18 years#
            (b - a) < #6 months#                 → MonthsBetween  → MonthsBetween(a; b) < 6
            (Today() - born) / #1 year#          → YearsBetween   → YearsBetween(born; Today())
            Today() - born > n * #1 year#        → YearsBetween   →
            age := Today() - born; age > #1 year# → YearsBetween  →
            "57.0" + 1                           → does not add   → 57.0 + 1
            2 * 3 + '4'                          → does not add   → 2 * 3 + 4
            "1,250" + 1                          → does not add   → ToNumber("1,250") + 1
            "2" in (1; 2; 3)                     → never found    → 2 in (1; 2; 3)
            2 in (1; "2")                        → no number      → 2 in (1; 2)
            Left(code; 1) in (1; 2)              → never found    → ToNumber(Left(code; 1)) in (1; 2)
            IndexOf((1; 2); "2")                 → never found    → IndexOf((1; 2); 2)
            Sum(Sales; Return)                   → keyword        → Sum(Sales; [Return])
            x in [1, 2]                          → list is written → x in (1; 2)
            """)
    void aTrapIsValidAndGetsOneWarning(String text, String advice, String fixed) {
        List<Problem> problems = calc.check(text).problems();
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).isError()).isFalse();
        assertThat(problems.get(0).message()).contains(advice);
        assertThat(problems.get(0).fix().map(fix -> fix.applyTo(text)).orElse(null))
                .isEqualTo(fixed);
        if (fixed != null) {
            assertThat(calc.check(fixed).problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020 - 4 - 6",
                "100-20-5",
                "1000/10/2",
                "2020-13-40",
                "1/2/3",
                "x * 2 // twice the width",
                "0xFF // hexadecimal",
                "x // 2 is too few",
                "x;\n// 2\nx",
                "x + // 2\n1",
                "x /* 2 */",
                "1; 2",
                "{ a := 1; a }",
                "fn f() => 1; { f(); 2 }",
                "Today() - born >= #18 days#",
                "Today() - #1 day# > born",
                "#13 months# - #1 day# > #1 year#",
                "\"No. \" + 1",
                "\"1. \" + 1",
                "\"1\" + \"2\"",
                "\"1\" + x",
                "\"2\" in (\"1\"; \"2\")",
                "\"2\" in \"123\"",
                "[unit price]"
            })
    void whatIsMeantAsWrittenGetsNone(String text) {
        assertThat(calc.check(text).problems()).isEmpty();
    }

    @Test
    void theHostsVariablesTellADivisorFromALabel() {
        Map<String, Value.Kind> kinds = Map.of("total", Value.Kind.NUMBER, "count", Value.Kind.NUMBER);
        assertThat(calc.check("7 // count", kinds).problems()).hasSize(1);
        assertThat(calc.check("total // gross", kinds).problems()).isEmpty();
    }

    @Test
    void theFixesFollowTheNotationAndTheSettings() {
        String text = "31/12/2020";
        assertThat(Calculators.of("locale=en-GB")
                        .check(text)
                        .problems()
                        .get(0)
                        .fix()
                        .orElseThrow()
                        .applyTo(text))
                .isEqualTo("#31/12/2020#");
        assertThat(Calculators.of("locale=de-DE").check("\"1,5\" + 1").problems())
                .hasSize(1);
        assertThat(Calculators.of("textNumbers").check("\"57.0\" + 1").problems())
                .isEmpty();
    }
}
