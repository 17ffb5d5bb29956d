package org.abcalc.embedding;

import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private final Calculator calc = Calculators.standard();

    @Test
    void aFailureHasAPlaceACaretAndAStackTrace() {
        CalculatorException failure = failure(NAME, () -> calc.evaluate("1 +\r\n  prise * 2", Map.of("price", 1)));
        assertThat(failure.render()).isEqualTo("""
                NAME error: Unknown name 'prise'. Did you mean 'price'? (line 2, column 3)
                  prise * 2
                  ^^^^^""");
        Place place = failure.place().orElseThrow();
        assertThat(new int[] {place.line(), place.column(), place.offset(), place.length()})
                .containsExactly(2, 3, 7, 5);
        assertThat(failure).hasStackTraceContaining(MessagesTest.class.getName());
    }

    @Test
    void aFailureInsideAFunctionHasTheChainOfCalls() {
        CalculatorException failure =
                failure(VALUE, () -> calc.evaluate("fn inner(x) => 1 / x;\nfn outer(x) => inner(x - 1);\nouter(1)"));
        assertThat(failure.render()).isEqualTo("""
                VALUE error: Division by zero. (line 1, column 18)
                fn inner(x) => 1 / x;
                                 ^
                in inner, called at line 2, column 16
                in outer, called at line 3, column 1""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            10 % 3                 → SYNTAX → %         → write mod
            10 % -3                → SYNTAX → %         → write mod
            2x                     → SYNTAX → x         → write *
            Max(100,200)           → SYNTAX → 100,200   → 100200 or 100; 200
            (1 + 2                 → SYNTAX → (         → not closed
            "C:\\data"             → SYNTAX → \\d       → raw string
            «a»                    → SYNTAX → «         → typographic quote
            €5                     → SYNTAX → €         → not the currency
            1 !== 2                → SYNTAX → !==       → Write !=
            for (i in 1..3) i      → SYNTAX → ..        → Range(1; 3)
            Rond(1.5)              → NAME   → Rond      → Did you mean 'Round'?
            Today + 1              → NAME   → Today     → Today(…)
            fn f(price) => prce; f(1) → NAME → prce     → Did you mean 'price'?
            {price: 1}.prise       → NAME   → prise     → Did you mean 'price'?
            pi := 3                → NAME   → pi        → constant
            Round()                → TYPE   → Round()   → 'x' is missing. The signature is Round(x; [places = 0])
            Round(1; "a")          → TYPE   → "a"       → Round: 'places' must be a whole number, not a string
            Map((1; 2); 3)         → TYPE   → 3         → must be a lambda
            "5" * 2                → TYPE   → *         → ToNumber
            #today# + 1            → TYPE   → +         → #1 day#
            if ("a") 1             → TYPE   → "a"       → condition
            (1; 2)[2]              → VALUE  → 2         → 0 to 1
            Sqrt(-1)               → VALUE  → -1        → Sqrt: 'x'
            9**9**9                → LIMIT  → **        → maxDigits
            """)
    void aMessageNamesTheCauseAndTheFix(String text, CalculatorException.Kind kind, String marked, String advice) {
        CalculatorException failure = failure(kind, () -> calc.evaluate(text));
        Place place = failure.place().orElseThrow();
        assertThat(text.substring(place.offset(), place.offset() + place.length()))
                .isEqualTo(marked);
        assertThat(failure.reason()).contains(advice);
    }
}
