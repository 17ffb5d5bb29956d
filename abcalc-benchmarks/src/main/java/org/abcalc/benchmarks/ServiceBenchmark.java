package org.abcalc.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One evaluation in a service that is running. */
@State(Scope.Thread)
public class ServiceBenchmark {
    private static final int FIRST_ROUNDS = 10;

    private Evaluator[] evaluators;
    private Cycle cycle;

    /** Compiles the formulas and runs each a few times, since some engines leave much of the work until then. */
    @Setup
    public void compile(ServiceState service) throws Exception {
        evaluators = service.compile();
        cycle = new Cycle(evaluators, service.rows);
        for (int i = 0; i < FIRST_ROUNDS * evaluators.length; i++) {
            cycle.next();
        }
    }

    /** Evaluates the next formula on the next row. */
    @Benchmark
    public Object evaluate() throws Exception {
        return cycle.next();
    }

    /** Checks the formulas as they are now. */
    @TearDown
    public void verify(ServiceState service) throws Exception {
        service.verify(evaluators);
    }
}
