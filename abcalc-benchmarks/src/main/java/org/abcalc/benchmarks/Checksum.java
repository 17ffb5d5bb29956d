package org.abcalc.benchmarks;

import java.math.BigDecimal;

/** The exact sum of a service's first results, by which two JVMs can be compared. */
final class Checksum {
    private static final int LEAST_EVALUATIONS = 2000;

    private Checksum() {}

    static BigDecimal of(Evaluator[] evaluators, Row[] rows) throws Exception {
        Cycle cycle = new Cycle(evaluators, rows);
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < Math.max(LEAST_EVALUATIONS, evaluators.length); i++) {
            sum = sum.add((BigDecimal) cycle.next());
        }
        return sum;
    }
}
