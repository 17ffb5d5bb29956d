package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.Problem;
import org.abcalc.testing.Calculators;

/** In a {@link ChildJvm}: models that are too large as a whole, though each formula is within the limits. */
final class LargeModels {
    private static final Calculator CALC = Calculators.standard();
    private static final String SUM = "x" + "+x".repeat(4999);

    private LargeModels() {}

    public static void main(String[] arguments) {
        String text = "\"" + "ж".repeat(1_000_000) + "\"";
        String wide = "x" + "+1e90".repeat(1000);
        for (Map<String, String> formulas : List.of(model(2000, i -> SUM), model(1000, i -> text))) {
            refused(() -> CALC.model(formulas));
            assertThat(CALC.checkModel(formulas).problems())
                    .extracting(Problem::kind)
                    .containsExactly(CalculatorException.Kind.LIMIT);
        }
        refused(() -> CALC.model(model(1200, i -> wide)));
        refused(() -> CALC.model(model(450_000, i -> "x")));
        refused(() -> CALC.model(model(
                9000,
                i -> IntStream.range(0, 100).mapToObj(j -> "v" + i + "_" + j).collect(Collectors.joining("+")))));
        refused(() -> CALC.model(model(30, i -> SUM)).rename("x", "q".repeat(300)));
        refused(() -> {
            Model model = CALC.model(Map.of("a", "1"));
            for (int i = 0; i < 1000; i++) {
                model = model.withFormula("f" + i, SUM);
            }
            return model;
        });
        worksWithoutItsSyntax();
    }

    /** The last formulas of this model are parsed again whenever their syntax is needed. */
    private static void worksWithoutItsSyntax() {
        Map<String, String> formulas = model(60, i -> SUM);
        formulas.put("net", "f59 * 1.5 // more");
        Model model = CALC.model(formulas).withFormula("gross", "net + 10%");
        Model.Results results = model.evaluate(Map.of("x", 2));
        assertThat(results.get("gross")).hasToString("16500");
        assertThat(results.explain("gross").toString()).contains("f59 * 1.5  →  15000");
        assertThat(model.rename("net", "base").formulas()).containsEntry("gross", "base + 10%");
        assertThat(model.translate(Locale.GERMANY).formulas()).containsEntry("net", "f59 * 1,5 // more");
        assertThat(model.text()).endsWith("gross := net + 10%;\n");
        formulas.put("wrong", "net +");
        assertThat(CALC.checkModel(formulas).problems())
                .singleElement()
                .asString()
                .startsWith("wrong: ");
    }

    private static void refused(Supplier<Model> making) {
        assertThat(Promises.outcome(making))
                .isInstanceOfSatisfying(
                        CalculatorException.class, e -> assertThat(e.kind()).isEqualTo(CalculatorException.Kind.LIMIT));
    }

    private static Map<String, String> model(int size, IntFunction<String> formula) {
        Map<String, String> formulas = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            formulas.put("f" + i, formula.apply(i));
        }
        return formulas;
    }
}
