package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes Markdown tables of measurements. */
final class Table {
    private Table() {}

    static String header(List<String> titles) {
        return "\n" + row(titles) + "\n" + "|---".repeat(titles.size()) + "|";
    }

    static String row(String... cells) {
        return row(List.of(cells));
    }

    static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    static String time(double nanos) {
        return scaled(nanos, "ns", "µs", "ms", "s");
    }

    static String bytes(double bytes) {
        return scaled(Math.rint(bytes), "B", "kB", "MB");
    }

    static String times(double ratio) {
        return String.format(Locale.ROOT, "%.1f×", ratio);
    }

    private static String scaled(double amount, String... units) {
        double value = amount;
        int unit = 0;
        for (; value >= 1000 && unit < units.length - 1; unit++) {
            value /= 1000;
        }
        return new BigDecimal(value, new MathContext(3)).toPlainString() + " " + units[unit];
    }
}
