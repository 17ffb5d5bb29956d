package org.abcalc.benchmarks;

import org.abcalc.Expression;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The price formula on objects that all threads share. */
@State(Scope.Benchmark)
public class ThreadsBenchmark {
    private final String text = Workload.PRICE.formulas().get(0).text();
    private final Expression expression = Ours.CALCULATOR.compile(text);
    private final Evaluator byHand = ByHand.of(Workload.PRICE);

    /** A thread's own rows. */
    @State(Scope.Thread)
    public static class Rows {
        private final Row[] rows = Inputs.rows(Workload.PRICE);
        private int row;

        Row next() {
            row = (row + 1) & (Inputs.ROWS - 1);
            return rows[row];
        }
    }

    /** Runs all workloads. */
    @Setup
    public void prepare() throws Exception {
        Warmup.runBriefly(Engine.ABCALC);
    }

    /** Through one {@code Expression}. */
    @Benchmark
    public Object sharedExpression(Rows rows) {
        return expression.evaluate(rows.next().map).asBigDecimal();
    }

    /** Through one {@code Calculator} and its cache. */
    @Benchmark
    public Object sharedCalculator(Rows rows) {
        return Ours.CALCULATOR.evaluate(text, rows.next().map).asBigDecimal();
    }

    /** With nothing shared, to show how well the machine itself scales. */
    @Benchmark
    public Object byHand(Rows rows) throws Exception {
        return byHand.evaluate(rows.next());
    }
}
