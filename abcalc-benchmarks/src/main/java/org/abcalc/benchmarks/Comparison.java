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

    /** Checks that the engines agree. The baseline is not on this class path; scripts/compare-results checks it. */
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
        if (!has(engine)) {
            return false;
        }
        return engine.isOurs()
                || job.workload() == Workload.DOUBLES
                || of(engine).isEmpty()
                || fastestWithoutSpel()
                        .map(peer -> of(engine).nanos() < HOPELESS * of(peer).nanos())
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

    /** Returns the engine's time as the cell of a table. */
    String time(Engine engine) {
        return has(engine) ? Table.time(of(engine).nanos()) + (losingDigits.contains(engine) ? " †" : "") : "";
    }
}
