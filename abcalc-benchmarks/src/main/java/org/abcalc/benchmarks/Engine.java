package org.abcalc.benchmarks;

import java.util.List;

/** Who is measured. */
public enum Engine {
    ABCALC("ABCalc"),
    ABCALC_APPLY("ABCalc by apply"),
    /** Another build of ABCalc, which takes this one's place on a fork's class path. */
    BASELINE("Baseline"),
    MVEL("MVEL"),
    AVIATOR("Aviator"),
    JEXL("JEXL"),
    EVALEX("EvalEx"),
    SPEL("SpEL"),
    EXP4J("exp4j"),
    BY_HAND("By hand");

    final String title;

    Engine(String title) {
        this.title = title;
    }

    boolean isOurs() {
        return this == ABCALC || this == ABCALC_APPLY || this == BASELINE;
    }

    /** Tells whether the engine can express the job. */
    boolean supports(Job job) {
        Workload workload = job.workload();
        return switch (this) {
            case ABCALC_APPLY ->
                !job.isOneShot()
                        && List.of(Workload.PRICE, Workload.RULE, Workload.RATIO)
                                .contains(workload);
            case ABCALC, BASELINE -> true;
            case BY_HAND -> !job.isOneShot() && ByHand.WORKLOADS.contains(workload);
            default ->
                !(this == SPEL && workload == Workload.MIXED)
                        && job.formulas().stream().allMatch(formula -> formula.isExpressibleIn(this));
        };
    }

    Evaluator prepare(Job job, Formula formula) throws Exception {
        return switch (this) {
            case ABCALC, BASELINE -> Ours.byName(job, formula.text());
            case ABCALC_APPLY -> Ours.byPosition(job, formula.text());
            case MVEL -> MvelPeer.prepare(job, formula);
            case AVIATOR -> AviatorPeer.prepare(job, formula);
            case JEXL -> JexlPeer.prepare(job, formula);
            case EVALEX -> EvalExPeer.prepare(job, formula);
            case SPEL -> SpelPeer.prepare(job, formula);
            case EXP4J -> Exp4jPeer.prepare(job, formula);
            case BY_HAND -> ByHand.of(job.workload());
        };
    }
}
