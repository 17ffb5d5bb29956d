package org.abcalc.benchmarks;

import java.time.Duration;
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
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A JVM in which JMH runs one benchmark. */
final class Fork {
    private final String benchmark;
    private final String classPath;
    private final ChainedOptionsBuilder options;

    Fork(Class<?> type, String method, String classPath) {
        this.benchmark = type.getSimpleName() + "." + method;
        this.classPath = classPath;
        this.options = new OptionsBuilder()
                .include(benchmark + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                // Otherwise an engine that allocates little would still be faulting in the heap while it is timed.
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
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
                .warmupTime(time)
                .measurementIterations(measured)
                .measurementTime(time);
        return this;
    }

    /** Runs the fork, and deals its measured iterations in turn to so many jobs. */
    List<Samples> run(int jobs) throws RunnerException {
        List<Samples> samples = Stream.generate(Samples::new).limit(jobs).toList();
        int position = 0;
        for (IterationResult iteration : iterationResults()) {
            double bytes = Objects.requireNonNull(
                            iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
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
