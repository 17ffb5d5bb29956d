package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.abcalc.schema.Shop.ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.abcalc.Completion;
import org.abcalc.Expression;
import org.abcalc.Problem;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields of lists and the table functions, as checking, completing and messages see them. */
class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sum(lines.#)",
                "Sum(lines; l => l.#)",
                "Max(lines; l => l.#)",
                "Average(lines; l => l.#)",
                "Count(lines; l => l.# > 1)",
                "First(lines).#",
                "Last(lines; l => l.qty > 1).#",
                "Map(GroupBy(lines; l => l.qty); g => Sum(g.items.#))",
                "GroupBy(lines; l => l.qty).items.#",
                "Scan(lines; 0; (sum; l) => sum + l.#)",
                "Map(Zip(lines; extras); pair => pair[0].#)",
                "Values({a: lines; b: extras}).#"
            })
    void theFieldsOfTheItemsAreKnown(String text) {
        assertThat(CALC.check(text.replace("#", "price"), ORDER).problems()).isEmpty();
        String misspelt = text.replace("#", "prise");
        List<Problem> problems = CALC.check(misspelt, ORDER).problems();
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).fix().orElseThrow().applyTo(misspelt)).isEqualTo(text.replace("#", "price"));
        assertThat(CALC.complete(text.replace("#", ""), text.indexOf('#'), ORDER))
                .extracting(Completion::name)
                .containsExactlyInAnyOrder("product", "price", "qty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines.product.tags.name      | an item of this one is a string
            Sum(lines.product.name)      | not a string
            Sum(lines; l => l.product)   | not a record
            lines.length                 | Length(x)
            lines.price := 1             | can only be read
            {"my-field": 1}.my-field     | .[my-field]
            """)
    void checkNamesTheCause(String text, String cause) {
        assertThat(CALC.check(text, ORDER).problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains(cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1; 2).price                 | an item of this one is a number
            "abc".price                  | Only a record has fields, and this is a string
            "abc".length                 | Length(x)
            ({a: 1};).length             | Length(x)
            {"my-field": 1}.my-field     | .[my-field]
            {a: 1}?.my-field             | .[my-field]
            n x                          | write *
            n(n + 1)                     | write * before the bracket
            Sum(5; x => x)               | Sum:
            Count((1;); x => "a")        | Count:
            """)
    void soDoesAFailure(String text, String cause) {
        assertThatThrownBy(() -> CALC.evaluate(text))
                .hasMessageContaining(cause)
                .hasMessageNotContaining("position");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Max(0; 3%)                   | PERCENT
            Clamp(3%; 0; 5%)             | PERCENT
            Clamp(0; 0; 0)               | NUMBER
            x := 1; x += (total > 1)     | NUMBER
            lines.price                  | LIST
            fn f(a = 1; b = 2) => a; f(; 3) | NUMBER
            """)
    void checkAllowsTheKindOfTheResult(String text, Value.Kind kind) {
        assertThat(CALC.check(text, ORDER).problems()).isEmpty();
        assertThat(CALC.check(text, ORDER).resultKind().orElse(kind)).isEqualTo(kind);
    }

    @Test
    void aHotSumOfAFieldFollowsDataThatChangesItsShape() {
        Expression sum = CALC.compile("Sum(t.v)");
        for (int round = 0; round < 30_000; round++) {
            List<Object> rows = new ArrayList<>(List.of(Map.of("v", BigDecimal.valueOf(round, 2)), Map.of("v", 1)));
            BigDecimal expected = BigDecimal.valueOf(round + 100, 2);
            Object table = rows;
            if (round > 20_000 && round % 3 == 0) {
                rows.add(List.of(Map.of("V", 2)));
                expected = expected.add(BigDecimal.valueOf(2));
            } else if (round > 20_000 && round % 3 == 1) {
                table = Map.of("v", List.of(expected));
            }
            assertThat(sum.evaluate(Map.of("t", table)).asBigDecimal()).isEqualByComparingTo(expected);
        }
    }
}
