package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What a service has before its engine starts: the formulas in that engine's dialect, and the rows. */
@State(Scope.Thread)
public class ServiceState {
    /** Who is measured. */
    @Param("ABCALC")
    public Engine engine = Engine.ABCALC;

    /** The name of a workload. */
    @Param("SERVICE_20")
    public String workload = "SERVICE_20";

    /** What ABCalc gave in the report's JVM. */
    @Param("0")
    public String checksum = "0";

    Job job;
    List<String> texts;
    Row[] rows;

    /** Writes the formulas and the rows. */
    @Setup
    public void generate() {
        job = Job.inTurn(Workload.valueOf(workload));
        texts = engine.texts(job);
        rows = Inputs.rows(job.workload());
    }

    Evaluator[] compile() throws Exception {
        return engine.compile(job, texts);
    }

    /** The report's JVM cannot compare the baseline, the modes of the JIT, or formulas that have become hot. */
    void verify(Evaluator[] evaluators) throws Exception {
        if (engine.isOurs() && Checksum.of(evaluators, rows).compareTo(new BigDecimal(checksum)) != 0) {
            throw new IllegalStateException(engine + " gives other results on " + workload + " after it was timed.");
        }
    }
}
