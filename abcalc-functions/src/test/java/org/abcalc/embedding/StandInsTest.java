package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a host sees of {@code nullsAsBlanks} and {@code numbersFromText}. The case files have the language's side. */
class StandInsTest {
    private static final Calculator BOTH = Calculators.of("blanks textNumbers");

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            blanks      → n = ""
            blanks      → d > ""
            blanks      → IF(n > 1, null, 2) + 1
            textNumbers → s * 2 + Sqrt(s) + Sum(s; 1) + Average(s; n)
            textNumbers → s = n or n < s
            textNumbers → (1; 2)[s]
            textNumbers → "57.0" + 1
            """)
    void checkAcceptsWhatTheSettingAllows(String setting, String text) {
        Map<String, Value.Kind> kinds = Map.of("n", Value.Kind.NUMBER, "s", Value.Kind.STRING, "d", Value.Kind.DATE);
        assertThat(Calculators.of(setting).check(text, kinds).problems()).isEmpty();
    }

    @Test
    void aHostsListsAreRead() {
        assertThat(BOTH.evaluate("(Sum(xs); Average(xs); Count(xs))", Map.of("xs", Arrays.asList("1", null, 5, ""))))
                .hasToString("(6; 3; 2)");
    }

    @Test
    void aHostsFunctionGetsNumbersAndItsListsStayPaired() {
        Calculator calc = Calculators.builder()
                .nullsAsBlanks(true)
                .numbersFromText(true)
                .function(FunctionDefinition.named("Given")
                        .parameter("n", ValueType.NUMBER)
                        .parameter("xs", ValueType.NUMBERS)
                        .parameter("ys", ValueType.NUMBERS)
                        .body(call -> List.of(call.value(0), call.value(1), call.value(2))))
                .build();
        assertThat(calc.evaluate("Given(null; (null; \"2\"); (3; 4))")).hasToString("(0; (0; 2); (3; 4))");
    }

    @Test
    void anExplanationHasTheSameValue() {
        Map<String, Object> cells = Map.of("a", Value.of(null), "b", "2");
        assertThat(BOTH.compile("IF(b > 1, a, 5)").explain(cells).value().orElseThrow())
                .hasToString("0");
        assertThat(BOTH.compile("\"n: \" + (a + b)").explain(cells).value().orElseThrow())
                .hasToString("\"n: 2\"");
    }

    @Test
    void readingTextIsCharged() {
        Calculator calc =
                Calculators.builder().numbersFromText(true).maxSteps(10_000).build();
        assertThatThrownBy(() -> calc.evaluate("s > 1", Map.of("s", " ".repeat(2000) + "1")))
                .hasMessageContaining("maxSteps");
    }

    @Test
    void noFunctionBreaksOnBlanksOrText() {
        List<String> arguments = List.of("null", "\"\"", "\"2\"", "\"5%\"", "(null; null)", "(1; null; \"3\"; \"\")");
        for (Calculator calc : List.of(BOTH, Calculators.of("blanks"), Calculators.of("textNumbers"))) {
            for (FunctionInfo function : calc.functions()) {
                for (int i = 0; i < arguments.size() * arguments.size(); i++) {
                    String rest = ("; " + arguments.get(i % arguments.size()))
                            .repeat(Math.max(0, function.parameters().size() - 1));
                    String text = function.name() + "(" + arguments.get(i / arguments.size()) + rest + ")";
                    try {
                        calc.evaluate(text);
                    } catch (CalculatorException e) {
                        assertThat(e.kind())
                                .as("%s: %s", text, e.getCause())
                                .isNotEqualTo(CalculatorException.Kind.HOST);
                    }
                }
            }
        }
    }

    @Test
    void aModelsChoiceGivesZeroForABlank() {
        assertThat(BOTH.model(Map.of("picked", "IF(1 < 2, a, 5)", "seen", "(IsBlank(a); picked)"))
                        .evaluate(Map.of("a", Value.of(null)))
                        .get("seen"))
                .hasToString("(true; 0)");
    }
}
