package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the rows on which formulas are evaluated. */
final class Inputs {
    /** A power of two, and few enough to stay in the processor's cache: the engines are measured, not the memory. */
    static final int ROWS = 256;

    static final String SALE = "unitPrice quantity discount taxRate shipping weight cost hours wage isMember";

    static final String REQUEST = "unitPrice cost shipping amount listPrice fee quantity days discount taxRate share"
            + " country status isMember isExpress order";

    static final int TAX_CLASSES = 6;

    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int ORDER_LINES = 20;

    private final Workload workload;
    private final Random random = new Random(1);
    private LocalDate orderDate = FIRST_DAY;

    private Inputs(Workload workload) {
        this.workload = workload;
    }

    /** Returns the same rows each time, in maps of their own: some engines write to them. */
    static Row[] rows(Workload workload) {
        Inputs inputs = new Inputs(workload);
        List<String> names = workload.variables();
        return Stream.generate(() -> inputs.row(names)).limit(ROWS).toArray(Row[]::new);
    }

    private Row row(List<String> names) {
        Map<String, Object> map = workload == Workload.CONCURRENT_MAP ? new ConcurrentHashMap<>() : new HashMap<>();
        for (String name : names) {
            map.put(
                    name,
                    switch (workload) {
                        case DOUBLES -> random.nextDouble() * 1000;
                        case RATIOS -> decimal(100_000_000, 1_000_000_000, 0);
                        default -> value(name);
                    });
        }
        return new Row(map, names);
    }

    private @Nullable Object value(String name) {
        return switch (name) {
            case "n" -> 1000L;
            case "depth" -> 20L;
            case "quantity" -> random.nextInt(1, 25);
            case "taxClass" -> random.nextInt(TAX_CLASSES);
            case "isMember", "isExpress" -> random.nextBoolean();
            case "voucher", "contractPrice", "salePrice" -> random.nextBoolean() ? null : decimal(100, 20_000, 2);
            case "country" -> oneOf("DE", "FR", "US");
            case "currency" -> oneOf("EUR", "USD", "CHF");
            case "status" -> oneOf("active", "active", "pending", "closed");
            case "sku" -> oneOf("EL-", "HO-", "GA-") + random.nextInt(1000, 1040);
            case "email" -> "customer" + random.nextInt(1000) + oneOf("@example.com", "@example.org");
            case "subject" ->
                oneOf("URGENT: parcel not delivered", "Invoice copy", "Question about my last order and its refund");
            case "orderDate" -> nextOrderDate();
            case "shipDate" -> orderDate.plusDays(random.nextInt(12));
            case "dueDate", "reportDate" -> orderDate.plusDays(random.nextInt(60));
            case "order" ->
                switch (workload) {
                    case NESTED_RECORDS -> order();
                    case NESTED_BEANS -> new OrderBean(order());
                    default -> order().toMap();
                };
            case "lines" ->
                Stream.generate(this::line).limit(ORDER_LINES).collect(Collectors.toCollection(ArrayList::new));
            default -> amount(name);
        };
    }

    private BigDecimal amount(String name) {
        return switch (name) {
            case "price", "unitPrice", "cost", "a", "b" -> decimal(100, 50_000, 2);
            case "qty", "score", "days" -> decimal(1, 100, 0);
            case "discount", "tax", "taxRate" -> decimal(0, 30, 2);
            case "shipping", "coupon", "wage" -> decimal(0, 5000, 2);
            case "amount", "deposit", "withdrawal", "limit" -> decimal(0, 200_000, 2);
            case "c" -> decimal(50_000, 100_000, 2);
            case "d" -> decimal(0, 40_000, 2);
            case "p" -> decimal(50_000, 900_000, 0);
            case "r" -> decimal(100, 900, 5);
            case "x", "y" -> decimal(1, 10_000, 3);
            case "fx" -> decimal(500_000, 1_600_000, 6);
            case "balance", "target" -> decimal(-500_000, 2_000_000, 2);
            case "rate" -> decimal(-50, 1200, 4);
            case "change" -> decimal(-1500, 1500, 4);
            case "hours" -> decimal(0, 600, 1);
            case "weight", "volume" -> decimal(1, 40_000, 3);
            case "base" -> decimal(150_000, 900_000, 2);
            case "overtime", "pension" -> decimal(0, 60_000, 2);
            case "listPrice", "bonus", "advance" -> withMixedScale(decimal(100, 90_000, 2));
            case "fee", "allowance" -> withMixedScale(decimal(0, 20_000, 2));
            case "share" -> withMixedScale(decimal(0, 400, 2));
            case "revenue", "expenses", "interest", "debt", "assets" -> longAmount();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private LocalDate nextOrderDate() {
        orderDate = FIRST_DAY.plusDays(random.nextInt(540));
        return orderDate;
    }

    private Order order() {
        Order.Customer customer = new Order.Customer(
                oneOf("gold", "silver", "basic"),
                amount("discount"),
                amount("amount"),
                amount("limit"),
                new Order.Address(oneOf("DE", "FR", "US"), Integer.toString(random.nextInt(10_000, 100_000))));
        return new Order(random.nextInt(1_000_000), amount("price"), amount("shipping"), customer);
    }

    private Map<String, @Nullable Object> line() {
        Map<String, @Nullable Object> line = new HashMap<>();
        for (String name : List.of("sku", "price", "quantity")) {
            line.put(name, value(name));
        }
        line.put("category", oneOf("food", "tools", "books"));
        return line;
    }

    /** Returns a copy, since text that comes from a database is not the same object as a formula's literal. */
    private String oneOf(String... choices) {
        return String.valueOf(choices[random.nextInt(choices.length)].toCharArray());
    }

    /** Returns an amount with cents, of ten to fourteen digits. */
    private BigDecimal longAmount() {
        long least = BigDecimal.TEN.pow(random.nextInt(9, 14)).longValueExact();
        return BigDecimal.valueOf(random.nextLong(least, least * 10), 2);
    }

    /** In JSON, one column holds 10, 9.9 and 9.95. */
    private BigDecimal withMixedScale(BigDecimal cents) {
        return cents.setScale(random.nextInt(3), RoundingMode.DOWN);
    }

    private BigDecimal decimal(int least, int bound, int scale) {
        return BigDecimal.valueOf(random.nextInt(least, bound), scale);
    }
}
