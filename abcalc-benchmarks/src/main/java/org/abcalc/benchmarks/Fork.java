package org.abcalc.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A JVM in which JMH runs one benchmark. */
final class Fork {
    private final String classPath;
    private final Options given;
    private final ChainedOptionsBuilder options;
    private String bytesResult = "gc.alloc.rate.norm";
    private boolean isSingleShot;

    Fork(Class<?> type, String method, Engine engine, Settings settings) {
        // Otherwise an engine that allocates little would still be faulting in the heap while it is timed.
        List<String> jvmOptions = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
        jvmOptions.addAll(engine.jvmOptions());
        this.given = settings.jmh;
        jvmOptions.addAll(given.getJvmArgs().orElse(List.of()));
        this.classPath = settings.classPath(engine);
        this.options = new OptionsBuilder()
                .parent(given)
                .include("\\." + type.getSimpleName() + "." + method + "$")
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs(jvmOptions.toArray(new String[0]))
                .shouldFailOnError(true)
                .verbosity(given.verbosity().orElse(settings.showsJmh ? VerboseMode.NORMAL : VerboseMode.SILENT));
        if (given.getProfilers().stream()
                .noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
            options.addProfiler(GCProfiler.class);
        }
    }

    Fork parameter(String name, String value) {
        options.param(name, value);
        return this;
    }

    Fork threads(int count) {
        options.threads(count);
        return this;
    }

    Fork iterations(int warmup, int measured, Duration each) {
        TimeValue time = TimeValue.milliseconds(each.toMillis());
        options.warmupIterations(warmup)
                .warmupTime(given.getWarmupTime().orElse(time))
                .measurementIterations(measured)
                .measurementTime(given.getMeasurementTime().orElse(time));
        return this;
    }

    /** Times the first call and no other. */
    Fork singleShot() {
        isSingleShot = true;
        options.warmupIterations(0).measurementIterations(1);
        return this;
    }

    /** Takes the bytes from a counter of the benchmark, and not from its allocation. */
    Fork bytesFrom(String counter) {
        bytesResult = counter;
        return this;
    }

    /** Runs the fork, and deals its measured iterations in turn to so many jobs. */
    List<Samples> run(int jobs) throws RunnerException {
        options.mode(isSingleShot ? Mode.SingleShotTime : Mode.AverageTime);
        // Iterations that were asked for on the command line are for each job.
        if (!isSingleShot && given.getWarmupIterations().hasValue()) {
            options.warmupIterations(jobs * given.getWarmupIterations().get());
        }
        if (!isSingleShot && given.getMeasurementIterations().hasValue()) {
            options.measurementIterations(
                    jobs * given.getMeasurementIterations().get());
        }
        List<Samples> samples = Stream.generate(Samples::new).limit(jobs).toList();
        int position = 0;
        for (IterationResult iteration : iterationResults()) {
            double bytes = Objects.requireNonNull(
                            iteration.getSecondaryResults().get(bytesResult))
                    .getScore();
            samples.get(position++ % jobs).add(iteration.getPrimaryResult().getScore(), bytes);
        }
        return samples;
    }

    private Collection<IterationResult> iterationResults() throws RunnerException {
        // JMH takes a fork's class path from this property, and has no option for it.
        System.setProperty(ClassPaths.PROPERTY, classPath);
        try {
            return new Runner(options.build()).runSingle().getAggregatedResult().getIterationResults();
        } finally {
            System.setProperty(ClassPaths.PROPERTY, ClassPaths.OWN);
        }
    }
}
