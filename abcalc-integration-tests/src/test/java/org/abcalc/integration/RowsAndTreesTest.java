package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.joda.money.BigMoney;
import org.joda.money.BigMoneyProvider;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;
import org.junit.jupiter.api.Test;

class RowsAndTreesTest {
    private static Calculator.Builder builder() {
        return Calculator.builder().locale(Locale.US);
    }

    private static Map<String, Object> columns(ResultSet row) throws SQLException {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
            columns.put(row.getMetaData().getColumnLabel(i), row.getObject(i));
        }
        return columns;
    }

    @Test
    void aJdbcRowHasItsColumnsAsVariables() throws SQLException {
        Expression row = builder()
                .convert(ResultSet.class, RowsAndTreesTest::columns)
                .convert(java.sql.Array.class, java.sql.Array::getArray)
                .build()
                .compile("(price * 2; due + #1 day#; Length(id); note ?? \"none\"; Sum(counts))");
        try (Connection connection = Database.connection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select 9.95 price, date '2024-02-28' due, random_uuid() id,"
                        + " cast(null as varchar) note, array[1, 2] counts")) {
            assertThat(rows.next()).isTrue();
            assertThat(row.evaluateOn(rows)).hasToString("(19.9; #2024-02-29#; 36; \"none\"; 3)");
        }
    }

    @Test
    void aJsonTreeKeepsItsDigitsAndItsConverterTravels() throws Exception {
        ObjectMapper mapper = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
        Expression expression = builder()
                .convert(JsonNode.class, node -> mapper.treeToValue(node, Object.class))
                .build()
                .compile("(doc.a.long + 1; doc.tags[1]; doc.none; doc?.missing; flag)");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(expression);
        }
        Expression arrived =
                (Expression) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        JsonNode doc = mapper.readTree("""
                {"a": {"long": 0.12345678901234567890123}, "tags": ["x", "y"], "none": null, "on": true}""");
        assertThat(arrived.evaluate(Map.of("doc", doc, "flag", doc.get("on"))))
                .hasToString("(1.12345678901234567890123; \"y\"; null; null; true)");
    }

    @Test
    void moneyGoesInAndComesOutAtItsScale() {
        Calculator calc = builder()
                .convert(BigMoneyProvider.class, money -> money.toBigMoney().getAmount())
                .build();
        Map<String, Object> variables = Map.of("net", Money.parse("EUR 10.00"), "fee", BigMoney.parse("EUR 0.005"));
        assertThat(Money.of(
                        CurrencyUnit.EUR,
                        calc.evaluate("net + 19% + fee", variables).asBigDecimal(2)))
                .isEqualTo(Money.parse("EUR 11.91"));
    }

    @Test
    void moneyCanKeepItsCurrencyAsABean() {
        Calculator calc = builder()
                .beans(Money.class)
                .convert(CurrencyUnit.class, CurrencyUnit::toCurrency)
                .build();
        assertThat(calc.compile("(amount; currencyUnit; negative)").evaluateOn(Money.parse("CHF 2.50")))
                .hasToString("(2.5; \"CHF\"; false)");
    }
}
