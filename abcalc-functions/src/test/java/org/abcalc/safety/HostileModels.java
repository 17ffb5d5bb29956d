package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.testing.Calculators;

/** Long, wide, deep and greedy models in a {@link ChildJvm}. */
final class HostileModels {
    private static final Calculator CALC = Calculators.standard();
    private static final Map<String, Integer> INPUTS = Map.of("x", 1);
    private static final int LONG = 100_000;

    private HostileModels() {}

    public static void main(String[] arguments) throws IOException {
        Trial trial = new Trial();
        for (String[] row : Trial.allRows("models.tsv")) {
            trial.check(row[0], () -> {
                String text = Trial.expand(row[0]);
                assertThat(CALC.checkModel(text).problems()).hasSizeLessThanOrEqualTo(1000);
                Trial.expect(
                        Promises.outcome(() -> CALC.model(text).evaluate(INPUTS).asMap()), row[1]);
            });
        }
        // Only in the first is the formula before sure to be reached.
        for (String link : List.of("§ + 1", "if(x > 0; § + 1; 0)", "x * x + Abs(§)")) {
            trial.check("a chain of " + link, () -> longChain(link));
        }
        trial.check("a long circle", () -> {
            Map<String, String> formulas = chain(LONG, "f" + (LONG - 1), "§");
            assertThat(CALC.checkModel(formulas).problems())
                    .singleElement()
                    .asString()
                    .contains("f50000 → f49999");
        });
        trial.check("deep formulas in each other", () -> {
            Model model = CALC.model(chain(3000, "x", "x * x + " + "-(".repeat(90) + "§" + ")".repeat(90)));
            Trial.expect(Promises.outcome(() -> model.evaluate(INPUTS).get("f2999")), "any");
        });
        trial.check("deep calls in each other", () -> {
            Model model = CALC.model(chain(3000, "x", "fn down() => if((n -= 1) > 0; down(); §); n := 900; down()"));
            Trial.expect(Promises.outcome(() -> model.evaluate(INPUTS).get("f2999")), "!LIMIT");
        });
        trial.check("a value that doubles", () -> {
            Model model = CALC.model(chain(200, "(x; x)", "(§; §)"));
            Trial.expect(Promises.outcome(() -> model.evaluate(INPUTS).asMap()), "!LIMIT");
        });
        trial.exit();
    }

    private static void longChain(String link) {
        Model model = CALC.model(chain(LONG, "1 / x", link));
        String last = "f" + (LONG - 1);
        Model.Results results = model.evaluate(INPUTS);
        assertThat(results.get(last).asInt()).isEqualTo(LONG);
        assertThat(results.with("f0", 2).get(last).asInt()).isEqualTo(LONG + 1);
        assertThat(results.explain(last).toString()).hasSizeLessThan(1_000_000);
        Object failed = Promises.outcome(() ->
                model.evaluate(Map.of("x", link.startsWith("if") ? "" : 0)).get(last));
        assertThat(((CalculatorException) failed).formulaChain()).hasSize(link.startsWith("if") ? 1 : LONG);
    }

    private static Map<String, String> chain(int length, String first, String link) {
        Map<String, String> formulas = new LinkedHashMap<>(Map.of("f0", first));
        for (int i = 1; i < length; i++) {
            formulas.put("f" + i, link.replace("§", "f" + (i - 1)));
        }
        return formulas;
    }
}
