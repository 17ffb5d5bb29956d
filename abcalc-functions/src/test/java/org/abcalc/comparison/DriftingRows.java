package org.abcalc.comparison;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Makes up the rows that catch out an engine which learns from the values it has seen. The first rows agree in class
 * and scale. Each later one differs from them in one variable that the formula reads.
 */
final class DriftingRows {
    private static final int CHANGED_ROWS = 8;

    private static final List<Object> SURPRISES = List.of(
            0,
            -1,
            7L,
            0.125,
            "3",
            true,
            Integer.MAX_VALUE,
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            1e300,
            new BigDecimal("9.9"),
            new BigDecimal("0.0000000001"),
            new BigDecimal("5E+3"),
            new BigDecimal("123456789012345678901234567890.12"));

    private final Random random;

    DriftingRows(Random random) {
        this.random = random;
    }

    /** A few formulas get enough steady rows to become hot. */
    List<Map<String, Object>> of(Sample sample) {
        Map<String, Object> first = sample.rows().get(0);
        Map<String, Object> other = sample.rows().get(sample.rows().size() - 1);
        String text = sample.text().toLowerCase(Locale.ROOT);
        List<String> read = first.keySet().stream()
                .filter(name -> text.contains(name.toLowerCase(Locale.ROOT)))
                .sorted()
                .toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int steady = random.nextInt(40) == 0 ? 150 : 2; steady > 0; steady--) {
            rows.add(alike(first, read));
        }
        for (int i = 0; i < CHANGED_ROWS && !read.isEmpty(); i++) {
            Map<String, Object> row = alike(first, read);
            String name = read.get(random.nextInt(read.size()));
            switch (random.nextInt(10)) {
                case 0 -> row.remove(name);
                case 1 -> row.put(name, null);
                case 2, 3 -> row.put(name, other.get(name));
                case 4, 5 -> row.put(name, huge(row.get(name)));
                case 6 -> row.put(name, row.get(name) instanceof BigDecimal d ? d.movePointLeft(1) : other.get(name));
                default -> row.put(name, SURPRISES.get(random.nextInt(SURPRISES.size())));
            }
            rows.add(row);
        }
        rows.add(first);
        return rows;
    }

    private Map<String, Object> alike(Map<String, Object> first, List<String> read) {
        Map<String, Object> row = new LinkedHashMap<>(first);
        for (String name : read) {
            Object value = first.get(name);
            if (value instanceof BigDecimal decimal) {
                row.put(name, decimal.add(BigDecimal.valueOf(random.nextInt(-50, 50), decimal.scale())));
            } else if (value instanceof Integer whole) {
                row.put(name, whole + random.nextInt(-2, 3));
            } else if (value instanceof Boolean) {
                row.put(name, random.nextBoolean());
            }
        }
        return row;
    }

    /** Keeps the class and the scale, so that only an overflow tells the difference. */
    private Object huge(@Nullable Object value) {
        long digits = (random.nextBoolean() ? Long.MAX_VALUE : Long.MIN_VALUE) >> random.nextInt(8);
        if (value instanceof BigDecimal decimal) {
            return BigDecimal.valueOf(digits, decimal.scale());
        }
        if (value instanceof Integer) {
            return (int) (digits >> Integer.SIZE);
        }
        if (value instanceof Double) {
            return (double) digits;
        }
        return digits;
    }
}
