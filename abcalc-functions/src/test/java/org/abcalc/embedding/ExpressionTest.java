package org.abcalc.embedding;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private final Calculator calc = Calculators.standard();

    @Test
    void takesVariablesByPositionByNameOrBound() {
        Expression total = calc.compile("price * qty", "price", "qty");
        BigDecimal price = new BigDecimal("19.99");
        assertThat(total.apply(price, 3)).hasToString("59.97");
        assertThat(total.evaluate(Map.of("price", price, "qty", 3))).hasToString("59.97");
        assertThat(total.with("price", price).with("QTY", 3).evaluate()).hasToString("59.97");
        assertThat(total.with("price", price).apply(3)).hasToString("59.97");
        assertThat(total.with("qty", 3).evaluate(Map.of("price", price, "qty", 100)))
                .hasToString("59.97");
        assertThat(total.with("price", price).parameters()).containsExactly("qty");
        assertThat(total.parameters()).containsExactly("price", "qty");
    }

    @Test
    void nullIsAValueButAMissingVariableIsNot() {
        Expression expression = calc.compile("x = null", "x");
        assertThat(expression.apply((Object) null).asBoolean()).isTrue();
        assertThat(expression.apply((Object[]) null).asBoolean()).isTrue();
        assertThat(expression.evaluate(Collections.singletonMap("X", null)).asBoolean())
                .isTrue();
        failure(NAME, expression::evaluate);
    }

    @Test
    void applyWantsOneArgumentPerParameter() {
        assertThat(failure(TYPE, () -> calc.compile("a + b", "a", "b").apply(1)))
                .hasMessageContaining("[a, b]");
        assertThat(failure(TYPE, () -> calc.compile("a").apply(1))).hasMessageContaining("Name the parameters");
    }

    @Test
    void declaredParametersMakeAnotherNameAnErrorAtOnce() {
        assertThat(failure(NAME, () -> calc.compile("prise * qty", "price", "qty"))
                        .reason())
                .isEqualTo("Unknown name 'prise'. Did you mean 'price'?");
        failure(NAME, () -> calc.compile("a", "a", "a"));
        assertThat(failure(NAME, () -> calc.compile("price", "price").with("prise", 1)))
                .hasMessageContaining("'price'?");
    }

    @Test
    void neverWritesToTheMapAndKeepsNothingBetweenRuns() {
        Map<String, Object> variables = new HashMap<>(Map.of("x", 1, "l", new ArrayList<>(List.of(1, 2))));
        Expression expression = calc.compile("x += 1; y := 5; l[0] := 9; (x; l)");
        assertThat(expression.evaluate(variables)).hasToString("(2; (9; 2))");
        assertThat(expression.evaluate(variables)).hasToString("(2; (9; 2))");
        assertThat(variables).isEqualTo(Map.of("x", 1, "l", List.of(1, 2)));
    }

    @Test
    void theExactSpellingWinsAndTwoOthersAreAmbiguous() {
        Map<String, Integer> variables = Map.of("rate", 1, "Rate", 2);
        assertThat(calc.evaluate("Rate", variables).asInt()).isEqualTo(2);
        assertThat(failure(NAME, () -> calc.evaluate("RATE", variables)))
                .hasMessageContaining("'rate'")
                .hasMessageContaining("'Rate'");
    }

    @Test
    void aVariableTakesAConstantsPlace() {
        assertThat(calc.evaluate("x + 1", Map.of("x", 1, "e", 5)).asInt()).isEqualTo(2);
        assertThat(calc.evaluate("e * 2", Map.of("E", 5)).asInt()).isEqualTo(10);
        assertThat(calc.compile("pi * 2").with("Pi", 3).evaluate().asInt()).isEqualTo(6);
        assertThat(calc.compile("e * 2", "e").apply(5).asInt()).isEqualTo(10);
        assertThat(calc.evaluate("unit_price * 2", Map.of("unit_price", 4)).asInt())
                .isEqualTo(8);
    }

    @Test
    void aSourceIsAskedOnceAndOnlyForWhatIsReached() {
        List<String> asked = new ArrayList<>();
        Value result = calc.evaluate("t := 0; for (i in (1; 2; 3)) t += a; a > 0 ? t + A : b", name -> {
            asked.add(name);
            return 2;
        });
        assertThat(result.asInt()).isEqualTo(8);
        assertThat(asked).containsExactly("a", "A");
        assertThat(calc.compile("a + b").with("a", 1).explain(name -> 2).value())
                .contains(Value.of(3));
        assertThat(calc.compile("a + b").with("a", 1).explain().failure()).isPresent();
    }

    @Test
    void aFailingSourceOrMapIsAHostError() {
        IllegalStateException cause = new IllegalStateException("down");
        assertThat(failure(
                        HOST,
                        () -> calc.evaluate("x", name -> {
                            throw cause;
                        })))
                .hasCause(cause);
        Map<String, Object> broken = new AbstractMap<>() {
            @Override
            public Set<Entry<String, Object>> entrySet() {
                throw cause;
            }
        };
        assertThat(failure(HOST, () -> calc.evaluate("x", broken))).hasCause(cause);
        failure(NAME, () -> calc.evaluate("x", name -> null));
    }

    @Test
    void aHostsVariableWinsOverTheCurrency() {
        Calculator rand = Calculators.of("locale=en-ZA");
        assertThat(rand.evaluate("R5 * 2").asInt()).isEqualTo(10);
        assertThat(rand.evaluate("R5 * 2", Map.of("r5", 7)).asInt()).isEqualTo(14);
        assertThat(rand.evaluate("2 * r - 1", name -> 7).asInt()).isEqualTo(13);
        assertThat(rand.compile("r - 1").with("r", 7).evaluate().asInt()).isEqualTo(6);
        assertThat(rand.compile("r - 1", "r").apply(7).asInt()).isEqualTo(6);
    }

    @Test
    void nowIsFixedByCompilingButNotByTheCache() {
        Calculator ticking = Calculators.builder().clock(new TickingClock()).build();
        Expression fixed = ticking.compile("#now#");
        assertThat(fixed.evaluate()).isEqualTo(fixed.evaluate());
        assertThat(ticking.evaluate("#now#")).isNotEqualTo(ticking.evaluate("#now#"));
        assertThat(ticking.evaluate("Now()")).isNotEqualTo(ticking.evaluate("Now()"));
        assertThat(ticking.evaluate("Now() = Now() and #now# = #now#").asBoolean())
                .isTrue();
    }

    @Test
    void listsTheFunctionsThatItCallsByTheirDeclaredNames() {
        assertThat(calc.compile("fn f(x) => ceil(x); f(abs(-1)) + Ceiling(y)").functions())
                .containsExactlyInAnyOrder("Abs", "Ceiling");
    }

    @Test
    void theHostsConstantsAreReadOnly() {
        Calculator shop =
                Calculators.builder().constant("Vat", Value.percent(19)).build();
        assertThat(shop.evaluate("100 + vat").asInt()).isEqualTo(119);
        failure(NAME, () -> shop.evaluate("vat := 1"));
    }

    @Test
    void senselessSettingsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calculator.builder().precision(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calculator.builder().maxSteps(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calculators.builder().groupSeparator('.').build());
    }

    private static final class TickingClock extends Clock {
        private Instant now = Calculators.NOW;

        @Override
        public Instant instant() {
            now = now.plusSeconds(1);
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }
}
