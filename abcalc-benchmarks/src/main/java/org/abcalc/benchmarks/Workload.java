package org.abcalc.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** What is measured: a formula in ABCalc's language, its inputs, and how many times faster ABCalc aims to be. */
public enum Workload {
    PRICE(5, "price * qty * (1 - discount) + shipping", "price qty discount shipping"),
    RULE(4, "amount > 1000 && country == \"DE\" || score * 2 >= 150", "amount country score"),
    RATIO(3, "(a + b) / (c - d) * 100", "a b c d"),
    LOAN(3, "p * r / (1 - (1 + r) ^ -360)", "p r"),
    SCIENCE(10, "Sqrt(x*x + y*y) + Sin(x) * Exp(-y)", "x y"),
    LOOP(8, "t := 0; i := 1; while (i <= n) { t += i * i; i += 1 }; t", "n"),
    FIB(10, "fn fib(k) => k < 2 ? k : fib(k - 1) + fib(k - 2); fib(depth)", "depth"),
    /** Fifty business formulas, each in turn. */
    MIXED(
            4,
            "",
            "price qty discount shipping tax coupon cost fx balance deposit withdrawal rate days target limit change"
                    + " hours wage weight volume country score"),
    /** Compiles the price formula for each evaluation. */
    ONE_SHOT(2, "price * qty * (1 - discount) + shipping", "price qty discount shipping");

    /** A power of two, and few enough to stay in the processor's cache: the engines are measured, not the memory. */
    static final int ROWS = 256;

    private static final String[] COUNTRIES = {"DE", "FR", "US"};

    final int target;
    private final String text;
    private final String parameters;

    Workload(int target, String text, String parameters) {
        this.target = target;
        this.text = text;
        this.parameters = parameters;
    }

    /** Returns the names interned, as the literals in an application's code are. */
    List<String> parameters() {
        return Stream.of(parameters.split(" ", -1)).map(String::intern).toList();
    }

    List<String> texts() {
        if (this != MIXED) {
            return List.of(text);
        }
        try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream("mixed.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the same rows each time, in maps of their own: some engines write to them. */
    Row[] rows() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            Map<String, Object> map = new HashMap<>();
            for (String name : parameters()) {
                map.put(name, input(name, random));
            }
            rows.add(new Row(map, parameters()));
        }
        return rows.toArray(new Row[0]);
    }

    private static Object input(String name, Random random) {
        return switch (name) {
            case "country" -> COUNTRIES[random.nextInt(COUNTRIES.length)];
            case "n" -> 1000L;
            case "depth" -> 20L;
            case "price", "cost", "a", "b" -> decimal(random, 100, 50_000, 2);
            case "qty", "score", "days" -> decimal(random, 1, 100, 0);
            case "discount", "tax" -> decimal(random, 0, 30, 2);
            case "shipping", "coupon", "wage" -> decimal(random, 0, 5000, 2);
            case "amount", "deposit", "withdrawal", "limit" -> decimal(random, 0, 200_000, 2);
            case "c" -> decimal(random, 50_000, 100_000, 2);
            case "d" -> decimal(random, 0, 40_000, 2);
            case "p" -> decimal(random, 50_000, 900_000, 0);
            case "r" -> decimal(random, 100, 900, 5);
            case "x", "y" -> decimal(random, 1, 10_000, 3);
            case "fx" -> decimal(random, 500_000, 1_600_000, 6);
            case "balance", "target" -> decimal(random, -500_000, 2_000_000, 2);
            case "rate" -> decimal(random, -50, 1200, 4);
            case "change" -> decimal(random, -1500, 1500, 4);
            case "hours" -> decimal(random, 0, 600, 1);
            case "weight", "volume" -> decimal(random, 1, 40_000, 3);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static BigDecimal decimal(Random random, int least, int bound, int scale) {
        return BigDecimal.valueOf(random.nextInt(least, bound), scale);
    }
}
