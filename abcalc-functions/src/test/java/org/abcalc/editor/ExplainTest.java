package org.abcalc.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

class ExplainTest {
    private static final Calculator CALC = Calculators.standard();

    private static Explanation explain(String text) {
        return CALC.compile(text).explain(Formulas.VALUES);
    }

    private static Stream<Explanation> all(Explanation explanation) {
        return Stream.concat(
                Stream.of(explanation), explanation.children().stream().flatMap(ExplainTest::all));
    }

    @Test
    void showsWhichConditionFailedAndWhatWasSkipped() {
        assertThat(explain("if (((qty > 0)) and vip) { \"yes\" }\n  else -5%")).hasToString("""
                if (((qty > 0)) and vip) { "yes" } else -5%  →  -5%
                ├─ ((qty > 0)) and vip  →  false
                │  ├─ qty > 0  →  false
                │  │  └─ qty  →  0
                │  └─ vip  (skipped)
                ├─ "yes"  (skipped)
                └─ -5%""");
    }

    @Test
    void showsWhereAFailureBeganAndWhereItWasCaught() {
        assertThat(explain("IfError(1 + price / qty; order.id)")).hasToString("""
                IfError(1 + price / qty; order.id)  →  7
                ├─ 1 + price / qty  →  fails
                │  └─ price / qty  →  VALUE error: Division by zero.
                │     ├─ price  →  20
                │     └─ qty  →  0
                └─ order.id  →  7
                   └─ order  →  {id: 7}""");
    }

    @Test
    void showsAFunctionsBodyUnderItsLastCall() {
        assertThat(explain("fn twice(x) { x * 2 } twice(1) + twice(5)")).hasToString("""
                twice(1) + twice(5)  →  12
                ├─ twice(1)  →  2
                └─ twice(5)  →  10
                   └─ x * 2  →  10  (last of 2)
                      └─ x  →  5  (last of 2)""");
    }

    @Test
    void countsTheRoundsOfALambda() {
        Explanation body = explain("Map(xs; x => x * 10)").children().get(1);
        assertThat(body.text()).isEqualTo("x * 10");
        assertThat(body.place().offset()).isEqualTo(13);
        assertThat(body.evaluations()).isEqualTo(2);
        assertThat(body.value()).contains(Value.of(20));
    }

    @Test
    void leavesASessionAsItWas() {
        Session session = CALC.session().set("a", 1);
        assertThat(session.explain("a += 1").value()).contains(Value.of(2));
        assertThat(session.variables()).containsExactly(Map.entry("a", Value.of(1)));
        assertThat(session.explain("a +").failure().orElseThrow().kind()).isEqualTo(CalculatorException.Kind.SYNTAX);
        assertThat(session.explain("Nope()").failure().orElseThrow().kind()).isEqualTo(CalculatorException.Kind.NAME);
    }

    @Test
    void keepsCopiesOfSmallHostValuesAndNoLargeOnes() {
        List<Integer> small = new ArrayList<>(List.of(1, 2));
        Explanation explanation = CALC.compile("(small[0]; large[0])")
                .explain(Map.of("small", small, "large", Collections.nCopies(1_000_000_000, 3)));
        small.set(0, 9);
        assertThat(explanation).hasToString("""
                (small[0]; large[0])  →  (1; 3)
                ├─ small[0]  →  1
                │  └─ small  →  (1; 2)
                └─ large[0]  →  3
                   └─ large  →  (not kept)""");
    }

    @Test
    void staysSmallWhateverTheFormulaDoes() {
        for (String text : List.of(
                "price" + "+price".repeat(200_000),
                "s := 0; i := 0; while (i < 1000000) { i += 1; s += i }; s",
                "-".repeat(199) + "price",
                "Range(1; 200000)",
                "(" + ("(" + "(price; price; price); ".repeat(40) + "); ").repeat(40) + ")")) {
            Explanation explanation = explain(text);
            assertThat(explanation.value()).contains(CALC.evaluate(text, Formulas.VALUES));
            assertThat(all(explanation).count()).isLessThanOrEqualTo(1000);
            assertThat(explanation.toString().length()).isLessThan(200_000);
        }
    }

    @Test
    void showsTheBranchThatWasTakenInALongLadder() {
        StringBuilder ladder = new StringBuilder();
        IntStream.range(0, 5000)
                .forEach(i -> ladder.append("if (n = ").append(i).append(") -n else "));
        Explanation explanation = CALC.compile(ladder + "0").explain(Map.of("n", 4321));
        assertThat(explanation.isTruncated()).isTrue();
        assertThat(explanation.toString()).contains("n = 4321  →  true", "-n  →  -4321");
    }

    @Test
    void givesTheResultWhereOnlyWatchingPassesALimit() {
        String text = "i := 0; while (i < 1000) i += 1; i";
        Explanation explanation;
        long steps = 0;
        do {
            steps += 500;
            explanation =
                    Calculators.builder().maxSteps(steps).build().session().explain(text);
        } while (explanation.value().isEmpty());
        Calculator tighter = Calculators.builder().maxSteps(steps - 500).build();
        assertThatThrownBy(() -> tighter.evaluate(text)).hasMessageContaining("maxSteps");
        assertThat(explanation.value()).contains(Value.of(1000));
        assertThat(explanation.isTruncated()).isTrue();
    }
}
