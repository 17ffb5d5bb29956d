package org.abcalc.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Completion;
import org.abcalc.Construct;
import org.abcalc.Problem;
import org.abcalc.testing.Calculators;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithoutSyntaxTest {
    private static final Calculator PLAIN =
            Calculators.builder().withoutSyntax(Construct.values()).build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOOP        | 1 + (while (false) 1)                | syntax.forbidden-loop        | while
            LOOP        | Map((1;); x => FOR (i in (1;)) i)    | syntax.forbidden-loop        | FOR
            ASSIGNMENT  | false and (x := 1)                   | syntax.forbidden-assignment  | :=
            ASSIGNMENT  | Map((1;); x => x += 1)               | syntax.forbidden-assignment  | +=
            DECLARATION | fn Unused(x = 1) => x; 1             | syntax.forbidden-declaration | Unused
            """)
    void holdsWhereverATextIsCompiled(Construct construct, String text, String code, String named) {
        Calculator calc = Calculators.builder().withoutSyntax(construct).build();
        List<ThrowingCallable> ways = List.of(
                () -> calc.evaluate(text),
                () -> calc.compile(text),
                () -> calc.parse(text),
                () -> calc.session().evaluate(text),
                () -> calc.model(Map.of("f", text)));
        for (ThrowingCallable way : ways) {
            assertThatThrownBy(way).isInstanceOfSatisfying(CalculatorException.class, e -> {
                assertThat(e.kind()).isEqualTo(CalculatorException.Kind.SYNTAX);
                assertThat(e.code()).isEqualTo(code);
                assertThat(e.reason()).contains(named);
                assertThat(e.place().orElseThrow().offset()).isEqualTo(text.indexOf(named));
            });
        }
        assertThat(calc.check(text).problems())
                .filteredOn(Problem::isError)
                .extracting(Problem::code)
                .containsExactly(code);
        assertThat(calc.checkModel(Map.of("f", text)).problems())
                .extracting(Problem::code)
                .contains(code);
        Calculator.Builder others = Calculators.builder();
        EnumSet.complementOf(EnumSet.of(construct)).forEach(others::withoutSyntax);
        assertThat(others.build().check(text).isValid()).isTrue();
    }

    @Test
    void checkFindsEachUseAndGoesOn() {
        assertThat(PLAIN.check("t := 0; for (i in (1;)) t += Nope(i); t").problems())
                .filteredOn(Problem::isError)
                .extracting(problem -> problem.place().offset())
                .containsExactly(2, 8, 26, 29);
    }

    @Test
    void librariesAndAModelsOwnNamesAreFree() {
        Calculator calc = Calculators.builder()
                .withoutSyntax(Construct.values())
                .libraryText("fn Total(xs) { t := 0; for (x in xs) t += x; t }")
                .build();
        String model = "a := Total((1; 2)); b := a * 2";
        assertThat(calc.model(model).evaluate(Map.of()).get("b").asInt()).isEqualTo(6);
        assertThat(calc.checkModel(model).problems()).isEmpty();
        for (String refused : List.of("a := { t := 1; t }", "fn Unused() => 1; a := 1")) {
            assertThatThrownBy(() -> calc.model(refused)).hasMessageContaining("not allowed");
            assertThat(calc.checkModel(refused).isValid()).isFalse();
        }
    }

    @Test
    void completeOffersOnlyWhatIsAllowed() {
        assertThat(Calculators.standard().complete("", 0))
                .extracting(Completion::name)
                .contains("for", "while", "fn");
        assertThat(PLAIN.complete("", 0))
                .extracting(Completion::name)
                .contains("if")
                .doesNotContain("for", "while", "fn");
    }
}
