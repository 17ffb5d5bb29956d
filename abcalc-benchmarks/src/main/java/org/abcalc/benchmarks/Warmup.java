package org.abcalc.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs all of an engine's jobs in a fork, since in an application its call sites see many kinds of node. */
final class Warmup {
    private static final int ROUNDS = 4;
    private static final long NANOS_PER_JOB = Duration.ofMillis(20).toNanos();

    private Warmup() {}

    /** Returns the cycles that ran, so that code which an engine generated for them is warm too. */
    static Map<Job, Cycle> runAll(Engine engine) throws Exception {
        return run(engine, ROUNDS);
    }

    /** Shows the call sites every type, for a benchmark that then warms up its one job itself. */
    static void runBriefly(Engine engine) throws Exception {
        run(engine, 1);
    }

    private static Map<Job, Cycle> run(Engine engine, int rounds) throws Exception {
        Map<Job, Cycle> cycles = new LinkedHashMap<>();
        List<Cycle> running = new ArrayList<>();
        for (Job job : Job.ALL) {
            if (engine.supports(job)) {
                Cycle cycle = new Cycle(engine, job);
                cycles.put(job, cycle);
                running.add(cycle);
            }
            if (engine == Engine.ABCALC_APPLY) {
                running.add(new Cycle(Engine.ABCALC, job));
            }
        }
        for (int round = 0; round < rounds; round++) {
            for (Cycle cycle : running) {
                long start = System.nanoTime();
                while (System.nanoTime() - start < NANOS_PER_JOB) {
                    cycle.next();
                }
            }
        }
        return cycles;
    }
}
