package org.abcalc.core.check.warning;

import org.abcalc.core.bind.Bound;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Hears of each node of one body that the checker walks, and shows it to the warnings that it may concern. */
public final class BodyWarnings {
    private final CheckedText at;
    private final Origins origins;
    private final ArgumentTrials trials;
    private final PercentWarnings percents;
    private final ShareWarnings shares;
    private final DateWarnings dates;
    private final NumericTexts numericTexts;
    private @Nullable Bound latest;

    BodyWarnings(CheckedText at, Origins origins, ArgumentTrials trials) {
        this.at = at;
        this.origins = origins;
        this.trials = trials;
        this.percents = new PercentWarnings(at);
        this.shares = new ShareWarnings(at, origins);
        this.dates = new DateWarnings(at);
        this.numericTexts = new NumericTexts(at);
    }

    /** Looks at a node of these kinds, whose parts have been walked. */
    public void node(Bound node, int kinds) {
        latest = node;
        origins.note(node, kinds);
        if (node instanceof Bound.Infix chain) {
            OperatorWarnings.chain(chain.syntax(), at);
            shares.chain(chain);
        } else if (node instanceof Bound.Assign assignment) {
            OperatorWarnings.assignment(assignment.syntax(), at);
            shares.assignment(assignment);
            origins.assigned(assignment, kinds);
        } else if (node instanceof Bound.Call call) {
            GroupedArguments.report(call, at);
            if (call instanceof Bound.PackCall pack) {
                packCall(pack);
            }
        } else if (node instanceof Bound.Block block) {
            DroppedValues.block(block, at);
        } else if (node instanceof Bound.While || node instanceof Bound.For) {
            DroppedValues.unused(node.parts().get(1).syntax(), at);
        }
    }

    private void packCall(Bound.PackCall call) {
        numericTexts.call(call);
        if (call.refusal() == null) {
            trials.report(call, origins, at);
            AngleWarnings.report(call, origins, at);
        }
    }

    /** Looks at a link of a chain, whose operands have these kinds. */
    public void link(Bound.Chain chain, int index, int left, int right) {
        percents.link(chain.syntax(), index, left, right);
        dates.link(chain.syntax(), index, left, right);
        numericTexts.link(chain.syntax(), index, left, right);
        if (chain.syntax().links().get(index).operator() == Operator.ADD) {
            Bound first = chain.operands().get(0);
            Bound operand = chain.operands().get(index + 1);
            if (index == 0) {
                dates.joined(first.syntax(), origins.of(first), right, null);
            }
            dates.joined(operand.syntax(), origins.of(operand), left, null);
        }
    }

    /** Looks at an assignment to a name, with the kinds of the old value and of the right side. */
    public void assignment(Bound.Assign assignment, int old, int value) {
        Expr.Assign syntax = assignment.syntax();
        if (syntax.operator() != null) {
            percents.sum(syntax.operator(), old, syntax.value(), value);
        }
        if (syntax.operator() == Operator.ADD) {
            dates.joined(syntax.target(), origins.before(assignment), value, syntax);
            numericTexts.added(old, syntax.value());
        }
        dates.assignment((Expr.Name) syntax.target(), syntax);
    }

    Origin originOfLatest() {
        return latest == null ? Origin.UNKNOWN : origins.of(latest);
    }
}
