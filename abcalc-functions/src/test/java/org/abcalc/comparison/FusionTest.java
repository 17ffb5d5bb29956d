package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.embedding.FormulaSamples;
import org.abcalc.safety.ProgramSamples;
import org.abcalc.testing.Calculators;
import org.abcalc.testing.HotTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tree whose steps are chained into method handles gives what it gives when its nodes run one by one. */
class FusionTest {
    private static final int SEEDS = Integer.getInteger("abcalc.formulas", 500);

    private static Calculator calculator() {
        return HostFormulas.withFunctions(Calculators.builder())
                .maxSteps(5_000_000)
                .build();
    }

    @Test
    void generatedFormulas() {
        Calculator cold = calculator();
        Calculator hot = calculator();
        int compared = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            for (Sample sample :
                    List.of(ProgramSamples.sample(seed), FormulaSamples.sample(seed), HostFormulas.sample(seed))) {
                Expression plain;
                try {
                    plain = cold.compile(sample.text());
                } catch (CalculatorException careless) {
                    continue;
                }
                Expression fused = hot.compile(sample.text());
                // A fused path is bound to the class that it has seen.
                outcome(() -> fused.evaluate(sample.rows().get(0)));
                assertThat(HotTrees.fuse(fused)).isPositive();
                for (Map<String, Object> row : sample.rows()) {
                    Map<String, Object> hashed = new HashMap<>(row);
                    assertThat(outcome(() -> fused.evaluate(hashed)))
                            .as(sample.text())
                            .isEqualTo(outcome(() -> plain.evaluate(hashed)));
                    VariableSource source = hashed::get;
                    assertThat(outcome(() -> fused.evaluate(source)))
                            .as(sample.text())
                            .isEqualTo(outcome(() -> plain.evaluate(source)));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(SEEDS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t and true ? 1 + f(n - 1) : 0",
                "1 + Sum(Map((n;); k => f(k - 1)))",
                "{ for (k in (n;)) t += f(k - 1); t }",
                "Reduce((n;); 1; (s; k) => s + Length(Trim(\"\" + f(k - 1))) * 0 + k - 1)"
            })
    void aFusedRecursionStillFitsASmallStack(String step) throws InterruptedException {
        Expression deep = HotTrees.fused(
                calculator().compile("fn f(n) { " + "t := 1; ".repeat(30) + "n = 0 ? 0 : " + step + " }; f(990)"));
        List<String> results = new ArrayList<>();
        Thread thread = new Thread(null, () -> results.add(outcome(deep::evaluate)), "small stack", 512 * 1024);
        thread.start();
        thread.join();
        assertThat(results).containsExactly("990 true ");
    }

    @Test
    void oneEvaluationFusesOnlyAFewOfItsLoops() {
        Expression loops = calculator().compile("i := 0; while (i < 25001) i += 1; ".repeat(10) + "i");
        assertThat(loops.evaluate()).hasToString("25001");
        assertThat(loops.evaluate()).hasToString("25001");
        // What is left are six of the ten loops, and the root.
        assertThat(HotTrees.fuse(loops)).isGreaterThanOrEqualTo(7);
    }

    @Test
    void aHandleTakesOverOnceItIsCompiled() {
        Expression total = calculator().compile("price * qty + 1", "price", "qty");
        for (int round = 0; round < 2000 && !HotTrees.hasHandle(total); round++) {
            for (int i = 0; i < 50_000; i++) {
                assertEquals(3 * i + 1, total.apply(3, i).asInt());
            }
        }
        assertThat(HotTrees.hasHandle(total)).isTrue();
    }

    private static String outcome(Supplier<Value> evaluation) {
        try {
            Value value = evaluation.get();
            return value + " " + value.isExact() + " " + HostCalls.take();
        } catch (CalculatorException e) {
            return e.render() + HostCalls.take();
        }
    }
}
