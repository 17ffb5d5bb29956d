package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The forks of one benchmark with one set of parameters. */
final class Samples {
    private static final TimeValue ITERATION = TimeValue.milliseconds(500);

    /** For whole jobs, of which a second holds few, and still fewer collections. */
    private static final TimeValue LONG_ITERATION = TimeValue.seconds(1);

    private static final int WARMUP_ITERATIONS = 5;

    private static final int ITERATIONS = 3;

    private final String benchmark;
    private final Map<String, String> parameters;
    private final int threads;
    private final TimeValue iteration;
    private final List<Double> nanos = new ArrayList<>();
    private final List<Double> bytes = new ArrayList<>();

    Samples(Class<?> type, String method, Map<String, String> parameters, int threads) {
        this.benchmark = type.getSimpleName() + "." + method;
        this.parameters = parameters;
        this.threads = threads;
        this.iteration = type == GrowthBenchmark.class ? LONG_ITERATION : ITERATION;
    }

    /** Runs one more fork. */
    void measure() throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                // Otherwise an engine that allocates little would still be faulting in the heap while it is timed.
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .threads(threads)
                .warmupIterations(WARMUP_ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(ITERATIONS)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        RunResult result = new Runner(options.build()).runSingle();
        nanos.add(result.getPrimaryResult().getScore());
        bytes.add(Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore());
        System.err.printf(
                Locale.ROOT,
                "%s %s on %d: %.1f ns%n",
                benchmark,
                parameters.values(),
                threads,
                nanos.get(nanos.size() - 1));
    }

    double nanos() {
        return median(nanos);
    }

    double bytes() {
        return median(bytes);
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
