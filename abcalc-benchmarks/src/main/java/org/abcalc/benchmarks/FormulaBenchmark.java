package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation by an engine. Each iteration takes the next job, so that one warm fork serves all of them. */
@State(Scope.Thread)
public class FormulaBenchmark {
    /** Who is measured. */
    @Param("ABCALC")
    public Engine engine = Engine.ABCALC;

    /** The jobs' positions among those that share a fork, with spaces between them. */
    @Param("0")
    public String jobs = "0";

    /** Whether to skip running all the other jobs first. */
    @Param("false")
    public boolean isQuick;

    private final List<Cycle> cycles = new ArrayList<>();
    private Cycle cycle;
    private int iteration;

    /** Runs all the engine's jobs, unless the run is a quick one. */
    @Setup(Level.Trial)
    public void warmUp() throws Exception {
        Map<Job, Cycle> warm = isQuick ? Map.of() : Warmup.runAll(engine);
        for (String position : jobs.split(" ", -1)) {
            Job job = Job.SHARING_A_FORK.get(Integer.parseInt(position));
            cycles.add(isQuick ? new Cycle(engine, job) : Objects.requireNonNull(warm.get(job)));
        }
    }

    /** Goes on to the next job. */
    @Setup(Level.Iteration)
    public void nextJob() {
        cycle = cycles.get(iteration++ % cycles.size());
    }

    /** Evaluates once. */
    @Benchmark
    public Object evaluate() throws Exception {
        return cycle.next();
    }
}
