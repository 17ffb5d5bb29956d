package org.abcalc.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.abcalc.Calculator;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariablesTest {
    private static final Calculator CALC = Calculators.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            Qty * price + QTY * pi → [Qty, price]
            x := x + 1 → [x]
            X += 1; x → [X]
            xs[i] := 1 → [xs, i]
            a := 1; a + b → [b]
            if (c) a := 1; a → [c, a]
            if (c) a := 1 else a := 2; a → [c]
            if (c) a := 1 else return 0; a → [c]
            if (c) { a := 1; a } → [c]
            c and (a := 1); a → [c, a]
            while (c) a := 1; a → [c, a]
            for (x in xs) { a := x; a } → [xs]
            IfError(a := 1 / b; 0); a → [a, b]
            Map(xs; x => x * k) + x → [xs, k, x]
            order.lines[0].price → [order]
            fn f(x; y = z) => x * y * k; f(1) → [z, k]
            fn f(x; y = z) => x * y; f(1; 2) → []
            fn f() => a; a := 1; f() → []
            fn f() => a; f(); a := 1 → [a]
            fn f() { a := 1; return 0 }; f(); a → []
            fn f() { if (c) return 0; a := 1 }; f(); a → [c, a]
            fn f(n) => n > 0 ? f(n - 1) : a; a := 1; f(b) → [b]
            fn unused() => a; 1 → []
            """)
    void listsWhatTheHostMayBeAskedFor(String text, String expected) {
        assertThat(CALC.compile(text).variables()).hasToString(expected);
    }

    @Test
    void aParameterCountsIfItIsRead() {
        assertThat(CALC.compile("m * e + pi", "e", "m", "unused").variables()).containsExactly("m", "e");
        assertThat(CALC.compile("a + b").with("A", 1).variables()).containsExactly("b");
    }

    @Test
    void findsAVariableAtTheEndOfALongChainOfCalls() {
        StringBuilder text = new StringBuilder("fn f0() => deep;");
        for (int i = 1; i <= 500; i++) {
            text.append("fn f").append(i).append("() => f").append(i - 1).append("();");
        }
        assertThat(CALC.compile(text + "f500()").variables()).containsExactly("deep");
    }
}
