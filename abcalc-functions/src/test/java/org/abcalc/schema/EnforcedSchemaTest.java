package org.abcalc.schema;

import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnforcedSchemaTest {
    enum Tier {
        GOLD,
        SILVER
    }

    record Line(BigDecimal price, int qty) {}

    record Customer(String name, LocalDate born, Tier tier, Optional<Customer> referrer) {}

    record Event(
            BigDecimal total,
            LocalDate since,
            Customer customer,
            List<Line> lines,
            Map<String, Double> rates,
            Object extra) {}

    sealed interface Payment {}

    record Card(BigDecimal amount, LocalDate expires) implements Payment {}

    record Cash(BigDecimal amount) implements Payment {}

    private static final Schema EVENT = Schema.of(Event.class).enforced();
    private static final Map<String, Object> JSON = Map.of(
            "total",
            "100",
            "since",
            "2019-05-01",
            "customer",
            Map.of("tier", "GOLD", "referrer", Map.of("BORN", "1980-02-29"), "note", "1"),
            "lines",
            List.of(Map.of("price", "1.50", "qty", 2), Map.of("price", 4, "qty", "3")),
            "rates",
            Map.of("usd", "1.1"),
            "extra",
            "12");

    private final Calculator calc = Calculators.standard();

    @Test
    void anAbsentNameDoesNotGetTheValueOfItsTwinInAnotherLetterCase() {
        Schema.Builder builder = Schema.builder();
        Schema twins = builder.field("r", Value.Kind.NUMBER)
                .field("R", Value.Kind.NUMBER)
                .field("inner", builder.self())
                .build();
        String text = "c := inner; c.R := 9; (r; R; inner.r; inner.R; c.r)";
        Map<String, Object> data = Map.of("r", "1", "inner", Map.of("r", "2"));
        Value expected = calc.evaluate("(1; null; 2; null; 2)");
        Expression expression = calc.compile(text, twins.enforced());
        Model model = calc.model(Map.of("all", text)).withSchema(twins.enforced());

        for (int run = 0; run < 1000; run++) {
            assertThat(expression.evaluate(data)).isEqualTo(expected);
            assertThat(model.evaluate(data).get("all")).isEqualTo(expected);
        }
        Model.Results unenforced = calc.model("x := R").withSchema(twins).evaluate(data);
        failure(NAME, () -> unenforced.get("x"));
    }

    @Test
    void aSourceIsAskedForANameAsTheSchemaSpellsIt() {
        VariableSource source = JSON::get;
        Expression expression = calc.compile("Total + TOTAL", EVENT);
        Model model = calc.model("a := Total; b := a + TOTAL").withSchema(EVENT);

        for (int run = 0; run < 1000; run++) {
            assertThat(expression.evaluate(source).asInt()).isEqualTo(200);
            assertThat(model.evaluate(source).get("b").asInt()).isEqualTo(200);
        }
        assertThat(expression.explain(source).value()).contains(Value.of(200));
        assertThat(expression.with("TOTAL", "4").evaluate().asInt()).isEqualTo(8);
    }

    @Test
    void anInputHidesAConstantThoughTheModelsSchemaHasNoNames() {
        Model model = calc.model("twice := 2 * e")
                .withSchema(Schema.mapOf(Schema.of(Value.Kind.NUMBER)).enforced());
        Map<String, Object> inputs = Map.of("e", "5");
        VariableSource source = inputs::get;

        assertThat(model.evaluate(inputs).get("twice").asInt()).isEqualTo(10);
        assertThat(model.evaluate(source).get("twice").asInt()).isEqualTo(10);
        assertThat(model.evaluate().get("twice").asBigDecimal(3)).isEqualTo("5.437");
    }

    @Test
    void aLongCircleOfRecordsIsSerialized() {
        Schema.Builder first = Schema.builder();
        Schema chain = first.self();
        for (int i = 0; i < 10_000; i++) {
            chain = Schema.builder()
                    .field("n", Value.Kind.NUMBER, "A count.")
                    .field("next", Schema.listOf(chain))
                    .build();
        }
        Schema circle = shipped(
                first.field("head", chain).field("self", first.self()).build().enforced());
        Map<String, Object> data = Map.of("self", Map.of("head", Map.of("next", List.of(Map.of("n", "4")))));

        assertThat(shipped(calc.compile("self.head.next[0].n + 1", circle))
                        .evaluate(data)
                        .asInt())
                .isEqualTo(5);
        assertThat(calc.complete("head.n", 6, circle).get(0).description()).isEqualTo("A count.");
    }

    private static Value read(Calculator calculator, Value.Kind kind, Object data) {
        return calculator
                .compile("x", Schema.builder().field("x", kind).build().enforced())
                .evaluate(Map.of("x", data));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NUMBER | 1.500 | 1.5",
                "NUMBER | -0.25 | -0.25",
                "NUMBER | +7 | 7",
                "NUMBER | 1.5E3 | 1500",
                "NUMBER | 25e-2 | 0.25",
                "NUMBER | 12345678901234567890.123 | 12345678901234567890.123",
                "PERCENT | 7.5% | 7.5%",
                "BOOLEAN | true | true",
                "BOOLEAN | FALSE | false",
                "DATE | 2024-02-29 | #2024-02-29#",
                "DATE | 20240229 | #2024-02-29#",
                "DATE | 2024-02 | #2024-02-01#",
                "DATE | 2024-02-29T10:15:30.25 | #2024-02-29T10:15:30.25#",
                "DATE | 2024-02-29T10:15:30Z | #2024-02-29T10:15:30Z#",
                "DATE | 2024-02-29T10:15+02:00 | #2024-02-29T08:15Z#",
                "DATE | 2024-02-29T10:15+01:00[Europe/Berlin] | #2024-02-29T09:15Z#",
                "PERIOD | P1Y2M3D | #14 months 3 days#",
                "PERIOD | PT90M | #90 minutes#",
                "PERIOD | 10:30:00 | #630 minutes#",
                "NUMBER | '' | null",
                "BOOLEAN | '' | null",
                "DATE | '' | null",
                "PERIOD | '' | null",
                "STRING | '' | \"\"",
                "NULL | 5 | \"5\""
            })
    void textIsReadAsItsKindInEveryLocale(Value.Kind kind, String text, String literal) {
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("ar-EG"))) {
            assertThat(read(Calculators.builder().locale(locale).build(), kind, text))
                    .isEqualTo(calc.evaluate(literal));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NUMBER | 1,500",
                "NUMBER | 5%",
                "NUMBER | $5",
                "NUMBER | -",
                "NUMBER | .",
                "NUMBER | 1.2.3",
                "NUMBER | NaN",
                "NUMBER | ' 1'",
                "BOOLEAN | yes",
                "BOOLEAN | 1",
                "DATE | 2023-02-29",
                "DATE | 0000-01-01",
                "DATE | 03/04/2020",
                "DATE | today",
                "DATE | P1D",
                "DATE | 2024-02-29T25:00:00Z",
                "PERIOD | 3 days",
                "PERIOD | 2020-01-01",
                "CHAR | ab",
                "LIST | ''",
                "RECORD | a"
            })
    void otherTextIsATypeError(Value.Kind kind, String text) {
        assertThat(failure(TYPE, () -> read(calc, kind, text)).arguments()).containsEntry("path", "x");
    }

    @Test
    void onlyTextIsConverted() {
        failure(TYPE, () -> read(calc, Value.Kind.STRING, 5));
        failure(TYPE, () -> read(calc, Value.Kind.BOOLEAN, 1));
        failure(TYPE, () -> read(calc, Value.Kind.DATE, 1_700_000_000L));
        failure(TYPE, () -> read(calc, Value.Kind.NUMBER, List.of(1)));
        failure(CalculatorException.Kind.LIMIT, () -> read(calc, Value.Kind.NUMBER, "1e999999999"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "since < #2020-01-01# and total + 5 = 105 | true",
                "Sum(Map(lines; l => l.price * l.qty)) | 15",
                "fn net(l) { l.price + 1 }; net(lines[0]) | 2.5",
                "Year(customer.referrer.born) | 1980",
                "(customer.name; customer[\"born\"]; customer.referrer.referrer.name; rates.chf) | (null; null; null; null)",
                "c := customer; c.tier := \"SILVER\"; c.name | null",
                "rates.usd + 1 | 2.1",
                "extra + 1 | `\"121\"`",
                "lines[1].qty + Length(Keys(customer)) | 6"
            })
    void theSchemaHoldsAtAnyDepthHoweverTheDataComes(String text, String result) {
        Expression expression = calc.compile(text, EVENT);
        Expression bound = expression;
        for (Map.Entry<String, Object> entry : JSON.entrySet()) {
            bound = bound.with(entry.getKey(), entry.getValue());
        }

        assertThat(expression.evaluate(JSON)).hasToString(result);
        assertThat(expression.evaluate(JSON::get)).hasToString(result);
        assertThat(expression.evaluateOn(Value.of(JSON))).hasToString(result);
        assertThat(bound.evaluate()).hasToString(result);
        assertThat(expression.explain(JSON).value().orElseThrow()).hasToString(result);
        assertThat(shipped(expression).evaluate(JSON)).hasToString(result);
    }

    @Test
    void nothingChangesWithoutEnforced() {
        assertThat(calc.compile("total + 5", Schema.of(Event.class))
                        .evaluate(JSON)
                        .asString())
                .isEqualTo("1005");
        failure(NAME, () -> calc.compile("total", Schema.of(Event.class)).evaluate(Map.of()));
        assertThat(calc.compile("total", EVENT).evaluate(Map.of()).isNull()).isTrue();
    }

    @Test
    void onlyWhatIsReachedHasToFitAndAnErrorNamesItsPath() {
        Map<String, Object> data = Map.of(
                "total",
                "many",
                "customer",
                Map.of("tier", "gold"),
                "lines",
                List.of(Map.of("price", "1"), Map.of("price", true)));

        assertThat(calc.compile("lines[0].price", EVENT).evaluate(data)).hasToString("1");
        assertThat(failure(
                                TYPE,
                                () -> calc.compile("Sum(Map(Reverse(lines); l => l.price))", EVENT)
                                        .evaluate(data))
                        .reason())
                .isEqualTo("The data has a boolean at lines[1].price, where the schema declares a number.");
        assertThat(failure(TYPE, () -> calc.compile("lines", EVENT).evaluate(data))
                        .arguments())
                .containsEntry("path", "lines[1].price");
        assertThat(failure(VALUE, () -> calc.compile("customer.tier", EVENT).evaluate(data))
                        .reason())
                .isEqualTo(
                        "The data has \"gold\" at customer.tier, where the schema allows only \"GOLD\", \"SILVER\".");
    }

    @Test
    void theClassItselfAndASealedTypeFollowTheirSchemas() {
        Event event = new Event(
                BigDecimal.TEN,
                null,
                new Customer("Ada", null, Tier.GOLD, Optional.empty()),
                List.of(new Line(BigDecimal.ONE, 2)),
                Map.of(),
                null);
        assertThat(calc.compile("(total + lines[0].qty; customer.tier; customer.referrer.name)", EVENT)
                        .evaluateOn(event))
                .hasToString("(12; \"GOLD\"; null)");
        assertThat(calc.compile(
                                "(amount + 1; expires)",
                                Schema.of(Payment.class).enforced())
                        .evaluate(Map.of("amount", "1")))
                .hasToString("(2; null)");
    }

    @Test
    void aSchemaThatHoldsItselfTravels() {
        Schema.Builder part = Schema.builder();
        Schema parts = part.field("weight", Value.Kind.NUMBER)
                .field("parts", Schema.listOf(part.self()))
                .build()
                .enforced();

        assertThat(shipped(calc.compile("parts[0].weight + 1", parts))
                        .evaluate(Map.of("parts", List.of(Map.of("weight", "2")))))
                .hasToString("3");
    }

    @Test
    void aModelFollowsItsSchema() {
        Model model = calc.model(Map.of("gross", "total + 5", "who", "customer.name ?? \"nobody\""))
                .withSchema(EVENT);

        for (Model same : List.of(
                model,
                shipped(model),
                model.withContext(1),
                model.translate(Locale.GERMANY),
                model.withFormula("more", "gross * 2"),
                model.rename("who", "whom"))) {
            assertThat(same.evaluate(JSON).get("gross")).hasToString("105");
        }
        Model.Results results = model.evaluate(JSON);
        assertThat(results.get("total")).hasToString("100");
        assertThat(results.explain("gross").toString()).contains("total  →  100");
        assertThat(results.with("total", "1.5").get("gross")).hasToString("6.5");
        assertThat(results.with("customer", Map.of()).get("who").asString()).isEqualTo("nobody");
        assertThat(results.solve("total", "gross", 25)).hasToString("20");
        assertThat(model.evaluate().get("gross").isNull()).isTrue();
        failure(TYPE, () -> results.with("total", "many"));
        failure(TYPE, () -> model.evaluate(Map.of("total", "many")).get("gross"));
        assertThat(failure(NAME, () -> model.withFormula("more", "totl")).formulaChain())
                .containsExactly("more");
        failure(NAME, () -> calc.model(Map.of("a", "customer.nme")).withSchema(EVENT));
    }

    @SuppressWarnings("unchecked")
    static <T> T shipped(T object) {
        return assertDoesNotThrow(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(object);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        });
    }
}
