package org.abcalc.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.abcalc.Calculator;
import org.abcalc.Term;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifyTest {
    record Line(int qty) {}

    private static String simplified(Calculator calc, String text, Map<String, ?> known) {
        return calc.print(calc.simplify(calc.parse(text), known));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            p * q > limit and Country = 'DE'   | p * q > limit            |
            country = 'FR' and p > 1           | false                    |
            p > 1 and country = 'FR' and q     | p > 1 and false          |
            p and country = 'DE'               | p and true               |
            two * 3 * p + 10% + 5%             | 6 * p + 10% + 5%         |
            p * (two / 6)                      | p * (1 / 3)              |
            two > 5 ? a : p ? b : two ? c : d  | p ? b : c                |
            null ?? p ?? two ?? q              | p ?? 2                   |
            p + Sqrt(two) + pi                 | p + Sqrt(2) + pi         |
            p + two / zero                     | p + 2 / 0                |
            #today# + two * #1 day#            | #today# + #2 days#       |
            p in (country)                     | p in "DE"                |
            (two > 1) + p                      | (2 > 1) + p              |
            (two ? p > q : 0) + 1              | +(p > q) + 1             |
            (p > q) = zero                     | (p > q) = +0             |
            Max(zero; p)                       | Max(0 * 1; p)            |
            Max(0; p)                          | Max(0; p)                |
            1 & two & p                        | 1 & 2 & p                |
            Map(p; two => two + zero)          | Map(p; two => two + 0)   |
            Sum(Map((1; 2); x => x * two)) + p | 6 + p                    |
            two += p; two                      | two := 2; two += p; two  |
            fn Abs(x) => two; Abs(1)           | fn Abs(x) => 2; Abs(1)   |
            false and Unknown(two)             | false and Unknown(two)   |
            country + p                        | +"DE" + p                | textNumbers
            if(two; p; q)                      | +p                       | blanks
            if(zero; p)                        | 0                        | blanks
            if(zero; p) ?? q                   | q                        | blanks
            """)
    void leavesWhatIsStillToDecide(String text, String expected, String settings) {
        Calculator calc = Calculators.of(settings == null ? "" : settings);
        assertThat(simplified(calc, text, Map.of("country", "DE", "two", 2, "zero", 0)))
                .isEqualTo(expected);
    }

    @Test
    void callsNothingImpure() {
        AtomicInteger calls = new AtomicInteger();
        Calculator calc =
                Calculators.builder().function("Next", calls::incrementAndGet).build();
        assertThat(simplified(calc, "Next() + Random() + Abs(-1)", Map.of())).isEqualTo("Next() + Random() + 1");
        assertThat(calls).hasValue(0);
    }

    @Test
    void leavesWhatCannotBeWrittenBack() {
        Calculator calc = Calculators.standard();
        Map<String, ?> known = Map.of("root", calc.evaluate("Sqrt(2)"), "line", new Line(3), "e", 7);
        assertThat(simplified(calc, "(root * p; line = p; line.qty; e)", known))
                .isEqualTo("(root * p; line = p; 3; 7)");
    }

    @Test
    void allPartsShareTheStepsOfOneEvaluation() {
        Calculator calc = Calculators.builder().maxSteps(10_000).build();
        assertThat(simplified(calc, "(p; 1 + 1; while (true) 1; 1 + 1; k)", Map.of("k", 5)))
                .isEqualTo("(p; 2; while (true) 1; 1 + 1; 5)");
    }

    @Test
    void theResultStaysWithinTheLengthOfAText() {
        Calculator calc = Calculators.builder().maxTextLength(50).build();
        assertThat(simplified(calc, "p & long & short", Map.of("long", "x".repeat(60), "short", "y")))
                .isEqualTo("p & long & \"y\"");
    }

    @Test
    void takesTheDeepestAndWidestTerms() {
        Calculator calc = Calculators.standard();
        Term deep = calc.parse("p" + " + k - k".repeat(349));
        assertThat(calc.print(calc.simplify(deep, Map.of("k", 1)))).isEqualTo("p" + " + 1 - 1".repeat(349));
        assertThat(simplified(calc, "k" + " + k".repeat(20_000) + " + p", Map.of("k", 1)))
                .isEqualTo("20001 + p");
    }
}
