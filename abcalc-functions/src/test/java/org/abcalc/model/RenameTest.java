package org.abcalc.model;

import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Model;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
    private static final Calculator CALC = Calculators.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            x  *  X /* x */ // x                ¦ cost     ¦ cost  *  cost /* x */ // x
            r.x + r?.x + r["x"] + r[x] + {x: x} ¦ c        ¦ r.x + r?.x + r["x"] + r[c] + {x: c}
            Map(x; x => x + 1) ?? x             ¦ c        ¦ Map(c; x => x + 1) ?? c
            for (x in x) x; x                   ¦ c        ¦ for (x in c) x; c
            fn x(a = x; x = 1) => x; x(x)       ¦ c        ¦ fn x(a = c; x = 1) => x; x(c)
            fn f() => x; x := 1; x[0] += x      ¦ c        ¦ fn f() => c; c := 1; c[0] += c
            x + Map(l; c => c)                  ¦ c        ¦ c + Map(l; c => c)
            l[x..^x]; while (x) -x!; return (x) ¦ c        ¦ l[c..^c]; while (c) -c!; return (c)
            if (x) x else x[0]                  ¦ my price ¦ if ([my price]) [my price] else [my price][0]
            x ? (x; x) : √x                     ¦ if       ¦ [if] ? ([if]; [if]) : √[if]
            not[x]and[x]                        ¦ c        ¦ not c and c
            =x² – 2·x + ｘ１ + “x”               ¦ c        ¦ =c² – 2·c + ｘ１ + “x”
            x + $1,000.50                       ¦ X        ¦ X + $1,000.50
            y + 1                               ¦ y        ¦ y + 1
            """)
    void renamesTheVariableAlone(String text, String to, String expected) {
        assertThat(CALC.rename(text, "x", to)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x + Y                 ¦ y
            Map(l; y => x + y)    ¦ y
            for (y in l) x        ¦ y
            fn f(y) => x; f(1)    ¦ y
            y := 1; x             ¦ y
            x                     ¦ pi
            x                     ¦ a]b
            """)
    void refusesANameThatMeansSomethingElse(String text, String to) {
        failure(NAME, () -> CALC.rename(text, "x", to));
    }

    @Test
    void bracketsANameThatWouldBeMoney() {
        assertThat(Calculators.of("locale=en-ZA").rename("x + 1", "x", "R5")).isEqualTo("[R5] + 1");
    }

    @Test
    void renamesInAWholeModel() {
        Model model = CALC.model("net := x * 2; // net\ngross := net + 19%;\nown := { net := 1; sum := net; sum };");
        Model renamed = model.rename("NET", "sum").rename("x", "unit price");
        assertThat(renamed.text())
                .isEqualTo(
                        "sum := [unit price] * 2; // net\ngross := sum + 19%;\nown := { net := 1; sum := net; sum };");
        assertThat(renamed.evaluate(Map.of("unit price", 50)).get("gross")).hasToString("119");
        assertThat(model.withFormula("own", "x").rename("x", "y").formulas()).containsEntry("own", "y");
        assertThat(CALC.model("a := f(); fn f() => b; b := 1").rename("b", "c").text())
                .isEqualTo("a := f(); fn f() => c; c := 1");
        assertThat(CALC.model(Map.of("a", "b + 1", "b", "x")).rename("b", "c d").formulas())
                .hasToString("{a=[c d] + 1, c d=x}");
        failure(NAME, () -> model.rename("x", "own"));
        failure(NAME, () -> model.rename("nothing", "y"));
    }
}
