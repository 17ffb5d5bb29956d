package org.abcalc.benchmarks;

/** An engine's evaluations of a job, each on the next row. */
final class Cycle {
    private final Evaluator[] evaluators;
    private final Row[] rows;
    private int evaluator;
    private int row;

    Cycle(Engine engine, Job job) throws Exception {
        evaluators = engine.prepare(job);
        rows = Inputs.rows(job.workload());
    }

    Object next() throws Exception {
        evaluator = evaluator + 1 == evaluators.length ? 0 : evaluator + 1;
        row = (row + 1) & (Inputs.ROWS - 1);
        return evaluators[evaluator].evaluate(rows[row]);
    }
}
