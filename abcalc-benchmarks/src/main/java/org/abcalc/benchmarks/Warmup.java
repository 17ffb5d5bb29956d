package org.abcalc.benchmarks;

import java.time.Duration;

/** Runs all of an engine's workloads in a fork, since in an application its call sites see many kinds of node. */
final class Warmup {
    private static final int ROUNDS = 3;
    private static final long NANOS_PER_WORKLOAD = Duration.ofMillis(50).toNanos();

    private Warmup() {}

    static void runAll(Engine measured) throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            for (Workload workload : Workload.values()) {
                for (Engine engine : Engine.values()) {
                    boolean sameCode = engine == measured || (engine.isOurs() && measured.isOurs());
                    if (sameCode && engine.supports(workload)) {
                        run(engine.compile(workload), workload.rows());
                    }
                }
            }
        }
    }

    private static void run(Formula[] formulas, Row[] rows) throws Exception {
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < NANOS_PER_WORKLOAD; i++) {
            formulas[i % formulas.length].evaluate(rows[i % rows.length]);
        }
    }
}
