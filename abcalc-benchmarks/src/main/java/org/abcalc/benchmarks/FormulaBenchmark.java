package org.abcalc.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation of a workload by an engine, on the next row. */
@State(Scope.Thread)
public class FormulaBenchmark {
    /** What is measured. */
    @Param("PRICE")
    public Workload workload = Workload.PRICE;

    /** Who is measured. */
    @Param("ABCALC")
    public Engine engine = Engine.ABCALC;

    private Formula[] formulas;
    private Row[] rows;
    private int formula;
    private int row;

    /** Runs all the engine's workloads, then compiles this one. */
    @Setup
    public void prepare() throws Exception {
        Warmup.runAll(engine);
        formulas = engine.compile(workload);
        rows = workload.rows();
    }

    /** Evaluates once. */
    @Benchmark
    public Object evaluate() throws Exception {
        formula = formula + 1 == formulas.length ? 0 : formula + 1;
        row = (row + 1) & (Workload.ROWS - 1);
        return formulas[formula].evaluate(rows[row]);
    }
}
