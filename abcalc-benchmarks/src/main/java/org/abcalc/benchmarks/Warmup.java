package org.abcalc.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs all of an engine's jobs in a fork, since in an application its call sites see many kinds of node. */
final class Warmup {
    private static final int ROUNDS = 3;
    private static final int MOST_MORE_ROUNDS = 20;
    private static final long MILLIS_OF_RESTING_JIT = 100;
    private static final int FORMULAS_PER_SHARE = 2;
    private static final long NANOS_PER_JOB = Duration.ofMillis(20).toNanos();

    private Warmup() {}

    /** Returns the cycles that ran, so that code which an engine generated for them is warm too. */
    static Map<Job, Cycle> runAll(Engine engine) throws Exception {
        Map<Job, Cycle> cycles = run(engine, ROUNDS);
        untilTheJitRests(cycles);
        return cycles;
    }

    /** Shows the call sites every type, for a benchmark that then warms up its one job itself. */
    static void runBriefly(Engine engine) throws Exception {
        run(engine, 1);
    }

    private static Map<Job, Cycle> run(Engine engine, int rounds) throws Exception {
        Map<Job, Cycle> cycles = new LinkedHashMap<>();
        List<Cycle> running = new ArrayList<>();
        for (Job job : Job.SHARING_A_FORK) {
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
                runFor(cycle, NANOS_PER_JOB);
            }
        }
        return cycles;
    }

    /** One shot is left out, since an engine that generates classes for it never lets the JIT rest. */
    private static void untilTheJitRests(Map<Job, Cycle> cycles) throws Exception {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        int restingRounds = 0;
        for (int round = 0; round < MOST_MORE_ROUNDS && restingRounds < 2; round++) {
            long before = jit.getTotalCompilationTime();
            for (Map.Entry<Job, Cycle> job : cycles.entrySet()) {
                if (!job.getKey().isOneShot()) {
                    runFor(
                            job.getValue(),
                            NANOS_PER_JOB * (1 + job.getKey().formulas().size() / FORMULAS_PER_SHARE));
                }
            }
            restingRounds = jit.getTotalCompilationTime() - before < MILLIS_OF_RESTING_JIT ? restingRounds + 1 : 0;
        }
    }

    private static void runFor(Cycle cycle, long nanos) throws Exception {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos) {
            cycle.next();
        }
    }
}
