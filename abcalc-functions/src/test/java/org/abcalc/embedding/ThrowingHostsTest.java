package org.abcalc.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.AbstractMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A host that throws for a name that it lacks has just not got that name, until a formula needs it. */
class ThrowingHostsTest {
    /** The currency sign here is R. */
    private static final Calculator CALCULATOR =
            Calculator.builder().locale(Locale.forLanguageTag("en-ZA")).build();

    private static final Map<String, Object> DATA = Map.of("x", 3);
    private static final String UNKNOWN = "no such variable";
    private static final VariableSource SOURCE = ThrowingHostsTest::lookup;

    private static Object lookup(Object name) {
        if (!DATA.containsKey(name)) {
            throw new IllegalArgumentException(UNKNOWN);
        }
        return DATA.get(name);
    }

    private static Map<String, Object> map(boolean containsKeyThrows) {
        return new AbstractMap<>() {
            @Override
            public Object get(Object name) {
                return lookup(name);
            }

            @Override
            public boolean containsKey(Object name) {
                return containsKeyThrows ? lookup(name) != null : DATA.containsKey(name);
            }

            @Override
            public Set<Entry<String, Object>> entrySet() {
                return DATA.entrySet();
            }
        };
    }

    private static List<Supplier<Value>> evaluations(String text) {
        Expression expression = CALCULATOR.compile(text);
        Model model = CALCULATOR.model(Map.of("result", text));
        return List.of(
                () -> expression.evaluate(SOURCE),
                () -> expression.evaluate(map(false)),
                () -> expression.evaluate(map(true)),
                () -> expression.with("unused", 1).evaluate(SOURCE),
                () -> CALCULATOR.evaluate(text, SOURCE),
                () -> resultOf(expression.explain(SOURCE)),
                () -> resultOf(expression.explain(map(false))),
                () -> resultOf(expression.explain(map(true))),
                () -> model.evaluate(SOURCE).get("result"),
                () -> model.evaluate(map(false)).get("result"),
                () -> model.evaluate(map(true)).get("result"));
    }

    private static Value resultOf(Explanation explanation) {
        return explanation.value().orElseThrow(() -> explanation.failure().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"Floor(x * e * 1000), 8154", "x * X, 9", "x * R5, 15", "Floor(x * X * e + R5), 29"})
    void aNameThatIsOnlyProbedIsAbsent(String text, int expected) {
        assertThat(evaluations(text))
                .allSatisfy(evaluation -> assertThat(evaluation.get().asInt()).isEqualTo(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x * y", "e * y", "y * Y", "R5 * y"})
    void aVariableThatIsNeededFailsWithTheHostsException(String text) {
        assertThat(evaluations(text))
                .allSatisfy(evaluation -> assertThatThrownBy(evaluation::get)
                        .isInstanceOfSatisfying(
                                CalculatorException.class,
                                e -> assertThat(e.kind()).isEqualTo(CalculatorException.Kind.HOST))
                        .cause()
                        .isExactlyInstanceOf(IllegalArgumentException.class)
                        .hasMessage(UNKNOWN));
    }

    @Test
    void aNameThatTheHostHasStillWins() {
        VariableSource source = name -> switch (name) {
            case "e" -> 2;
            case "R5" -> 7;
            default -> lookup(name);
        };
        assertThat(CALCULATOR.evaluate("x * X * e * R5 + R6", source).asInt()).isEqualTo(132);
    }
}
