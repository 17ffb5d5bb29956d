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
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t := 0; i := 0; while (i < n) { i += 1; t += i }; t | 500500",
                "t := 0; i := 0; while (true) { i += 1; if (i > n) break; if (i mod 2 = 0) continue; t += i }; t | 250000",
                "fn f() { i := 0; while (true) { i += 1; if (i = n) return 2 * i }; 0 }; f() | 2000",
                "t := 0; i := 0; while (i < n) { i += 1; if (i = 777) late := 0.5; if (i > 990) t += late }; t | 5",
                "t := 1; i := 0; while (i < n) { i += 1; if (i > 900) t *= 2 }; t | 1267650600228229401496703205376",
                "t := 0; i := 0; while (i < n) { i += 1; j := 0; while (j < 17) { j += 1; t += 1 } }; t | 17000"
            })
    void aProgramTakesOverInTheMiddleOfALoop(String text, String expected) {
        for (String mode : List.of("eager", "eager-flat")) {
            // A session runs a text only once, and in its tree.
            Value result = Tiers.in(mode, () -> calculator().session().evaluate("n := 1000; " + text));
            assertThat(result).hasToString(expected);
        }
    }
}
