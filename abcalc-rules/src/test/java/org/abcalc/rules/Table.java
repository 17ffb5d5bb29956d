package org.abcalc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Value;

/** Seeded rows with nulls, in H2 or else in the database that scripts/test-postgresql started. */
final class Table implements AutoCloseable {
    static final Schema SCHEMA = Schema.builder()
            .field("qty", Value.Kind.NUMBER)
            .field("big", Value.Kind.NUMBER)
            .field("price", Value.Kind.NUMBER)
            .field("name", Value.Kind.STRING)
            .field("paid", Value.Kind.BOOLEAN)
            .field("due", Value.Kind.DATE)
            .field("seen", Value.Kind.DATE)
            .field("e", Value.Kind.NUMBER)
            .field("unmapped", Value.Kind.NUMBER)
            .field("address", Schema.builder().field("city", Value.Kind.STRING).build())
            .build();
    static final Map<String, String> COLUMNS = Map.of(
            "qty",
            "t.qty",
            "big",
            "t.big",
            "price",
            "price",
            "name",
            "t.name",
            "paid",
            "t.paid",
            "due",
            "t.due",
            "seen",
            "t.seen",
            "address.city",
            "t.city",
            "e",
            "t.price - 1");

    private static final List<Object> TEXTS =
            List.of("", "a", "A", "a ", "ab", "b", "0", "1", "é", "😀", "a%", "a_b", "a\\b", "a!", "?", "it's");
    private static final List<List<Object>> VALUES = List.of(
            List.of(0, 1, 2, 3, -1, 10, 100, Integer.MAX_VALUE, Integer.MIN_VALUE),
            List.of(0L, 1L, 2L, 110L, Long.MAX_VALUE, Long.MIN_VALUE),
            Stream.of("0", "0.1", "0.5", "1", "1.1", "2.5", "-0.333", "100", "110")
                    .<Object>map(BigDecimal::new)
                    .toList(),
            TEXTS,
            TEXTS,
            List.of(true, false),
            List.of(LocalDate.of(2024, 3, 10), LocalDate.of(2024, 3, 9), LocalDate.of(1500, 1, 1)),
            List.of(
                    LocalDateTime.of(2024, 3, 10, 0, 0),
                    LocalDateTime.of(2024, 3, 10, 1, 0),
                    LocalDateTime.of(2024, 3, 9, 23, 59, 59, 999_999_000)));
    private static final List<String> NAMES = List.of("qty", "big", "price", "name", "city", "paid", "due", "seen");

    private final Connection connection;
    private final List<Map<String, Object>> rows = new ArrayList<>();

    Table() throws SQLException {
        connection = DriverManager.getConnection(System.getenv().getOrDefault("ABCALC_TEST_DATABASE", "jdbc:h2:mem:"));
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE LOCAL TEMPORARY TABLE t (qty INTEGER, big BIGINT, price DECIMAL(12, 3),"
                    + " name VARCHAR(9), city VARCHAR(9), paid BOOLEAN, due DATE, seen TIMESTAMP, id INTEGER)");
            statement.execute("CREATE INDEX by_qty ON t (qty)");
            statement.execute("CREATE INDEX by_name ON t (name)");
        }
        Random random = new Random(23);
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO t VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (int id = 0; id < 100; id++) {
                Map<String, Object> row = new HashMap<>();
                for (int i = 0; i < NAMES.size(); i++) {
                    List<Object> values = VALUES.get(i);
                    row.put(NAMES.get(i), random.nextInt(4) == 0 ? null : values.get(random.nextInt(values.size())));
                    insert.setObject(i + 1, row.get(NAMES.get(i)));
                }
                insert.setInt(NAMES.size() + 1, id);
                insert.execute();
                row.put("address", Collections.singletonMap("city", row.remove("city")));
                row.put("e", row.get("price") instanceof BigDecimal price ? price.subtract(BigDecimal.ONE) : null);
                row.put("unmapped", id % 3);
                rows.add(row);
            }
        }
    }

    /** Compares the filter with the engine on each row on which the formula does not fail, and returns the filter. */
    SqlFilter verify(Calculator calc, String text) {
        SqlFilter filter = SqlFilter.of(calc, text, SCHEMA, COLUMNS);
        Set<Integer> selected = select(text, filter);
        Expression formula = calc.compile(text, SCHEMA);
        for (int id = 0; id < rows.size(); id++) {
            Map<String, Object> row = rows.get(id);
            boolean expected;
            try {
                expected = isTrue(formula, row);
            } catch (CalculatorException e) {
                continue;
            }
            boolean found = selected.contains(id)
                    && filter.rest().map(rest -> isTrue(rest, row)).orElse(true);
            assertThat(found).as("%s%nas %s%non %s", text, filter, row).isEqualTo(expected);
        }
        return filter;
    }

    private static boolean isTrue(Expression formula, Map<String, Object> row) {
        return formula.evaluate(row).equals(Value.of(true));
    }

    private Set<Integer> select(String text, SqlFilter filter) {
        try (PreparedStatement query = connection.prepareStatement("SELECT id FROM t WHERE " + filter.where())) {
            for (int i = 0; i < filter.parameters().size(); i++) {
                query.setObject(i + 1, filter.parameters().get(i));
            }
            Set<Integer> ids = new HashSet<>();
            try (ResultSet found = query.executeQuery()) {
                while (found.next()) {
                    ids.add(found.getInt(1));
                }
            }
            return ids;
        } catch (SQLException e) {
            throw new AssertionError(text + "\nas " + filter, e);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
