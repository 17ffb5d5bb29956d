package org.abcalc.core.syntax.advice;

import static org.abcalc.core.syntax.TestSurroundings.US;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.parser.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            x between 1 and 5      → x >= 1 and x <= 5
            x not between 1 and 5  → x < 1 or x > 5
            x is null              → x = null
            x IS NOT NULL          → x != null
            a gte b                → a >= b
            a =< b                 → a <= b
            a === b                → a == b
            a !== b                → a != b
            a ?: b                 → a ?? b
            a if c else b          → c ? a : b
            let x = 5              → x := 5
            Math.sqrt(2)           → sqrt(2)
            10 % 3                 → 10 mod 3
            20% of x               → 20% * x
            2x                     → 2 * x
            3 days                 → #3 days#
            x + 10:30              → x + #10:30#
            unit price * 2         → [unit price] * 2
            """)
    void theFixSaysTheSameInThisLanguage(String foreign, String ours) {
        assertThat(US.fixed(foreign)).isEqualTo(ours);
        assertThat(US.parse(ours).statements()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            Max(A1:B5)                  → syntax.cell-range
            Sheet1!A1                   → syntax.sheet
            xs[1:2]                     → syntax.slice
            CASE WHEN a THEN 1 END      → syntax.case
            Max(x for x in xs)          → syntax.comprehension
            for (i = 0; i < 3; i += 1) i → syntax.counting-loop
            s.length()                  → syntax.method
            EXPON.DIST(1; 1; 1)         → syntax.foreign-function
            Weibull.Dist(1; 1; 1)       → syntax.foreign-function
            i--                         → syntax.decrement
            1 2                         → syntax.two-numbers
            """)
    void namesTheHabit(String text, String code) {
        assertThat(US.refusal(text).code()).isEqualTo(code);
    }

    @Test
    void aLineBreakDoesNotEndAStatement() {
        assertThat(US.fixed("a := 1\nb := 2")).isEqualTo("a := 1;\nb := 2");
    }

    @Test
    void aKnownNameGetsItsBrackets() {
        assertThat(US.knowing("cost of goods").fixed("2 * cost of goods")).isEqualTo("2 * [cost of goods]");
    }

    @Test
    void theWordsOfAForeignStatementAreNotTakenForVariables() {
        Script script = Syntax.parse(US.tokens("select a from b; 1 +"), US, new ArrayList<>());
        assertThat(script.statements())
                .map(statement -> ((Expr.Invalid) statement).isForeign())
                .containsExactly(true, false);
    }

    @Test
    void aFunctionIsReplacedOnlyByOneWithTheSameArguments() {
        assertThat(ForeignNames.ofFunction("nvl").replacement()).isEqualTo("Coalesce");
        assertThat(ForeignNames.ofFunction("substr").replacement()).isNull();
        assertThat(ForeignNames.ofFunction("frobnicate")).isNull();
    }
}
