package org.abcalc.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** Any text gives a value that reads back, or a failure that is not the host's. */
public final class EvaluationFuzzer {
    // With a small budget, uncharged work shows as a timeout, and endless loops do not use up the run.
    private static final List<Calculator> CALCULATORS = Stream.of(
                    Calculators.builder(),
                    Calculators.builder().nullsAsBlanks(true).productsStayPercents(true),
                    Calculators.builder().numbersFromText(true),
                    Calculators.builder().nullsAsBlanks(true).numbersFromText(true))
            .map(builder -> builder.maxSteps(1_000_000).build())
            .toList();
    private static final Map<String, Object> VARIABLES = Map.of(
            "x",
            new BigDecimal("-12.50"),
            "n",
            Long.MAX_VALUE,
            "s",
            "a😀b",
            "t",
            "1,234.5",
            "z",
            Value.of(null),
            "d",
            LocalDate.of(2024, 2, 29),
            "l",
            List.of(3, 1.5, List.of("t")),
            "r",
            Map.of("a", 1, "unit price", List.of(2)));

    private EvaluationFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        for (Calculator calculator : CALCULATORS) {
            if (Promises.outcome(() -> calculator.evaluate(text, VARIABLES)) instanceof Value value) {
                Promises.readsBack(value);
            }
        }
        // The text is a whole model, or a formula between two others whose values it may use.
        use(() -> CALCULATORS.get(0).model(text));
        use(() -> CALCULATORS.get(0).model(Map.of("a", "x * 2", "b", text, "c", "(a; b)")));
    }

    private static void use(Supplier<Model> compiling) {
        if (!(Promises.outcome(compiling) instanceof Model model)) {
            return;
        }
        Model.Results results = model.evaluate(VARIABLES);
        for (String name : model.formulas().keySet()) {
            if (Promises.outcome(() -> results.get(name)) instanceof Value value) {
                Promises.readsBack(value);
            }
        }
        model.formulas().keySet().stream().reduce((earlier, later) -> later).ifPresent(last -> {
            assertThat(results.explain(last).toString()).isNotEmpty();
            Promises.outcome(() -> results.with("x", 1).get(last));
            Promises.outcome(() -> results.solve("x", last, 1));
            Promises.outcome(() -> model.rename("x", "new x").text());
        });
        assertThat(model.check().toString()).isNotEmpty();
    }
}
