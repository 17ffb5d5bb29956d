package org.abcalc.benchmarks;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs one engine's {@link ModelJob}s, each iteration the next. */
@State(Scope.Thread)
public class ModelBenchmark {
    /** Whether the engine is Apache POI. */
    @Param({"false", "true"})
    public boolean poi;

    private List<IntFunction<Object>> jobs;
    private IntFunction<Object> job;
    private int iteration;
    private int call;

    static List<ModelJob> jobsOf(boolean poi) {
        return Stream.of(ModelJob.values()).filter(job -> job.isPoi() == poi).toList();
    }

    /** Builds the models. */
    @Setup
    public void prepare() {
        jobs = jobsOf(poi).stream().map(ModelJob::prepare).toList();
    }

    /** Goes on to the next job. */
    @Setup(Level.Iteration)
    public void takeTurn() {
        job = jobs.get(iteration++ % jobs.size());
    }

    /** Does the job once. */
    @Benchmark
    public Object run() {
        return job.apply(call++);
    }
}
