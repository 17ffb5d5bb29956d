package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** A rule set beside a loop over its rules, and beside a set ten times as large. */
final class RulesComparison {
    private static final Duration ITERATION = Duration.ofMillis(500);
    private static final int QUICK_WARMUP = 14;
    private static final int WARMUP = 40;

    private final Settings settings;
    private final Samples small = new Samples();
    private final Samples loop = new Samples();
    private final Samples large = new Samples();

    RulesComparison(Settings settings) {
        this.settings = settings;
    }

    /** Runs one more fork of each. */
    void measure() throws RunnerException {
        small.add(fork("match", "1"));
        loop.add(fork("loop", "1"));
        large.add(fork("match", "10"));
    }

    private Samples fork(String method, String times) throws RunnerException {
        return new Fork(RulesBenchmark.class, method, Engine.ABCALC, settings)
                .parameter("times", times)
                .iterations(settings.isQuick() ? QUICK_WARMUP : WARMUP, 5, ITERATION)
                .run(1)
                .get(0);
    }

    void print(PrintStream out) {
        out.println(Table.header(List.of("an event against", "takes", "ratio")));
        out.println(Table.row("a loop over 2,000 rules", Table.time(loop.nanos()), ""));
        out.println(Table.row(
                "a `RuleSet` of them",
                Table.time(small.nanos()),
                Table.times(loop.nanos() / small.nanos()) + " as fast"));
        out.println(Table.row(
                "one of 20,000, with ten times the countries",
                Table.time(large.nanos()),
                Table.times(large.nanos() / small.nanos()) + " the time"));
    }
}
