package org.abcalc.comparison;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows whose columns mostly keep their class and scale, and now and then change them, overflow, go null or go missing. */
final class OrderRows {
    private static final List<Object> ODD = List.of(
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            4_000_000_000L,
            new BigDecimal("1E+3"),
            new BigDecimal("0.123456789012345678"),
            new BigDecimal("123456789012345678901.5"),
            0,
            0.1,
            1e300,
            Double.NaN,
            (short) 7,
            1L << 40,
            "12",
            "x".repeat(60),
            true,
            Thread.State.NEW,
            LocalDate.of(9999, 12, 31),
            LocalDateTime.of(2024, 1, 1, 8, 30),
            List.of(1),
            Map.of("v", 1),
            Optional.of(3),
            new Object());

    private final Random random;

    /** One value in so many is odd. */
    private final int rarity;

    public record Line(Object price, Object qty, Object sku) {
        @Override
        public Object price() {
            HostCalls.note("price");
            return price;
        }

        @Override
        public Object qty() {
            HostCalls.note("qty");
            if (qty instanceof Double) {
                throw new IllegalStateException("no quantity");
            }
            return qty;
        }
    }

    OrderRows(long seed, int rarity) {
        this.random = new Random(seed);
        this.rarity = rarity;
    }

    Map<String, Object> row() {
        Map<String, Object> row = new HashMap<>();
        put(row, "a", amount());
        put(row, "b", BigDecimal.valueOf(random.nextInt(-50, 900), random.nextInt(3)));
        put(row, "big", random.nextLong(100_000_000, 4_000_000_000L));
        put(row, "n", random.nextInt(5));
        put(row, "maybe", random.nextBoolean() ? null : amount());
        put(row, "flag", random.nextBoolean());
        put(row, "s", text());
        put(row, "d", LocalDate.of(2024, 1, 31).plusDays(random.nextInt(60)));
        put(row, "o", order());
        put(row, "rec", new Line(drift(amount()), drift(random.nextInt(9)), text()));
        put(row, "lines", several(this::line));
        put(row, "recs", several(() -> new Line(drift(amount()), drift(random.nextInt(9)), text())));
        put(row, "xs", several(() -> drift(amount())));
        return row;
    }

    private Map<String, Object> order() {
        Map<String, Object> order = line();
        put(order, "inner", random.nextInt(4) == 0 ? null : line());
        return order;
    }

    private Map<String, Object> line() {
        Map<String, Object> line = new LinkedHashMap<>();
        put(line, "price", amount());
        put(line, "qty", random.nextInt(9));
        put(line, "sku", text());
        return line;
    }

    private List<Object> several(Supplier<Object> item) {
        return Stream.generate(item).limit(random.nextInt(1, 5)).collect(Collectors.toCollection(ArrayList::new));
    }

    private BigDecimal amount() {
        return BigDecimal.valueOf(random.nextInt(-2000, 90_000), 2);
    }

    private String text() {
        return List.of("DE", "FR", "Élan", "").get(random.nextInt(4));
    }

    private Object drift(Object usual) {
        return random.nextInt(rarity) > 0 ? usual : random.nextInt(5) == 0 ? null : ODD.get(random.nextInt(ODD.size()));
    }

    private void put(Map<String, Object> map, String name, Object usual) {
        int chance = random.nextInt(4 * rarity);
        if (chance > 0) {
            map.put(chance == 1 ? name.toUpperCase(Locale.ROOT) : name, drift(usual));
        }
    }
}
