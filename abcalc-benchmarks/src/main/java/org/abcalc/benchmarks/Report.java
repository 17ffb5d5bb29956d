package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the benchmarks and prints their tables. Progress goes to standard error. */
public final class Report {
    private static final int COLD_RUNS_PER_FORK = 7;

    /** A benchmark at two settings. */
    private record Pair(String title, Samples first, Samples second) {}

    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    private final List<String> parts = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<Pair> threads = new ArrayList<>();
    private final List<Pair> growth = new ArrayList<>();
    private Set<Engine> engines = EnumSet.allOf(Engine.class);
    private int forks = 5;

    private Report() {}

    /**
     * Runs everything, or the parts that are named.
     *
     * @param args workloads such as {@code price} and {@code one_shot}, {@code cold}, {@code threads}, {@code growth};
     *     {@code --forks=N}; {@code --alone} to leave out the peers
     */
    public static void main(String[] args) throws Exception {
        Report report = new Report();
        Arrays.stream(args).forEach(report::take);
        report.plan();
        report.measure();
        report.print();
    }

    private void take(String argument) {
        if (argument.startsWith("--forks=")) {
            forks = Integer.parseInt(argument.substring("--forks=".length()));
        } else if (argument.equals("--alone")) {
            engines = EnumSet.of(Engine.ABCALC, Engine.ABCALC_APPLY, Engine.BY_HAND);
        } else if (List.of("cold", "threads", "growth").contains(argument)) {
            parts.add(argument);
        } else {
            parts.add(Workload.valueOf(argument.toUpperCase(Locale.ROOT)).name());
        }
    }

    private boolean wants(String part) {
        return parts.isEmpty() || parts.contains(part);
    }

    private void plan() throws Exception {
        for (Workload workload : Workload.values()) {
            if (wants(workload.name())) {
                comparisons.add(new Comparison(workload, engines));
            }
        }
        for (String method :
                wants("threads") ? List.of("sharedExpression", "sharedCalculator", "byHand") : List.<String>of()) {
            threads.add(new Pair(
                    method,
                    new Samples(ThreadsBenchmark.class, method, Map.of(), 1),
                    new Samples(ThreadsBenchmark.class, method, Map.of(), 2)));
        }
        for (String method : wants("growth") ? List.of("text", "list", "loop", "library") : List.<String>of()) {
            growth.add(new Pair(
                    method,
                    new Samples(GrowthBenchmark.class, method, Map.of("times", "1"), 1),
                    new Samples(GrowthBenchmark.class, method, Map.of("times", "10"), 1)));
        }
    }

    /** One fork of everything, then the next, so that a noisy minute does not fall on one engine. */
    private void measure() throws Exception {
        List<Samples> all = new ArrayList<>();
        comparisons.forEach(comparison -> all.addAll(comparison.samples()));
        Stream.concat(threads.stream(), growth.stream())
                .forEach(pair -> all.addAll(List.of(pair.first(), pair.second())));
        for (int fork = 0; fork < forks; fork++) {
            for (Samples samples : all) {
                samples.measure();
            }
        }
    }

    private void print() throws Exception {
        out.printf(
                Locale.ROOT,
                "Java %s, %d processors, median of %d forks%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                forks);
        if (!comparisons.isEmpty()) {
            out.println(Table.header(
                    "workload", "ABCalc", "allocates", "fastest exact peer", "takes", "allocates", "ratio", "target"));
            comparisons.forEach(comparison -> out.println(comparison.ratios()));
            out.println(Table.header(Stream.concat(
                            Stream.of("workload"),
                            Arrays.stream(Engine.values()).map(engine -> engine.title))
                    .toArray(String[]::new)));
            comparisons.forEach(comparison -> out.println(comparison.times()));
            out.println("\n† loses digits");
        }
        printPairs();
        if (wants("cold")) {
            out.println(Table.header("cold start", "whole JVM"));
            ColdStart.measure(COLD_RUNS_PER_FORK * forks)
                    .forEach((engine, millis) ->
                            out.println(Table.row(engine, Table.time(Samples.median(millis) * 1e6))));
        }
    }

    private void printPairs() {
        if (!threads.isEmpty()) {
            out.println(Table.header("threads", "a call on one", "a call on each of two", "throughput"));
        }
        for (Pair pair : threads) {
            double alone = pair.first().nanos();
            double together = pair.second().nanos();
            out.println(Table.row(
                    pair.title(), Table.time(alone), Table.time(together), Table.times(2 * alone / together)));
        }
        if (!growth.isEmpty()) {
            out.println(Table.header("growth", "small", "ten times as large", "time", "allocation"));
        }
        for (Pair pair : growth) {
            Samples small = pair.first();
            Samples large = pair.second();
            out.println(Table.row(
                    pair.title(),
                    Table.time(small.nanos()),
                    Table.time(large.nanos()),
                    Table.times(large.nanos() / small.nanos()),
                    Table.times(large.bytes() / small.bytes())));
        }
    }
}
