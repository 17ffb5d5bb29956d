package org.abcalc.objects;

import static org.abcalc.CalculatorException.Kind.HOST;
import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.CharBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

class ContextTest {
    private static final Calculator CALC = builder().build();

    record Tenant(int rate) {}

    record Row(int x) {}

    private static Calculator.Builder builder() {
        return Calculators.builder()
                .function(FunctionDefinition.named("Rate")
                        .pure()
                        .body(call -> call.context(Tenant.class).rate()))
                .function(FunctionDefinition.named("User").body(call -> call.context(CharSequence.class)))
                .libraryText("fn taxed(x) => x * Rate();");
    }

    @Test
    void everyWayToEvaluateCarriesTheContext() {
        Expression formula = CALC.compile("taxed(x)", "x").withContext(new Tenant(3));
        assertThat(new Value[] {
                    formula.evaluate(Map.of("x", 2)),
                    formula.evaluate(name -> 2),
                    formula.apply(2),
                    formula.evaluateOn(new Row(2)),
                    formula.with("x", 2).evaluate(),
                    formula.explain(Map.of("x", 2)).value().orElseThrow(),
                    formula.explain(name -> 2).value().orElseThrow()
                })
                .containsOnly(Value.of(6));
    }

    @Test
    void itSurvivesWhenTheTextIsReadAgain() {
        Expression formula = builder()
                .locale(Locale.forLanguageTag("en-ZA"))
                .build()
                .compile("R5 * Rate()")
                .withContext(new Tenant(3));
        assertThat(formula.evaluate(Map.of("R5", 2))).hasToString("6");
        assertThat(formula.with("R5", 2).withContext(new Tenant(4)).evaluate()).hasToString("8");
        Expression hiding = CALC.compile("e * Rate()");
        assertThat(hiding.withContext(new Tenant(3)).evaluate(Map.of("e", 2))).hasToString("6");
        assertThat(hiding.withContext(new Tenant(4)).evaluate(Map.of("e", 2))).hasToString("8");
    }

    @Test
    void itReachesADeepRecursion() {
        assertThat(CALC.compile("fn down(n) => n = 0 ? Rate() : 0 + down(n - 1); down(990)")
                        .withContext(new Tenant(3))
                        .evaluate())
                .hasToString("3");
    }

    @Test
    void contextsAddUpAndTheLatestOfATypeWins() {
        Expression first =
                CALC.compile("User() + Rate()").withContext(new Tenant(1)).withContext("ada");
        Expression second = first.withContext(CharBuffer.wrap("bob")).withContext(new Tenant(2));
        assertThat(second.evaluate().asString()).isEqualTo("bob2");
        assertThat(first.evaluate().asString()).isEqualTo("ada1");
    }

    @Test
    void requestsDoNotSeeEachOthersContext() {
        Expression shared = CALC.compile("Rate()");
        assertThat(IntStream.range(0, 20_000)
                        .parallel()
                        .filter(i ->
                                shared.withContext(new Tenant(i)).evaluate().asInt() != i))
                .isEmpty();
        assertThat(failure(HOST, shared::evaluate))
                .hasMessageContainingAll("Rate", Tenant.class.getName(), "withContext");
    }

    @Test
    void aFormulaCannotSeeIt() {
        failure(NAME, () -> CALC.compile("x").withContext(new Row(1)).evaluate());
    }
}
