package org.abcalc.benchmarks;

import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The heap that compiled formulas keep after one evaluation, without their texts. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class MemoryBenchmark {
    /** The mean for one formula, which JMH reports under this name. */
    public long keptBytes;

    /** Compiles and runs all formulas between two collections. */
    @Benchmark
    public void keep(ServiceState service) throws Exception {
        // What the engine loads once belongs to no formula.
        service.engine.compile(service.job, service.texts.subList(0, 1))[0].evaluate(service.rows[0]);
        long before = liveBytes();
        Evaluator[] evaluators = service.compile();
        for (Evaluator evaluator : evaluators) {
            evaluator.evaluate(service.rows[0]);
        }
        keptBytes = (liveBytes() - before) / evaluators.length;
        // This use also keeps the formulas alive during the collection.
        service.verify(evaluators);
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
