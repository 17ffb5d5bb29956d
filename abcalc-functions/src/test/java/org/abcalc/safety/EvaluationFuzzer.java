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
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.abcalc.testing.Tiers;

/** Any text gives a value that reads back, or a failure that is not the host's. Each tier and its term give the same. */
public final class EvaluationFuzzer {
    // With a small budget, uncharged work shows as a timeout, and endless loops do not use up the run.
    private static final List<Calculator> CALCULATORS = Stream.of(
                    Calculators.builder(),
                    Calculators.builder().nullsAsBlanks(true).productsStayPercents(true),
                    Calculators.builder().numbersFromText(true),
                    Calculators.builder().nullsAsBlanks(true).numbersFromText(true),
                    Calculators.builder("implied missing percentSign=HUNDREDTH"),
                    Calculators.builder("percentSign=REMAINDER"))
            .map(builder -> builder.maxSteps(1_000_000)
                    .withoutFunctions("Random", "RandomInt", "Rand", "RandBetween")
                    .build())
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

    private static final Schema ENFORCED = Schema.builder()
            .field("x", Value.Kind.NUMBER)
            .field("n", Value.Kind.NUMBER)
            .field("s", Value.Kind.STRING)
            .field("t", Schema.oneOf("a", "b"))
            .field("z", Value.Kind.BOOLEAN)
            .field("d", Value.Kind.DATE)
            .field("l", Value.Kind.LIST)
            .field(
                    "r",
                    Schema.builder()
                            .field("a", Value.Kind.NUMBER)
                            .field("b", Value.Kind.PERIOD)
                            .build())
            .build()
            .enforced();

    /** The same names as JSON has them, and with other classes and scales. */
    private static final Map<String, Object> PARSED = Map.of(
            "x", "0.125", "n", 7, "s", "", "t", "b", "d", "2024-12-31", "l", List.of(2L, 4L), "r", Map.of("a", "1e3"));

    /** Enough runs for a formula to be observed, to run typed, to miss, and to be observed again. */
    private static final List<Map<String, Object>> ROWS =
            List.of(VARIABLES, VARIABLES, VARIABLES, PARSED, PARSED, PARSED, VARIABLES);

    private EvaluationFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        Calculator chosen = CALCULATORS.get(input.length % CALCULATORS.size());
        Object outcome = Promises.outcome(() -> chosen.evaluate(text, VARIABLES));
        if (outcome instanceof Value value) {
            Promises.readsBack(value);
        }
        compareTiers(input.length % 2 == 0 ? "eager" : "eager-flat", () -> chosen.compile(text), ROWS);
        compareTiers("eager-flat", () -> chosen.compile(text, ENFORCED), ROWS.subList(2, ROWS.size()));
        compareTerms(chosen, text, outcome);
        // The text is a whole model, or a formula between two others whose values it may use.
        use(() -> CALCULATORS.get(0).model(text));
        use(() -> CALCULATORS.get(0).model(Map.of("a", "x * 2", "b", text, "c", "(a; b)")));
    }

    private static void compareTiers(String mode, Supplier<Expression> compiling, List<Map<String, Object>> rows) {
        if (!(Promises.outcome(() -> Tiers.in("off", compiling)) instanceof Expression tree)) {
            return;
        }
        Expression tuned = Tiers.in(mode, compiling);
        for (Map<String, Object> row : rows) {
            Object expected = Promises.outcome(() -> tree.evaluate(row));
            assertThat(shown(Promises.outcome(() -> tuned.evaluate(row)))).isEqualTo(shown(expected));
        }
    }

    private static String shown(Object outcome) {
        return outcome instanceof CalculatorException e ? e.getMessage() : outcome.toString();
    }

    private static void compareTerms(Calculator calc, String text, Object outcome) {
        if (!(Promises.outcome(() -> calc.parse(text)) instanceof Term term) || Promises.isLimit(outcome)) {
            return;
        }
        for (Supplier<Term> form : List.<Supplier<Term>>of(() -> term, () -> calc.simplify(term, VARIABLES))) {
            if (!(Promises.outcome(() -> calc.print(form.get())) instanceof String printed)) {
                continue;
            }
            Object again = Promises.outcome(() -> calc.evaluate(printed, VARIABLES));
            if (!Promises.isLimit(again)) {
                assertThat(valueOrKind(again)).as(printed).isEqualTo(valueOrKind(outcome));
            }
        }
    }

    private static Object valueOrKind(Object outcome) {
        return outcome instanceof CalculatorException e ? e.kind() : outcome;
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
