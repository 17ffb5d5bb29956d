package org.abcalc.core.check;

import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.shape.ShapeRules;

/**
 * The shape of what one round of a loop, a fold or a recursion hands to the next. It grows from pass to pass, and is
 * given up if it does not settle, as in {@code node := node.next}.
 */
final class GrowingShape {
    private static final int MOST_GROWING_PASSES = 3;

    private final KindAnalysis analysis;
    private Shape shape = Shape.NONE;
    private int growingPasses;
    private int latestPass = -1;

    GrowingShape(KindAnalysis analysis) {
        this.analysis = analysis;
    }

    Shape get() {
        return analysis.assumesWorst ? Shape.ANY : shape;
    }

    void add(Shape more) {
        ShapeRules rules = analysis.shapes.rules;
        Shape grown = rules.join(shape, more);
        if (!grown.hasSameForms(shape) && latestPass != analysis.pass) {
            latestPass = analysis.pass;
            growingPasses++;
        }
        if (growingPasses > MOST_GROWING_PASSES || analysis.assumesWorst) {
            rules.readWhole(grown);
            grown = Shape.ANY;
        }
        if (!grown.equals(shape)) {
            shape = grown;
            analysis.needAnotherPass();
        }
    }
}
