package org.abcalc.benchmarks;

/** An engine's evaluations of a job, each on the next row. */
final class Cycle {
    private final Evaluator[] evaluators;
    private final Row[] rows;
    private final int rowsSkippedAfterRound;
    private int evaluator;
    private int row;

    Cycle(Engine engine, Job job) throws Exception {
        this(engine.prepare(job), Inputs.rows(job.workload()));
    }

    Cycle(Evaluator[] evaluators, Row[] rows) {
        this.evaluators = evaluators;
        this.rows = rows;
        // A round must move on by an odd number of rows, or each formula would see only some of them.
        rowsSkippedAfterRound = 1 - evaluators.length % 2;
    }

    Object next() throws Exception {
        if (++evaluator == evaluators.length) {
            evaluator = 0;
            row += rowsSkippedAfterRound;
        }
        row = (row + 1) & (Inputs.ROWS - 1);
        return evaluators[evaluator].evaluate(rows[row]);
    }
}
