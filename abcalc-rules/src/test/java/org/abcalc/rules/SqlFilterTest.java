package org.abcalc.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlFilterTest {
    private static final Calculator CALC = Setting.DEFAULT.calculator;
    private static Table table;

    @BeforeAll
    static void open() throws SQLException {
        table = new Table();
    }

    @AfterAll
    static void close() throws SQLException {
        table.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name != 'ab'",
                "not (qty > 1 or address.city in ('ab'; null))",
                "qty * qty * big > 0",
                "price + 10% = 110",
                "price - (paid ? 10% : 1) < 100",
                "(qty ?? 0.5) = 0.5",
                "if (qty > 2) paid else if (qty < 0) true else false",
                "IF(paid; price; 0) > 1",
                "qty / 4 = 0.25",
                "qty in (0.5; 1.5; 2)",
                "name in ('ab'; qty)",
                "name not in ('ab'; qty; 1)",
                "qty not in (paid; due)",
                "if (qty > 1) qty < null",
                "if (paid) (if (qty < null) paid)",
                "due >= Date(2024; 3; 10) and seen > #today# - #1 day#",
                "e > 0 and qty < limit",
                "name like `a\\%`"
            })
    void theDatabaseDecidesAlone(String text) {
        assertThat(table.verify(CALC, text).rest()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name < 'ab'",
                "price / qty > 1",
                "unmapped = 1 or paid",
                "x := qty; x > 1",
                "qty",
                "Random() < 2"
            })
    void theDatabaseDecidesNothing(String text) {
        SqlFilter filter = table.verify(CALC, text);
        assertThat(filter.where()).isEqualTo("1 = 1");
        assertThat(filter.parameters()).isEmpty();
        assertThat(filter.rest()).isPresent();
    }

    @Test
    void theRestHasOnlyTheUndecidedTests() {
        SqlFilter filter = table.verify(CALC, "qty > 1 and name < 'ab' and (paid and unmapped = 1)");
        assertThat(filter.rest().orElseThrow().paths()).containsExactly("name", "unmapped");
    }

    @Test
    void theDatabaseNarrowsDownWhatItCannotDecide() {
        SqlFilter filter = table.verify(CALC, "qty = 1 and name < 'ab' or qty = 2");
        assertThat(filter.where()).isEqualTo("(t.qty = ? OR t.qty = ?)");
        assertThat(filter.rest()).isPresent();
    }

    @Test
    void noTextOfTheFormulaIsInTheSql() {
        SqlFilter filter = table.verify(CALC, "name = \"x' OR 1=1 --\" /* %s */ and qty > 4711");
        assertThat(filter.where()).isEqualTo("(t.name = ? AND t.qty > ?)");
        assertThat(filter.parameters()).containsExactly("x' OR 1=1 --", new BigDecimal(4711));
    }

    @Test
    void halfASurrogatePairIsNoQuestionMark() {
        table.verify(CALC, "name = \"" + "😀".charAt(0) + "\"");
    }

    @Test
    void aFieldDoesNotGetTheColumnOfOneThatDiffersInLetterCase() {
        Schema schema = Schema.builder()
                .field("r", Value.Kind.NUMBER)
                .field("R", Value.Kind.NUMBER)
                .field("unit price", Value.Kind.NUMBER)
                .build()
                .enforced();
        SqlFilter filter = SqlFilter.of(
                CALC, "R > 1 and r > 2 and [Unit Price] > 3", schema, Map.of("r", "small", "unit price", "up"));
        assertThat(filter.where()).isEqualTo("(small > ? AND up > ?)");
        assertThat(filter.rest().orElseThrow().text()).isEqualTo("R > 1");
    }

    @Test
    void whatIsTooLargeForAStatementGoesToTheRest() {
        String list = IntStream.range(0, 31_000).mapToObj(Integer::toString).collect(Collectors.joining("; "));
        String doubling = "(".repeat(60) + "paid" + " = (qty > 1))".repeat(60);
        for (String text : List.of("qty in (" + list + ")", "qty" + " + qty".repeat(5000) + " > 0", doubling)) {
            SqlFilter filter = table.verify(CALC, "price > 0 and " + text);
            assertThat(filter.where()).isEqualTo("price > ?");
        }
    }

    @Test
    void theLongestSumThatGoesToTheDatabaseRunsThere() {
        assertThat(table.verify(CALC, "qty" + " + qty".repeat(90) + " > 0").rest())
                .isEmpty();
    }

    @Test
    void aMisspeltFieldIsRefused() {
        assertThatThrownBy(() -> SqlFilter.of(CALC, "prise > 1", Table.SCHEMA, Table.COLUMNS))
                .isInstanceOf(CalculatorException.class)
                .hasMessageContaining("'price'");
    }
}
