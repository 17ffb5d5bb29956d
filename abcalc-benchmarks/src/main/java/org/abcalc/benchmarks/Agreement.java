package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** How an engine's results compare with ABCalc's. */
enum Agreement {
    /** The same, but for the last digits of 34. */
    EXACT,
    /** Near, but with fewer good digits. */
    LOSES_DIGITS;

    private static final BigDecimal LAST_DIGITS = new BigDecimal("1E-29");
    private static final BigDecimal SAME_FORMULA = new BigDecimal("0.5");

    /** Compares the first rows, and fails if the engine computes something else. */
    static Agreement of(Engine engine, Workload workload, int rowCount) throws Exception {
        Formula[] ours = Engine.ABCALC.compile(workload);
        Formula[] theirs = engine.compile(workload);
        Row[] rows = workload.rows();
        Agreement worst = EXACT;
        for (int formula = 0; formula < ours.length; formula++) {
            for (int row = 0; row < rowCount; row++) {
                Object expected = ours[formula].evaluate(rows[row]);
                Object found = theirs[formula].evaluate(rows[row]);
                BigDecimal error = error(expected, found);
                if (error.compareTo(SAME_FORMULA) > 0) {
                    throw new IllegalStateException(engine + " gives " + found + ", not " + expected + ", for "
                            + workload.texts().get(formula) + " with " + rows[row].map);
                }
                worst = error.compareTo(LAST_DIGITS) > 0 ? LOSES_DIGITS : worst;
            }
        }
        return worst;
    }

    private static BigDecimal error(Object expected, Object found) {
        if (!(expected instanceof BigDecimal number)) {
            return expected.equals(found) ? BigDecimal.ZERO : BigDecimal.ONE;
        }
        BigDecimal difference =
                new BigDecimal(found.toString()).subtract(number).abs();
        return difference.divide(number.abs().max(BigDecimal.ONE), MathContext.DECIMAL32);
    }
}
