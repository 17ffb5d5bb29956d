package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the benchmarks and prints their tables. Progress goes to standard error. */
public final class Report {
    private static final int COLD_RUNS_PER_FORK = 5;

    /** A fork goes through its jobs this often, so that a noisy second does not fall on one of them. */
    private static final int PASSES = 3;

    private static final Duration ITERATION = Duration.ofMillis(40);

    /** Passes that stand in for the warm-up on all jobs, which a quick run skips. */
    private static final int QUICK_WARMUP_PASSES = 20;

    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    private final Settings settings;
    private final List<ServiceComparison> service = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<Scaling> threads = new ArrayList<>();
    private final List<Scaling> growth = new ArrayList<>();
    private @Nullable ModelComparison model;
    private @Nullable RulesComparison rules;

    private Report(Settings settings) {
        this.settings = settings;
    }

    /**
     * Runs everything, or the parts that are named. The arguments are:
     *
     * <ul>
     *   <li>{@code service}, {@code everyday}, {@code one_shot}, {@code doubles}, {@code declared}, {@code cold},
     *       {@code threads}, {@code growth}, {@code model}, {@code rules}, or workloads such as {@code service_300} and {@code dates};
     *   <li>{@code --engines=abcalc,jit_flat} to measure only those, or {@code --alone} to leave out the peers;
     *   <li>{@code --with=PATH} for the jar or class path of the baseline;
     *   <li>{@code --forks=N}, and {@code --quick} for one fork with a short warm-up;
     *   <li>after {@code --}, options for JMH, such as {@code -prof stack} or {@code -wi 50}.
     * </ul>
     */
    public static void main(String[] args) throws Exception {
        Report report = new Report(new Settings(List.of(args)));
        report.plan();
        report.measure();
        report.print();
    }

    private void plan() throws Exception {
        for (Workload workload : Workload.values()) {
            if (workload.group == Workload.Group.SERVICE && settings.wants(workload)) {
                service.add(new ServiceComparison(workload, settings));
            }
        }
        for (Job job : Job.SHARING_A_FORK) {
            if (settings.wants(job)) {
                comparisons.add(new Comparison(job, settings.enginesFor(job)));
            }
        }
        if (settings.wants("threads")) {
            threads.add(Scaling.ofThreads("one `Expression`", "sharedExpression", Engine.ABCALC, settings));
            threads.add(Scaling.ofThreads("`Calculator.evaluate`", "sharedCalculator", Engine.ABCALC, settings));
            if (settings.baseline() != null) {
                threads.add(Scaling.ofThreads(
                        "the baseline's `Expression`", "sharedExpression", Engine.BASELINE, settings));
            }
            threads.add(Scaling.ofThreads("by hand, sharing nothing", "byHand", Engine.BY_HAND, settings));
        }
        if (settings.wants("growth")) {
            Stream.of("text", "list", "loop", "library")
                    .forEach(method -> growth.add(Scaling.ofSize(method, settings)));
        }
        if (settings.wants("model")) {
            List<String> differing = ModelComparison.disagreements();
            if (!differing.isEmpty()) {
                throw new IllegalStateException("The engines differ on the model's cells " + differing + ".");
            }
            model = new ModelComparison(settings);
        }
        if (settings.wants("rules")) {
            rules = new RulesComparison(settings);
        }
    }

    /** One fork of everything, then the next, so that a noisy minute does not fall on one engine. */
    private void measure() throws Exception {
        for (int fork = 1; fork <= settings.forks(); fork++) {
            System.err.println("Fork " + fork + " of " + settings.forks());
            for (ServiceComparison workload : service) {
                workload.measure();
            }
            for (Engine engine : Engine.values()) {
                measure(engine);
            }
            for (Scaling scaling :
                    Stream.concat(threads.stream(), growth.stream()).toList()) {
                scaling.measure();
            }
            if (model != null) {
                model.measure();
            }
            if (rules != null) {
                rules.measure();
            }
        }
    }

    private void measure(Engine engine) throws Exception {
        List<Comparison> open =
                comparisons.stream().filter(each -> each.needsFork(engine)).toList();
        if (open.isEmpty()) {
            return;
        }
        System.err.println(engine.title);
        String jobs = open.stream()
                .map(each -> Integer.toString(Job.SHARING_A_FORK.indexOf(each.job)))
                .collect(Collectors.joining(" "));
        List<Samples> measured = new Fork(FormulaBenchmark.class, "evaluate", engine, settings)
                .parameter("engine", engine.name())
                .parameter("jobs", jobs)
                .parameter("isQuick", Boolean.toString(settings.isQuick()))
                .iterations(
                        (settings.isQuick() ? QUICK_WARMUP_PASSES : 1) * open.size(), PASSES * open.size(), ITERATION)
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
                settings.forks());
        new ComparisonTables(
                        out,
                        Stream.concat(service.stream().map(each -> each.comparison), comparisons.stream())
                                .toList())
                .print();
        if (settings.wants("threads")) {
            out.println(Table.header(List.of("threads", "a call on one", "a call on each of two", "throughput")));
            threads.forEach(scaling -> out.println(scaling.threadsRow()));
        }
        if (settings.wants("growth")) {
            out.println(Table.header(List.of("growth", "small", "ten times as large", "time", "allocation")));
            growth.forEach(scaling -> out.println(scaling.growthRow()));
        }
        if (model != null) {
            model.print(out);
        }
        if (rules != null) {
            rules.print(out);
        }
        if (settings.wants("cold")) {
            out.println(Table.header(List.of("cold start", "whole JVM")));
            ColdStart.measure(COLD_RUNS_PER_FORK * settings.forks(), settings.baseline())
                    .forEach((engine, millis) ->
                            out.println(Table.row(engine, Table.time(Samples.median(millis) * 1e6))));
        }
    }
}
