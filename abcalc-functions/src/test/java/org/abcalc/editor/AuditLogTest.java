package org.abcalc.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Explanation;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditLogTest {
    private static final Calculator CALC = Calculators.standard();
    private static final String SECRET = "ada@example.org";

    public record Customer(int age, String email) {}

    private static final Map<String, Object> DATA = Map.of(
            "map", Map.of("age", 36, "email", SECRET),
            "record", new Customer(36, SECRET),
            "copy", Value.of(Map.of("age", 36, "email", SECRET)),
            "all", List.of(new Customer(9, SECRET), new Customer(36, SECRET), new Customer(50, SECRET)),
            "orders", List.of(Map.of("id", SECRET, "to", new Customer(36, SECRET), "qty", 2)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "map.age > 1",
                "record.age > 1",
                "copy.age > 1",
                "c := record; c.age += 1; map.age",
                "{who: copy}.who.age",
                "Filter(all; c => c.age > 18)[0].age",
                "Any(all; c => c.age > 18)",
                "fn f(c) => c.age; f(map)"
            })
    void onlyTheFieldsThatWereReadAreShown(String text) {
        Explanation explanation = CALC.compile(text).explain(DATA);
        assertThat(explanation.toString()).contains("36").doesNotContain(SECRET);
        assertThat(explanation.toMap().toString()).doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c.age > 1", "c.age + record.age > Random()"})
    void norDoesAModelShowMore(String formula) {
        Model model = CALC.model(Map.of("c", "map", "adult", formula));
        assertThat(model.evaluate(DATA).explain("adult").toString()).doesNotContain(SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            Any(all; c => c.age > 18)                       → all[1]       → {age: 36}
            All(all; c => c.age < 40)                       → all[2]       → {age: 50}
            Any((1; 5; 9); x => x > 2)                      → (1; 5; 9)[1] → 5
            Any(orders; o => o.qty > 1 and o.to.age > 18)   → orders[0]    → {qty: 2; to: {age: 36}}
            """)
    void theItemThatDecidedIsTheLastChild(String text, String item, String value) {
        Explanation inModel = CALC.model(Map.of("rule", text))
                .evaluate(DATA)
                .explain("rule")
                .children()
                .get(0);
        for (Explanation explanation : List.of(CALC.compile(text).explain(DATA), inModel)) {
            assertThat(explanation.children().get(2).text()).isEqualTo(item);
            assertThat(explanation.children().get(2).value()).contains(CALC.evaluate(value));
        }
    }

    @Test
    void noItemIsShownIfAllWereNeeded() {
        assertThat(CALC.compile("Any(all; c => c.age > 99)").explain(DATA).children())
                .hasSize(2);
        assertThat(CALC.compile("All(all; c => c.age > 1)").explain(DATA).children())
                .hasSize(2);
    }

    @Test
    void aRecordHasJustTheFieldThatIsRead() {
        assertThat(CALC.compile("record.age").explain(DATA).children().get(0).value())
                .contains(CALC.evaluate("{age: 36}"));
    }
}
