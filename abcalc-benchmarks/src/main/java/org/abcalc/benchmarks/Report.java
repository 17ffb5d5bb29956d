package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the benchmarks and prints their tables. Progress goes to standard error. */
public final class Report {
    private static final int COLD_RUNS_PER_FORK = 5;

    /** A fork goes through its jobs this often, so that a noisy second does not fall on one of them. */
    private static final int PASSES = 3;

    private static final Duration ITERATION = Duration.ofMillis(40);

    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    private final List<String> parts = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<Scaling> threads = new ArrayList<>();
    private final List<Scaling> growth = new ArrayList<>();
    private final Set<Engine> engines =
            EnumSet.complementOf(EnumSet.of(Engine.BASELINE, Engine.JIT_OFF, Engine.JIT_FLAT));
    private @Nullable String baseline;
    private @Nullable ModelComparison model;
    private int forks = 3;

    private Report() {}

    /**
     * Runs everything, or the parts that are named.
     *
     * @param args {@code everyday}, {@code one_shot}, {@code doubles}, {@code declared}, {@code cold}, {@code threads},
     *     {@code growth}, {@code model}, or workloads such as {@code dates} and {@code price}; {@code --forks=N}; {@code --alone} to
     *     leave out the peers; {@code --with=PATH} to measure the ABCalc in that jar or class path too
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
        } else if (argument.startsWith("--with=")) {
            baseline = argument.substring("--with=".length());
            engines.add(Engine.BASELINE);
        } else if (argument.equals("--alone")) {
            engines.removeIf(engine -> !engine.isOurs() && engine != Engine.BY_HAND);
        } else if (List.of("cold", "threads", "growth", "model").contains(argument)
                || Job.SHARING_A_FORK.stream().anyMatch(job -> job.isPartOf(argument))) {
            parts.add(argument);
        } else {
            throw new IllegalArgumentException("Unknown argument '" + argument + "'. docs/performance.md lists them.");
        }
    }

    private boolean wants(String part) {
        return parts.isEmpty() || parts.contains(part);
    }

    private String classPath(Engine engine) {
        return engine == Engine.BASELINE
                ? ClassPaths.replacingAbcalc(ClassPaths.OWN, Objects.requireNonNull(baseline))
                : ClassPaths.OWN;
    }

    private void plan() throws Exception {
        for (Job job : Job.SHARING_A_FORK) {
            if (parts.isEmpty() || parts.stream().anyMatch(job::isPartOf)) {
                comparisons.add(new Comparison(job, engines));
            }
        }
        if (wants("threads")) {
            threads.add(Scaling.ofThreads("one `Expression`", "sharedExpression", ClassPaths.OWN));
            threads.add(Scaling.ofThreads("`Calculator.evaluate`", "sharedCalculator", ClassPaths.OWN));
            if (baseline != null) {
                threads.add(Scaling.ofThreads(
                        "the baseline's `Expression`", "sharedExpression", classPath(Engine.BASELINE)));
            }
            threads.add(Scaling.ofThreads("by hand, sharing nothing", "byHand", ClassPaths.OWN));
        }
        if (wants("growth")) {
            Stream.of("text", "list", "loop", "library").map(Scaling::ofSize).forEach(growth::add);
        }
        if (wants("model")) {
            List<String> differing = ModelComparison.disagreements();
            if (!differing.isEmpty()) {
                throw new IllegalStateException("The engines differ on the model's cells " + differing + ".");
            }
            model = new ModelComparison(
                    engines.stream().anyMatch(engine -> !engine.isOurs() && engine != Engine.BY_HAND));
        }
    }

    /** One fork of everything, then the next, so that a noisy minute does not fall on one engine. */
    private void measure() throws Exception {
        for (int fork = 1; fork <= forks; fork++) {
            for (Engine engine : engines) {
                measure(engine, fork);
            }
            for (Scaling scaling :
                    Stream.concat(threads.stream(), growth.stream()).toList()) {
                scaling.measure();
            }
            if (model != null) {
                model.measure();
            }
        }
    }

    private void measure(Engine engine, int fork) throws Exception {
        List<Comparison> open =
                comparisons.stream().filter(each -> each.needsFork(engine)).toList();
        if (open.isEmpty()) {
            return;
        }
        System.err.println("Fork " + fork + " of " + forks + ": " + engine.title);
        String jobs = open.stream()
                .map(each -> Integer.toString(Job.SHARING_A_FORK.indexOf(each.job)))
                .collect(Collectors.joining(" "));
        List<Samples> measured = new Fork(FormulaBenchmark.class, "evaluate", classPath(engine))
                .parameter("engine", engine.name())
                .parameter("jobs", jobs)
                .iterations(open.size(), PASSES * open.size(), ITERATION)
                .run(open.size());
        for (int i = 0; i < open.size(); i++) {
            open.get(i).of(engine).add(measured.get(i));
        }
    }

    private void print() throws Exception {
        out.printf(
                Locale.ROOT,
                "Java %s, %d processors, median of %d forks%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                forks);
        new ComparisonTables(out, comparisons).print();
        if (wants("threads")) {
            out.println(Table.header(List.of("threads", "a call on one", "a call on each of two", "throughput")));
            threads.forEach(scaling -> out.println(scaling.threadsRow()));
        }
        if (wants("growth")) {
            out.println(Table.header(List.of("growth", "small", "ten times as large", "time", "allocation")));
            growth.forEach(scaling -> out.println(scaling.growthRow()));
        }
        if (model != null) {
            model.print(out);
        }
        if (wants("cold")) {
            out.println(Table.header(List.of("cold start", "whole JVM")));
            ColdStart.measure(COLD_RUNS_PER_FORK * forks, baseline)
                    .forEach((engine, millis) ->
                            out.println(Table.row(engine, Table.time(Samples.median(millis) * 1e6))));
        }
    }
}
