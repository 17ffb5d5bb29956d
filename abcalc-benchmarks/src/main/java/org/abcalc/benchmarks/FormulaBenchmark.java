package org.abcalc.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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

    /** The jobs' positions among all jobs, with spaces between them. */
    @Param("0")
    public String jobs = "0";

    private List<Cycle> cycles;
    private Cycle cycle;
    private int iteration;

    /** Runs all the engine's jobs. */
    @Setup(Level.Trial)
    public void warmUp() throws Exception {
        Map<Job, Cycle> warm = Warmup.runAll(engine);
        cycles = Stream.of(jobs.split(" ", -1))
                .map(position -> Objects.requireNonNull(warm.get(Job.SHARING_A_FORK.get(Integer.parseInt(position)))))
                .toList();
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
