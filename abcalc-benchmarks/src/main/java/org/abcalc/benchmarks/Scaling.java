package org.abcalc.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** A benchmark at two settings: on one thread and on two, or small and ten times as large. */
final class Scaling {
    private static final Duration CALLS = Duration.ofMillis(250);

    /** For whole jobs, of which a second holds few, and still fewer collections. */
    private static final Duration WHOLE_JOBS = Duration.ofMillis(500);

    private final String title;
    private final List<Fork> forks;
    private final Samples first = new Samples();
    private final Samples second = new Samples();

    private Scaling(String title, List<Fork> forks) {
        this.title = title;
        this.forks = forks;
    }

    static Scaling ofThreads(String title, String method, Engine engine, Settings settings) {
        return new Scaling(
                title,
                Stream.of(1, 2)
                        .map(count -> new Fork(ThreadsBenchmark.class, method, engine, settings)
                                .threads(count)
                                .iterations(14, 3, CALLS))
                        .toList());
    }

    static Scaling ofSize(String method, Settings settings) {
        return new Scaling(
                method,
                Stream.of("1", "10")
                        .map(times -> new Fork(GrowthBenchmark.class, method, Engine.ABCALC, settings)
                                .parameter("times", times)
                                .iterations(5, 3, WHOLE_JOBS))
                        .toList());
    }

    /** Runs one more fork at each setting. */
    void measure() throws RunnerException {
        first.add(forks.get(0).run(1).get(0));
        second.add(forks.get(1).run(1).get(0));
    }

    String threadsRow() {
        return Table.row(
                title,
                Table.time(first.nanos()),
                Table.time(second.nanos()),
                Table.times(2 * first.nanos() / second.nanos()));
    }

    String growthRow() {
        return Table.row(
                title,
                Table.time(first.nanos()),
                Table.time(second.nanos()),
                Table.times(second.nanos() / first.nanos()),
                Table.times(second.bytes() / first.bytes()));
    }
}
