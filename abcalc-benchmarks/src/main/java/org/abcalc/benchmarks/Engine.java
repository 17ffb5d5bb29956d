package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Who is measured. */
public enum Engine {
    ABCALC("ABCalc"),
    ABCALC_APPLY("ABCalc by apply"),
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
        return this == ABCALC || this == ABCALC_APPLY;
    }

    /** Tells whether the engine can express the workload. */
    boolean supports(Workload workload) {
        return switch (workload) {
            case PRICE, RATIO -> true;
            case RULE -> this != EXP4J;
            case LOAN -> this != ABCALC_APPLY;
            case SCIENCE -> this == ABCALC || this == AVIATOR || this == EVALEX || this == EXP4J || this == BY_HAND;
            case LOOP, FIB -> this == ABCALC || this == MVEL || this == AVIATOR || this == JEXL;
            case MIXED -> this == ABCALC || this == MVEL || this == AVIATOR || this == JEXL || this == EVALEX;
            case ONE_SHOT -> this != ABCALC_APPLY && this != BY_HAND;
        };
    }

    Formula[] compile(Workload workload) {
        List<Formula> formulas = new ArrayList<>();
        for (String text : workload.texts()) {
            formulas.add(
                    switch (this) {
                        case ABCALC -> Ours.byName(workload, text);
                        case ABCALC_APPLY -> Ours.byPosition(workload, text);
                        case MVEL -> Peers.mvel(workload, text);
                        case AVIATOR -> Peers.aviator(workload, text);
                        case JEXL -> Peers.jexl(workload, text);
                        case EVALEX -> Peers.evalEx(workload, text);
                        case SPEL -> Peers.spel(workload, text);
                        case EXP4J -> Peers.exp4j(workload, text);
                        case BY_HAND -> ByHand.of(workload);
                    });
        }
        return formulas.toArray(new Formula[0]);
    }
}
