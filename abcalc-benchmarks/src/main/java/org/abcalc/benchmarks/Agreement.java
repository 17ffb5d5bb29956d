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

    /** A quotient that is cut to two places and then made a percentage can be this far off. */
    private static final BigDecimal SAME_FORMULA = BigDecimal.ONE;

    private static final BigDecimal SAME_IN_DOUBLES = new BigDecimal("1E-12");

    /** Thousands of formulas share this many evaluations, so each gets only a few rows. */
    private static final int MOST_EVALUATIONS = 12_800;

    /** Compares the results of every formula, and fails if the engine computes something else. */
    static Agreement of(Engine engine, Job job) throws Exception {
        boolean isConstant = job.workload() == Workload.FIB || job.workload() == Workload.LOOP;
        int rowsEach = isConstant
                ? 1
                : Math.min(Inputs.ROWS, 1 + MOST_EVALUATIONS / job.formulas().size());
        Row[] rows = Inputs.rows(job.workload());
        Row[] theirRows = Inputs.rows(job.workload());
        Agreement worst = EXACT;
        Evaluator[] ours = Engine.ABCALC.prepare(job);
        Evaluator[] theirs = engine.prepare(job);
        for (int formula = 0; formula < ours.length; formula++) {
            for (int i = 0; i < rowsEach; i++) {
                int row = (formula * rowsEach + i) % Inputs.ROWS;
                Object expected = ours[formula].evaluate(rows[row]);
                Object found = theirs[formula].evaluate(theirRows[row]);
                BigDecimal error = error(expected, found);
                if (error.compareTo(job.workload() == Workload.DOUBLES ? SAME_IN_DOUBLES : SAME_FORMULA) >= 0) {
                    throw new IllegalStateException(engine + " gives " + found + ", not " + expected + ", for "
                            + job.formulas().get(formula).text() + " with " + rows[row].map);
                }
                worst = error.compareTo(LAST_DIGITS) > 0 ? LOSES_DIGITS : worst;
            }
        }
        return worst;
    }

    private static BigDecimal error(Object expected, Object found) {
        if (!(expected instanceof Number)) {
            return expected.equals(found) ? BigDecimal.ZERO : SAME_FORMULA;
        }
        BigDecimal number = new BigDecimal(expected.toString());
        BigDecimal difference =
                new BigDecimal(found.toString()).subtract(number).abs();
        return difference.divide(number.abs().max(BigDecimal.ONE), MathContext.DECIMAL32);
    }
}
