package org.abcalc.comparison;

import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes up an application's data: mostly ordinary, and sometimes null, missing or at an edge. */
public final class HostData {
    /** A line of an order. */
    public record Line(@Nullable Object price, int qty, String sku) {}

    /** Who ordered. */
    public record Customer(String name, @Nullable Object discount, LocalDate since, Map<String, Object> address) {}

    /** An order, with records, maps and lists inside. */
    public record Order(@Nullable Object total, Object customer, Object lines) {}

    private enum Status {
        OPEN,
        PAID
    }

    private static final List<String> TEXTS = List.of(
            "DE", "de", "FR", "", "D", " gold ", "EL-1007", "Straße", "İstanbul", "a😀b", "ann@example.org", "12.5");

    private static final List<Object> EDGES = List.of(
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            Integer.MIN_VALUE,
            1L << 58,
            999_999_999_999_999_999L,
            -0.0,
            1e22,
            Double.parseDouble("1e23"),
            0.1 + 0.2,
            9007199254740993L,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            Double.MIN_NORMAL,
            Double.NaN,
            0.1f,
            (short) 7,
            new BigDecimal("1E+3"),
            new BigDecimal("0E-30"),
            new BigDecimal("0.1234567890123456789012345678901234567"));

    private final Random random;

    HostData(Random random) {
        this.random = random;
    }

    Map<String, Object> row() {
        Map<String, Object> row = new LinkedHashMap<>();
        put(row, "price", number());
        put(row, "qty", random.nextInt(-1, 20));
        put(row, "amount", longAmount());
        put(row, "x", measured());
        put(row, "y", measured());
        put(row, "coupon", random.nextBoolean() ? null : number());
        put(row, "country", text());
        put(row, "note", pick(text(), text(), text(), 'D', CharBuffer.wrap(text()), Status.OPEN, Status.PAID));
        put(row, "member", random.nextBoolean());
        put(row, "due", day());
        put(row, "sent", moment());
        put(
                row,
                "term",
                pick(Period.ofMonths(random.nextInt(14)), Period.ofDays(30), Duration.ofMinutes(random.nextInt(5000))));
        put(row, "order", order());
        put(row, "lines", lines());
        put(row, "xs", pick(items(this::number), new int[] {3, 1, 2}, new double[] {measured(), measured()}));
        return row;
    }

    /** Now and then leaves the value out, makes it null, or spells its name in another letter case. */
    private void put(Map<String, Object> map, String name, @Nullable Object value) {
        switch (random.nextInt(80)) {
            case 0 -> map.remove(name);
            case 1, 2 -> map.put(name, null);
            case 3, 4, 5 -> map.put(name.toUpperCase(Locale.ROOT), value);
            default -> map.put(name, value);
        }
    }

    private Map<String, Object> fields(String names, @Nullable Object... values) {
        Map<String, Object> map = random.nextBoolean() ? new HashMap<>() : new TreeMap<>();
        String[] each = names.split(" ", -1);
        for (int i = 0; i < each.length; i++) {
            put(map, each[i], values[i]);
        }
        return map;
    }

    private Object order() {
        Map<String, Object> address = fields("country city", text(), text());
        Object customer = random.nextBoolean()
                ? new Customer(text(), number(), day(), address)
                : fields("name discount since address", text(), number(), day(), address);
        return random.nextBoolean()
                ? new Order(number(), customer, lines())
                : fields("total customer lines", number(), customer, lines());
    }

    private Object lines() {
        int style = random.nextInt(3);
        List<Object> lines = items(() -> style == 0 || (style == 1 && random.nextBoolean())
                ? new Line(number(), random.nextInt(12), text())
                : fields("price qty sku", number(), random.nextInt(12), text()));
        return pick(lines, lines, lines.toArray(), Collections.unmodifiableCollection(lines));
    }

    private List<Object> items(Supplier<Object> item) {
        return Stream.generate(item).limit(random.nextInt(6)).collect(Collectors.toCollection(ArrayList::new));
    }

    private Object number() {
        return switch (random.nextInt(24)) {
            case 0 -> EDGES.get(random.nextInt(EDGES.size()));
            case 1, 2 -> longAmount();
            case 3, 4 -> measured();
            case 5, 6 -> random.nextInt(10_000) / 100.0;
            case 7, 8, 9 -> random.nextInt(-3, 100);
            default -> BigDecimal.valueOf(random.nextInt(-5000, 50_000), random.nextInt(5));
        };
    }

    private BigDecimal longAmount() {
        return BigDecimal.valueOf(random.nextLong() >> random.nextInt(32), random.nextInt(4) * 2);
    }

    private double measured() {
        return random.nextInt(20) == 0
                ? Double.longBitsToDouble(random.nextLong())
                : Math.scalb(random.nextDouble() - 0.2, random.nextInt(-20, 30));
    }

    private String text() {
        return TEXTS.get(random.nextInt(TEXTS.size()));
    }

    private LocalDate day() {
        return LocalDate.of(2023, 12, 1).plusDays(random.nextInt(500));
    }

    private Object moment() {
        LocalDateTime time = day().atStartOfDay().plusMinutes(random.nextInt(1440));
        return pick(day(), time, time.atZone(ZoneId.of("Europe/Berlin")), time.toInstant(ZoneOffset.UTC));
    }

    private Object pick(Object... options) {
        return options[random.nextInt(options.length)];
    }
}
