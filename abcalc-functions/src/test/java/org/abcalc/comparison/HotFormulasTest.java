package org.abcalc.comparison;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.abcalc.testing.Tiers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formulas that other tests generate give the same in a flat program and in a generated class as in the tree. */
class HotFormulasTest {
    private static final int SEEDS = Integer.getInteger("abcalc.formulas", 500);

    private static Calculator calculator() {
        return HostFormulas.withFunctions(Calculators.builder())
                .maxSteps(5_000_000)
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"eager", "eager-flat"})
    void generatedFormulas(String mode) {
        Calculator cold = Tiers.in("off", HotFormulasTest::calculator);
        Calculator hot = Tiers.in(mode, HotFormulasTest::calculator);
        int compared = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            for (Sample sample :
                    List.of(ProgramSamples.sample(seed), FormulaSamples.sample(seed), HostFormulas.sample(seed))) {
                Expression busy;
                try {
                    busy = Tiers.in(mode, () -> hot.compile(sample.text()));
                } catch (CalculatorException careless) {
                    continue;
                }
                Expression tree = Tiers.in("off", () -> cold.compile(sample.text()));
                outcome(() -> busy.evaluate(new HashMap<>(sample.rows().get(0))));
                for (Map<String, Object> row : sample.rows()) {
                    Map<String, Object> hashed = new HashMap<>(row);
                    assertThat(outcome(() -> busy.evaluate(hashed)))
                            .as(sample.text())
                            .isEqualTo(outcome(() -> tree.evaluate(hashed)));
                    VariableSource source = hashed::get;
                    assertThat(outcome(() -> busy.evaluate(source)))
                            .as(sample.text())
                            .isEqualTo(outcome(() -> tree.evaluate(source)));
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
    void aHotRecursionStillFitsASmallStack(String step) throws InterruptedException {
        Expression deep =
                calculator().compile("fn f(n) { " + "t := 1; ".repeat(30) + "n = 0 ? 0 : " + step + " }; f(depth)");
        for (int i = 0; i < 100; i++) {
            deep.evaluate(Map.of("depth", 20));
        }
        List<String> results = new ArrayList<>();
        Thread thread = new Thread(
                null, () -> results.add(outcome(() -> deep.evaluate(Map.of("depth", 990)))), "small stack", 512 * 1024);
        thread.start();
        thread.join();
        assertThat(results).containsExactly("990 true ");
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
