package org.abcalc.schema;

import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;

class MissingAsNullTest {
    record Customer(int age) {}

    private final Calculator calc = Calculators.builder().missingAsNull(true).build();

    @Test
    void whatTheHostLacksIsNull() {
        Map<String, Object> event =
                Map.of("map", Map.of("a", 1), "sorted", new TreeMap<>(Map.of("a", 1)), "customer", new Customer(3));
        Expression expression =
                calc.compile("(absent; absent.deep; map.b; map[\"b\"]; sorted.b; customer.name; \"b\" in map)");

        for (Value value : List.of(
                expression.evaluate(event),
                expression.evaluate(event::get),
                expression.evaluateOn(Value.of(event)),
                expression.explain(event).value().orElseThrow(),
                EnforcedSchemaTest.shipped(expression).evaluate(event))) {
            assertThat(value).hasToString("(null; null; null; null; null; null; false)");
        }
        assertThat(calc.settings().missingAsNull()).isTrue();
        failure(NAME, () -> Calculators.standard().evaluate("absent"));
    }

    @Test
    void anotherLetterCaseIsNotMissing() {
        assertThat(calc.evaluate(
                        "total + m.strasse + m.größe", Map.of("TOTAL", 1, "m", Map.of("Straße", 2, "GRÖSSE", 4))))
                .hasToString("7");
        failure(NAME, () -> calc.evaluate("total", Map.of("TOTAL", 1, "Total", 2)));
    }

    @Test
    void aCheckDoesNotTakeEveryFieldForMissing() {
        assertThat(calc.check("m[1]", Map.of("m", Value.Kind.RECORD)).resultKind())
                .isEmpty();
    }

    @Test
    void declaredNamesStillFindAMisspelling() {
        failure(NAME, () -> calc.compile("prise", "price"));
        failure(NAME, () -> calc.compile("aeg", Schema.of(Customer.class)));
        failure(NAME, () -> calc.evaluate("Rund(1)"));
        assertThat(calc.check("prise", Map.of("price", Value.Kind.NUMBER)).isValid())
                .isFalse();
        assertThat(calc.compile("price ?? 1", "price").evaluate(Map.of())).hasToString("1");
    }

    @Test
    void itHoldsInSessionsAndModels() {
        Session session = calc.session().set("m", Map.of("a", 1));
        assertThat(session.check("(absent ?? 1) + (m.b ?? 2)").problems()).isEmpty();
        assertThat(session.evaluate("(absent ?? 1) + (m.b ?? 2)")).hasToString("3");

        Model.Results results =
                calc.model(Map.of("net", "100 - (discount ?? 0)")).evaluate(Map.of());
        assertThat(results.get("net")).hasToString("100");
        assertThat(results.with("discount", 5).get("net")).hasToString("95");
        failure(NAME, () -> results.get("nett"));
    }
}
