package org.abcalc.benchmarks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One job on all the engines that can run it. */
final class Comparison {
    /** A peer that takes this many times the fastest exact one's time cannot become the fastest through noise. */
    private static final double HOPELESS = 2.5;

    final Job job;
    private final Map<Engine, Samples> samples = new EnumMap<>(Engine.class);
    private final Set<Engine> losingDigits = EnumSet.noneOf(Engine.class);

    /** Checks that the engines agree. The baseline is not on this class path; a checksum or scripts/compare-results checks it. */
    Comparison(Job job, Set<Engine> engines) throws Exception {
        this.job = job;
        for (Engine engine : engines) {
            if (engine.supports(job)) {
                if (!engine.needsOwnJvm()
                        && engine != Engine.ABCALC
                        && Agreement.of(engine, job) == Agreement.LOSES_DIGITS) {
                    losingDigits.add(engine);
                }
                samples.put(engine, new Samples());
            }
        }
    }

    boolean has(Engine engine) {
        return samples.containsKey(engine);
    }

    Samples of(Engine engine) {
        return Objects.requireNonNull(samples.get(engine));
    }

    /** Tells whether another fork of the engine could change a ratio. */
    boolean needsFork(Engine engine) {
        return has(engine)
                && (job.workload() == Workload.DOUBLES || of(engine).isEmpty() || isInTheRace(engine, HOPELESS));
    }

    /** Tells whether a measured engine is ours, or takes less than a multiple of the fastest exact peer's time. */
    boolean isInTheRace(Engine engine, double multiple) {
        return engine.isOurs()
                || fastestWithoutSpel()
                        .map(peer -> of(engine).nanos() < multiple * of(peer).nanos())
                        .orElse(true);
    }

    Optional<Engine> fastestExactPeer() {
        return fastestAmong(samples.keySet().stream());
    }

    /** SpEL compiles some formulas to typed bytecode, and is then in another class than the rest. */
    Optional<Engine> fastestWithoutSpel() {
        return fastestAmong(samples.keySet().stream().filter(engine -> engine != Engine.SPEL));
    }

    /** Code written by hand is the peer only where no engine is exact. */
    private Optional<Engine> fastestAmong(Stream<Engine> engines) {
        return engines.filter(engine -> !engine.isOurs()
                        && !losingDigits.contains(engine)
                        && !of(engine).isEmpty())
                .min(Comparator.comparing((Engine engine) -> engine == Engine.BY_HAND)
                        .thenComparing(engine -> of(engine).nanos()));
    }

    /** Returns the engine's time, or its bytes where the workload is about memory. */
    double cost(Engine engine) {
        return job.workload() == Workload.MEMORY
                ? of(engine).bytes()
                : of(engine).nanos();
    }

    /** Returns the engine's cost as the cell of a table. */
    String cell(Engine engine) {
        if (!has(engine)) {
            return "";
        }
        String cost = job.workload() == Workload.MEMORY ? Table.bytes(cost(engine)) : Table.time(cost(engine));
        return cost + (losingDigits.contains(engine) ? " †" : "");
    }
}
