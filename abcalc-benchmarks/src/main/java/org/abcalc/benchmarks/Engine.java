package org.abcalc.benchmarks;

import java.util.List;

/** Who is measured. */
public enum Engine {
    ABCALC("ABCalc"),
    ABCALC_APPLY("ABCalc by apply"),
    JIT_OFF("jit=off", "off"),
    JIT_FLAT("jit=flat", "flat"),
    /** Another build of ABCalc, which takes this one's place on a fork's class path. */
    BASELINE("Baseline"),
    MVEL("MVEL"),
    /** With many formulas, a peer may be faster if it generates no classes. */
    MVEL_REFLECTIVE("MVEL, reflective"),
    AVIATOR("Aviator"),
    AVIATOR_INTERPRETED("Aviator, interpreted"),
    JEXL("JEXL"),
    EVALEX("EvalEx"),
    SPEL("SpEL"),
    EXP4J("exp4j"),
    BY_HAND("By hand");

    final String title;
    private final String jitMode;

    Engine(String title) {
        this(title, "");
    }

    Engine(String title, String jitMode) {
        this.title = title;
        this.jitMode = jitMode;
    }

    boolean isOurs() {
        return this == ABCALC || this == ABCALC_APPLY || this == BASELINE || isJitMode();
    }

    boolean isPeer() {
        return !isOurs() && this != BY_HAND;
    }

    boolean isJitMode() {
        return !jitMode.isEmpty();
    }

    /** Tells whether the engine differs from {@link #ABCALC} only in how its JVM is started. */
    boolean needsOwnJvm() {
        return this == BASELINE || isJitMode();
    }

    List<String> jvmOptions() {
        return isJitMode() ? List.of("-Dabcalc.jit=" + jitMode) : List.of();
    }

    /** Tells whether the engine takes part in the job, for which it must be able to express it. */
    boolean supports(Job job) {
        Workload workload = job.workload();
        boolean isForPeers = workload != Workload.TAX && workload != Workload.MEMORY;
        return switch (this) {
            case ABCALC_APPLY ->
                !job.isOneShot()
                        && List.of(Workload.PRICE, Workload.RULE, Workload.RATIO)
                                .contains(workload);
            case ABCALC, JIT_OFF, JIT_FLAT, BASELINE -> true;
            case BY_HAND -> workload == Workload.TAX || (!job.isOneShot() && ByHand.WORKLOADS.contains(workload));
            case MVEL_REFLECTIVE, AVIATOR_INTERPRETED -> isForPeers && job.isService();
            // A million of its evaluations take several times as long as any other engine's.
            case EVALEX -> isForPeers && !workload.runsOnce() && expresses(job);
            // Its quotients of whole numbers are whole.
            case SPEL -> isForPeers && workload != Workload.MIXED && workload != Workload.RATIOS && expresses(job);
            default -> isForPeers && expresses(job);
        };
    }

    private boolean expresses(Job job) {
        return job.formulas().stream().allMatch(formula -> formula.isExpressibleIn(this));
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
            case ABCALC, ABCALC_APPLY, JIT_OFF, JIT_FLAT, BASELINE, BY_HAND ->
                formula.dialects().getOrDefault(this, formula.text());
            case MVEL, MVEL_REFLECTIVE -> MvelPeer.text(formula);
            case AVIATOR, AVIATOR_INTERPRETED -> AviatorPeer.text(formula);
            case JEXL -> JexlPeer.text(job, formula);
            case EVALEX -> EvalExPeer.text(formula);
            case SPEL -> SpelPeer.text(formula);
            case EXP4J -> Exp4jPeer.text(formula);
        };
    }

    private FormulaCompiler compiler(Job job) {
        return switch (this) {
            case ABCALC, JIT_OFF, JIT_FLAT, BASELINE ->
                job.isService() ? OursInAService.compiler() : text -> Ours.byName(job, text);
            case ABCALC_APPLY -> text -> Ours.byPosition(job, text);
            case MVEL, MVEL_REFLECTIVE ->
                job.isService()
                        ? MvelPeer.serviceCompiler(this == MVEL_REFLECTIVE)
                        : text -> MvelPeer.prepare(job, text);
            case AVIATOR, AVIATOR_INTERPRETED ->
                AviatorPeer.compiler(job, this == AVIATOR_INTERPRETED || job.isOneShot());
            case JEXL -> JexlPeer.compiler(job);
            case EVALEX -> EvalExPeer.compiler(job);
            case SPEL -> SpelPeer.compiler(job);
            case EXP4J -> text -> Exp4jPeer.prepare(job, text);
            case BY_HAND -> job.workload() == Workload.TAX ? JavaSource::compile : text -> ByHand.of(job.workload());
        };
    }
}
