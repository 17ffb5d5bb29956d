package org.abcalc.benchmarks;

import java.time.Duration;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Measures one workload of a service, with a JVM of its own for each engine, and as few of them as the ratios need. */
final class ServiceComparison {
    /** How many iterations a running service gets. */
    private enum Length {
        FULL(12, 4),
        QUICK(7, 3),
        /** Enough to see that a peer is far behind. */
        GLANCE(4, 2);

        final int warmup;
        final int measured;

        Length(int warmup, int measured) {
            this.warmup = warmup;
            this.measured = measured;
        }
    }

    private static final Duration ITERATION = Duration.ofMillis(200);
    /** A peer that takes this many times the fastest one's time gets no further fork. */
    private static final double OUT_OF_THE_RACE = 1.25;

    /** These get a full fork only if a short one puts them in the race. */
    private static final Set<Engine> USUALLY_SLOW =
            Set.of(Engine.AVIATOR_INTERPRETED, Engine.JEXL, Engine.EVALEX, Engine.SPEL);

    final Comparison comparison;
    private final Settings settings;
    private final String checksum;

    ServiceComparison(Workload workload, Settings settings) throws Exception {
        Job job = Job.inTurn(workload);
        this.settings = settings;
        comparison = new Comparison(job, settings.enginesFor(job));
        checksum =
                Checksum.of(Engine.ABCALC.prepare(job), Inputs.rows(workload)).toPlainString();
    }

    /** Runs one more fork of each engine that needs it. */
    void measure() throws RunnerException {
        for (Engine engine : Engine.values()) {
            if (needsFork(engine)) {
                System.err.println(comparison.job + ": " + engine.title);
                comparison.of(engine).add(fork(engine).run(1).get(0));
            }
        }
    }

    private boolean needsFork(Engine engine) {
        if (!comparison.has(engine)) {
            return false;
        }
        // Memory does not vary, and no ratio rests on the modes of the JIT.
        boolean onceIsEnough =
                comparison.job.workload() == Workload.MEMORY || (engine.isJitMode() && !settings.names(engine));
        return comparison.of(engine).isEmpty() || (!onceIsEnough && comparison.isInTheRace(engine, OUT_OF_THE_RACE));
    }

    private Length length(Engine engine) {
        if (USUALLY_SLOW.contains(engine) && comparison.of(engine).isEmpty() && !settings.names(engine)) {
            return Length.GLANCE;
        }
        return settings.isQuick() ? Length.QUICK : Length.FULL;
    }

    private Fork fork(Engine engine) {
        Workload workload = comparison.job.workload();
        Length length = length(engine);
        Fork fork = switch (workload) {
            case NEW_JVM_50, NEW_JVM_5000 -> new Fork(NewJvmBenchmark.class, "start", engine, settings).singleShot();
            case MEMORY ->
                new Fork(MemoryBenchmark.class, "keep", engine, settings)
                        .singleShot()
                        .bytesFrom("keptBytes");
            default ->
                new Fork(ServiceBenchmark.class, "evaluate", engine, settings)
                        .iterations(length.warmup, length.measured, ITERATION);
        };
        return fork.parameter("engine", engine.name())
                .parameter("workload", workload.name())
                .parameter("checksum", checksum);
    }
}
