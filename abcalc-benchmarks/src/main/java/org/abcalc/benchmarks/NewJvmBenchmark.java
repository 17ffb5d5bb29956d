package org.abcalc.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** A service's first work, in a JVM that has not yet loaded the engine. */
@State(Scope.Thread)
public class NewJvmBenchmark {
    private static final int EVALUATIONS = 1_000_000;

    private Evaluator[] evaluators = {};

    /** Sets the engine up, compiles the formulas and evaluates them in turn. */
    @Benchmark
    public void start(ServiceState service, Blackhole results) throws Exception {
        evaluators = service.compile();
        Cycle cycle = new Cycle(evaluators, service.rows);
        for (int i = 0; i < EVALUATIONS; i++) {
            results.consume(cycle.next());
        }
    }

    /** Checks the formulas as they are now. */
    @TearDown
    public void verify(ServiceState service) throws Exception {
        service.verify(evaluators);
    }
}
