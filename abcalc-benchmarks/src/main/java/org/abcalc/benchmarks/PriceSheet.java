package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * A model of order lines, in a notation that a spreadsheet reads too. Each row has two inputs and ten formulas, the
 * last of which is a running total over ten rows. All rows share a tax rate.
 *
 * @param inputs the values by cell
 * @param formulas the formulas by cell, each after those that it uses
 */
record PriceSheet(Map<String, BigDecimal> inputs, Map<String, String> formulas) {
    static final String FIRST_PRICE = "A1";
    static final String FIRST_TOTAL = "L10";
    static final String TAX_RATE = "M1";

    /** Price, quantity; amount, discount rate, discount, net, freight, tax, gross, cost, margin, and the total. */
    private static final List<String> ROW = List.of(
            "A# * B#",
            "IF(B# >= 10, 0.1, IF(B# >= 5, 0.05, 0))",
            "ROUND(C# * D#, 2)",
            "C# - E#",
            "IF(F# >= 500, 0, MAX(4.9, B# * 0.75))",
            "ROUND((F# + G#) * M1, 2)",
            "F# + G# + H#",
            "C# * 0.6 + G#",
            "F# - J#");

    static PriceSheet ofFormulas(int count) {
        Map<String, BigDecimal> inputs = new HashMap<>(Map.of(TAX_RATE, new BigDecimal("0.19")));
        Map<String, String> formulas = new LinkedHashMap<>();
        Random random = new Random(1);
        for (int row = 1; formulas.size() < count; row++) {
            inputs.put("A" + row, BigDecimal.valueOf(100 + random.nextInt(20_000), 2));
            inputs.put("B" + row, BigDecimal.valueOf(1 + random.nextInt(15)));
            for (int i = 0; i < ROW.size(); i++) {
                formulas.put((char) ('C' + i) + "" + row, ROW.get(i).replace("#", Integer.toString(row)));
            }
            formulas.put("L" + row, row % 10 == 1 ? "I" + row : "L" + (row - 1) + " + I" + row);
        }
        return new PriceSheet(inputs, formulas);
    }

    /** Returns the formulas as the statements of one text. */
    String text() {
        return formulas.entrySet().stream()
                .map(formula -> formula.getKey() + " := " + formula.getValue())
                .collect(Collectors.joining(";\n"));
    }
}
