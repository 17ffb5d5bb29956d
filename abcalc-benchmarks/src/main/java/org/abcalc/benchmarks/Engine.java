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

    /** Returns the job's formulas in the engine's dialect. */
    List<String> texts(Job job) {
        return job.formulas().stream().map(formula -> text(job, formula)).toList();
    }

    /** Sets the engine up once, and compiles all the texts with it. */
    Evaluator[] compile(Job job, List<String> texts) throws Exception {
        FormulaCompiler compiler = compiler(job);
        Evaluator[] evaluators = new Evaluator[texts.size()];
        for (int i = 0; i < evaluators.length; i++) {
            evaluators[i] = compiler.compile(texts.get(i));
        }
        return evaluators;
    }

    Evaluator[] prepare(Job job) throws Exception {
        return compile(job, texts(job));
    }

    private String text(Job job, Formula formula) {
        return switch (this) {
            case ABCALC, ABCALC_APPLY, BASELINE, BY_HAND -> formula.text();
            case MVEL -> MvelPeer.text(formula);
            case AVIATOR -> AviatorPeer.text(formula);
            case JEXL -> JexlPeer.text(job, formula);
            case EVALEX -> EvalExPeer.text(formula);
            case SPEL -> SpelPeer.text(formula);
            case EXP4J -> Exp4jPeer.text(formula);
        };
    }

    private FormulaCompiler compiler(Job job) {
        return switch (this) {
            case ABCALC, BASELINE -> text -> Ours.byName(job, text);
            case ABCALC_APPLY -> text -> Ours.byPosition(job, text);
            case MVEL -> text -> MvelPeer.prepare(job, text);
            case AVIATOR -> AviatorPeer.compiler(job);
            case JEXL -> JexlPeer.compiler(job);
            case EVALEX -> EvalExPeer.compiler(job);
            case SPEL -> SpelPeer.compiler(job);
            case EXP4J -> text -> Exp4jPeer.prepare(job, text);
            case BY_HAND -> text -> ByHand.of(job.workload());
        };
    }
}
