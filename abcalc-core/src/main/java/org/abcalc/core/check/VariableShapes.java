package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the shapes of variables and local names, beside the kinds that {@link VariableFacts} keeps. */
final class VariableShapes {
    private final KindAnalysis analysis;
    private final ShapeRules rules;
    private final IdentityHashMap<VariableFacts, Held> held = new IdentityHashMap<>();

    private static final class Held {
        Shape shape = Shape.NONE;
        int pass;

        @Nullable
        GrowingShape inLoops;

        /** All that it was ever given; null once it was read without knowing what it holds. */
        @Nullable
        List<Shape> history = new ArrayList<>();
    }

    VariableShapes(KindAnalysis analysis, ShapeRules rules) {
        this.analysis = analysis;
        this.rules = rules;
    }

    private Held of(VariableFacts cell) {
        Held variable = held.computeIfAbsent(cell, unused -> new Held());
        if (variable.pass != analysis.pass) {
            variable.pass = analysis.pass;
            variable.shape = Shape.NONE;
        }
        return variable;
    }

    /** Returns what the text has put into a variable. If that is unknown, it may be anything that it ever held. */
    Shape read(VariableFacts cell, boolean isUnknown, WalkedBody body) {
        Held variable = of(cell);
        boolean isInLoop = analysis.paths.loops > 0;
        if (isUnknown || (isInLoop && analysis.assumesWorst && cell.isAssigned)) {
            if (body.mayRun() && variable.history != null) {
                variable.history.forEach(rules::readWhole);
                variable.history = null;
            }
            return Shape.ANY;
        }
        return isInLoop && variable.inLoops != null
                ? rules.join(variable.shape, variable.inLoops.get())
                : variable.shape;
    }

    void bind(VariableFacts cell, Shape shape) {
        Held variable = of(cell);
        remember(variable, shape);
        variable.shape = shape;
    }

    /** Follows an assignment, which replaces the old value only if every run gets to it. */
    void write(VariableFacts cell, Shape shape, boolean replaces) {
        Held variable = of(cell);
        remember(variable, shape);
        variable.shape = replaces ? shape : rules.join(variable.shape, shape);
        if (analysis.paths.loops > 0) {
            if (variable.inLoops == null) {
                variable.inLoops = new GrowingShape(analysis);
            }
            variable.inLoops.add(shape);
        }
    }

    private void remember(Held variable, Shape shape) {
        if (variable.history == null) {
            rules.readWhole(shape);
        } else if (analysis.shapes.readPaths != null && !shape.isReadWhole.get()) {
            variable.history.add(shape);
        }
    }
}
