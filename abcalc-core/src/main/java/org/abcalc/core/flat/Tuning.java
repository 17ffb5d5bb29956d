package org.abcalc.core.flat;

import org.abcalc.Settings;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.compile.Rounds;
import org.abcalc.core.run.Evaluator;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.run.node.Constant;

/** How far busy formulas are tuned, as the system property {@code abcalc.jit} says. */
public enum Tuning {
    /** Flat programs for hot regions, and bytecode for the busiest. */
    FULL,
    /** Only trees. */
    OFF,
    /** No generated classes. */
    FLAT,
    /** Bytecode for every region after its first run. */
    EAGER,
    /** A flat program for every region after its first run. */
    EAGER_FLAT;

    private static final long LEAST_MEMORY = 1 << 20;
    private static final int LEAST_DIGITS = 200;

    /** A part of fewer steps than this runs as fast in the tree. */
    private static final int LEAST_STEPS = 10;

    /** Returns the tuning for a calculator's formulas. */
    public static Tuning of(RunSettings run) {
        Settings settings = run.settings();
        // Flat programs do not check small values against these limits.
        if (settings.maxMemory() < LEAST_MEMORY
                || settings.maxDigits() < LEAST_DIGITS
                || settings.maxCallDepth() < Attempt.MOST_INLINED_CALLS) {
            return OFF;
        }
        return switch (System.getProperty("abcalc.jit", "")) {
            case "off" -> OFF;
            case "flat" -> FLAT;
            case "eager" -> EAGER;
            case "eager-flat" -> EAGER_FLAT;
            default -> FULL;
        };
    }

    boolean isEager() {
        return this == EAGER || this == EAGER_FLAT;
    }

    /** Returns what evaluates a whole text. */
    public Evaluator text(Routine main) {
        return this == OFF ? main : new HotText(main, this);
    }

    /** Returns the node for a part that may run often, and costs about so many steps each time. */
    public Node part(Node node, int steps) {
        return this == OFF || node instanceof Constant || (steps < LEAST_STEPS && !isEager())
                ? node
                : new HotPart(node, steps, this);
    }

    /** Returns what a {@code while} repeats in the place of its round. */
    public Node round(Node round, int steps, boolean isLoopUsed) {
        return this == OFF || isLoopUsed
                ? part(round, steps)
                : new HotPart(new Rounds(round), Rounds.COUNT * Math.min(steps, Short.MAX_VALUE), this);
    }
}
