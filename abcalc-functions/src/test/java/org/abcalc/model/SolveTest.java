package org.abcalc.model;

import static org.abcalc.CalculatorException.Kind.LIMIT;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
    private static final Calculator CALC = Calculators.standard();

    private static Model.Results of(String formula, String start) {
        Model.Results results = CALC.model(Map.of("y", formula)).evaluate();
        return start.equals("-") ? results : results.with("x", CALC.evaluate(start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x * 2 + 19%                              ¦ 50   ¦ 238     ¦ 100
            3 * x                                    ¦ -    ¦ 1       ¦ 1/3
            x * 1.19 - 7                             ¦ 1e9  ¦ 93      ¦ 10000/119
            x / 1e20                                 ¦ 1    ¦ 123.456 ¦ 123.456e20
            200 + x                                  ¦ 5%   ¦ 238     ¦ 19%
            (x - 70) / x                             ¦ 80   ¦ 30%     ¦ 100
            ToPercent((x - 10) / x)                  ¦ 500  ¦ 30%     ¦ 100/7
            (x - 1) / x                              ¦ -    ¦ 0.3     ¦ 10/7
            if(x < 1000; x * 0.1; 100 + (x - 1000) * 0.3) ¦ 5 ¦ 200   ¦ 4000/3
            if(x < 10; x; x + 5)                     ¦ 0    ¦ 15      ¦ 10
            if(x < 10; x; 40 - x)                    ¦ 9    ¦ 20      ¦ 20
            Round(x * 1.19; 2)                       ¦ 1    ¦ 100     ¦ 84.03
            Floor(x / 100)                           ¦ 1    ¦ 3       ¦ 300
            x * x                                    ¦ 1    ¦ 49      ¦ 7
            x * x                                    ¦ -1   ¦ 49      ¦ -7
            (x - 3.25)^2                             ¦ 100  ¦ 0       ¦ 3.25
            Sqrt(x - 10)                             ¦ 0    ¦ 0.1     ¦ 10.01
            1 / x                                    ¦ -5   ¦ 4000    ¦ 0.00025
            Sum(Range(1; x))                         ¦ 3    ¦ 5050    ¦ 100
            (x - 3) * (x + 2.5) * (x - 900) ¦ 0 ¦ 0 ¦ -2.5
            (x - 13) * (x + 19) ¦ 0 ¦ 0 ¦ 13
            1 / (x - 3) ¦ 0 ¦ 1000 ¦ 3.001
            1 / (x - 3) ¦ 10 ¦ -1000 ¦ 2.999
            1 / (x - 3.3) ¦ 0 ¦ 1000 ¦ 3.301
            1 / (x - 3.3) ¦ 50 ¦ -1000 ¦ 3.299
            1 / (x - 3.3)^2 ¦ 0 ¦ 1e6 ¦ 3.299
            100 / (x - 3.3) ¦ 3 ¦ 0.1 ¦ 1003.3
            Min(x; 1e9) ¦ 1 ¦ 1e9 ¦ 1e9
            if(x < 1e9; 0; 1) ¦ 1 ¦ 1 ¦ 1e9
            Round(1 / x; 2) ¦ 1 ¦ 0 ¦ 300
            2^x                                      ¦ 1    ¦ 1024    ¦ 10
            x!                                       ¦ 3    ¦ 5040    ¦ 7
            """)
    void findsTheExactSolution(String formula, String start, String target, String expected) {
        Value solution = of(formula, start).solve("x", "y", CALC.evaluate(target));
        assertThat(solution).isEqualTo(CALC.evaluate(expected));
        assertThat(solution.isExact()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x * x                ¦ 1    ¦ 2     ¦ Sqrt(2)
            Exp(x)               ¦ -    ¦ 1e30  ¦ 30 * Ln(10)
            Ln(x)                ¦ 5    ¦ -20   ¦ Exp(-20)
            1000 * (1 + x)^10    ¦ 0.05 ¦ 2000  ¦ 2^0.1 - 1
            (x - 3)^2            ¦ 1000 ¦ 2e-6  ¦ 3 + Sign(x - 3) * Sqrt(2e-6)
            Tan(x)               ¦ 1.5  ¦ -50   ¦ pi - Atan(50)
            Tan(x)               ¦ 3    ¦ 1000  ¦ Atan(1000)
            1 / (x - 2) + x      ¦ 1.7  ¦ 1000  ¦ 2 + 1 / (499 + Sqrt(249000))
            1 / (x - 2) + x      ¦ 0.3  ¦ -50   ¦ 2 - 1 / (26 + Sqrt(675))
            Sin(x)               ¦ 0.2  ¦ 0.5   ¦ pi / 6
            """)
    void findsAnIrrationalSolutionToThePrecision(String formula, String start, String target, String expected) {
        Value solution = of(formula, start).solve("x", "y", CALC.evaluate(target));
        assertThat(CALC.evaluate("Abs(x / (" + expected + ") - 1) < 1e-31", Map.of("x", solution))
                        .asBoolean())
                .as(solution.toString())
                .isTrue();
        assertThat(solution.isExact()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Round(x; 2)              ¦ 1.005 ¦ jumps from 1 to 1.01 near 1.005
            Round(x) * 2             ¦ 7     ¦ jumps from 6 to 8 near 3.5
            Round(x; 2) * Sqrt(2)    ¦ 1e9   ¦ jumps
            if(x < 10; x; x + 5)     ¦ 12    ¦ jumps from 10 to 15 near 10
            if(x < 10; x; x + 1e-15) ¦ 10.0000000000000005 ¦ jumps
            if(x > 0; 1; -1)         ¦ 0     ¦ jumps from -1 to 1
            1 / (x * x - 2)          ¦ 0     ¦ jumps
            1 / x                    ¦ 0     ¦ The nearest was
            x * x + 1                ¦ 0     ¦ The nearest was 1, at 0
            if(x < 10; x; if(x < 900; x + 5; 12)) ¦ 12 ¦ jumps from 10 to 15 near 10
            Exp(-x) ¦ 0 ¦ The nearest was
            1 - Exp(-x) ¦ 1 ¦ The nearest was 0.9
            Round(1e6 / x; 2) ¦ 0 ¦ No value
            x * 0                    ¦ 1     ¦ The nearest was 0
            """)
    void refusesWhatIsNoSolution(String formula, String target, String message) {
        assertThat(failure(VALUE, () -> of(formula, "1").solve("x", "y", CALC.evaluate(target))))
                .hasMessageContaining(message);
    }

    @Test
    void keepsWithinTheBounds() {
        Model.Results results = of("x * x", "1");
        assertThat(results.solve("x", "y", 4, null, 0)).hasToString("-2");
        assertThat(results.solve("x", "y", 4, 2, 2)).hasToString("2");
        assertThat(failure(VALUE, () -> results.solve("x", "y", 4, 3, 10))).hasMessageContaining("nearest was 9, at 3");
        failure(VALUE, () -> results.solve("x", "y", 4, 3, 1));
        assertThat(of("200 + x", "-").solve("x", "y", 238, CALC.evaluate("0%"), null))
                .hasToString("19%");
    }

    @Test
    void saysWhyItCannotStart() {
        Model.Results results = CALC.model("y := x + z; t := \"n\" + x; u := w").evaluate(Map.of("w", "text"));
        assertThat(failure(NAME, () -> results.solve("x", "y", 1))).hasMessageContaining("'z'");
        assertThat(failure(VALUE, () -> results.solve("w", "y", 1))).hasMessageContaining("does not depend");
        failure(TYPE, () -> results.solve("x", "t", 1));
        failure(TYPE, () -> results.solve("w", "u", 1));
        failure(TYPE, () -> results.solve("x", "y", "one"));
    }

    @Test
    void solvesForAFormulaAndAtAnyPrecision() {
        assertThat(CALC.model("gross := net + 19%; net := missing").evaluate().solve("net", "gross", 238))
                .hasToString("200");
        for (int precision : new int[] {5, 200}) {
            Calculator calc = Calculators.of("precision=" + precision);
            assertThat(calc.model("y := x * x").evaluate().solve("x", "y", 2)).isEqualTo(calc.evaluate("Sqrt(2)"));
        }
    }

    @Test
    void allTrialsShareOneBudget() {
        Model model = Calculators.builder()
                .maxSteps(200_000)
                .build()
                .model("y := { i := 0; while (i < 1000) i += 1; x * x + 1 }");
        failure(LIMIT, () -> model.evaluate().solve("x", "y", 0.5));
    }

    @Test
    void aRoundedPaymentGivesItsJumpAndNoDistantRate() {
        Model.Results results = of("Round(Pmt(x / 12; 360; -200000); 2)", "5%");
        assertThat(failure(VALUE, () -> results.solve("x", "y", CALC.evaluate("1200.005"))))
                .hasMessageContaining("jumps from 1200 to 1200.01");
        assertThat(results.solve("x", "y", CALC.evaluate("1199.10"))).hasToString("6%");
    }

    @Test
    void aCapIsASolutionThoughItIsApproximate() {
        assertThat(of("Min(Sqrt(x); Sqrt(50))", "1")
                        .solve("x", "y", CALC.evaluate("Sqrt(50)"))
                        .asDouble())
                .isBetween(50.0, 100.0);
    }

    @ParameterizedTest
    @CsvSource({"Exp(-x), 0", "Exp(-x), -1", "1 / x, 0"})
    void whatOnlyFadesIsNotQuoted(String formula, int target) {
        String reason =
                failure(VALUE, () -> of(formula, "1").solve("x", "y", target)).reason();
        assertThat(reason).doesNotContain("nearest was 0,").containsPattern("at -?[0-9]{1,7}(\\.[0-9]+)?\\.$");
    }
}
