package org.abcalc.core.check.warning;

import org.abcalc.core.bind.Bound;
import org.abcalc.core.syntax.Expr;

/** Hears of each node of one body that the checker walks, and shows it to the warnings that it may concern. */
public final class Warnings {
    private final CheckedText at;
    private final PercentWarnings percents;
    private final DateWarnings dates;
    private final NumericTexts numericTexts;

    /** Starts on a function's body or on the top level of a text. */
    public Warnings(CheckedText at) {
        this.at = at;
        this.percents = new PercentWarnings(at);
        this.dates = new DateWarnings(at);
        this.numericTexts = new NumericTexts(at);
    }

    /** Looks at a node whose parts have been walked. */
    public void node(Bound node) {
        if (node instanceof Bound.Infix chain) {
            OperatorWarnings.chain(chain.syntax(), at);
        } else if (node instanceof Bound.Assign assignment) {
            OperatorWarnings.assignment(assignment.syntax(), at);
        } else if (node instanceof Bound.PackCall call) {
            numericTexts.call(call);
        } else if (node instanceof Bound.Block block) {
            DroppedValues.block(block, at);
        } else if (node instanceof Bound.While || node instanceof Bound.For) {
            DroppedValues.unused(node.parts().get(1).syntax(), at);
        }
    }

    /** Looks at a link of a chain, whose operands have these kinds. */
    public void link(Bound.Chain chain, int index, int left, int right) {
        percents.link(chain.syntax(), index, left, right);
        dates.link(chain.syntax(), index, left, right);
        numericTexts.link(chain.syntax(), index, left, right);
    }

    /** Looks at an assignment to a name, with the kinds of the old value and of the right side. */
    public void assignment(Expr.Assign assignment, int old, int value) {
        if (assignment.operator() != null) {
            percents.sum(assignment.operator(), old, assignment.value(), value);
        }
        dates.assignment((Expr.Name) assignment.target(), assignment);
    }
}
