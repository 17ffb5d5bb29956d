package org.abcalc.core.check;

import java.util.List;
import java.util.Set;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Local;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.warning.BodyWarnings;
import org.abcalc.core.check.warning.ComparedTexts;
import org.abcalc.core.check.warning.DateWarnings;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Walks one body in the order of evaluation, and finds the {@link KindSet} of each node. */
final class KindWalker {
    final WalkedBody body;

    /** Null in a body that is walked for one call or is not in the checked text, since it gets no warnings. */
    final @Nullable BodyWarnings warnings;

    private final KindAnalysis analysis;
    private final OperatorWalker operators;
    private final StatementWalker statements;

    KindWalker(WalkedBody body) {
        this.body = body;
        this.analysis = body.analysis();
        this.warnings = body.isOwnText() && analysis.warnings != null ? analysis.warnings.ofBody(body) : null;
        this.operators = new OperatorWalker(this);
        this.statements = new StatementWalker(this);
    }

    /** Walks the body of a function, a lambda or a text. */
    int routine(Bound node) {
        Reachability flow = analysis.flow;
        boolean wasReachable = flow.isReachable;
        Reachability.Routine outer = flow.enter();
        Shape returnedOutside = analysis.shapes.enterRoutine();
        int kinds = flow.leave(outer, walk(node));
        analysis.shapes.leaveRoutine(returnedOutside);
        flow.isReachable = wasReachable;
        return kinds;
    }

    int walk(Bound node) {
        analysis.step();
        analysis.depth++;
        Local scope = analysis.variables.innermost;
        int outer = analysis.shapes.enter();
        int found = kindsOf(node);
        if (analysis.host.hasSchema()) {
            ComparedTexts.find(node, analysis.shapes.operands(), this::comparedText);
        }
        int kinds = analysis.shapes.leave(outer, node, found, body);
        analysis.variables.innermost = scope;
        analysis.depth--;
        if (warnings != null) {
            warnings.node(node, kinds);
        }
        return kinds;
    }

    private void comparedText(Expr.Literal text, List<Set<String>> possible) {
        if (text.start() == analysis.watchedString && body.outsideCall() == null) {
            possible.forEach(analysis.watchedTexts::addAll);
        }
        if (warnings != null) {
            ComparedTexts.warn(text, possible, body);
        }
    }

    /** Walks a condition, and returns the kinds of its truth. */
    int condition(Bound node) {
        int kinds = walk(node);
        body.checked(analysis.rules.condition(kinds), node.syntax());
        return KindSet.BOOLEAN | (kinds & KindSet.NULL);
    }

    private int kindsOf(Bound node) {
        if (node.syntax() instanceof Expr.Name) {
            return analysis.variables.read(node, body);
        } else if (node instanceof Bound.Constant constant) {
            return constant(constant);
        } else if (node instanceof Bound.Infix chain) {
            return operators.chain(chain);
        } else if (node instanceof Bound.Group group) {
            return walk(group.inner());
        } else if (node instanceof Bound.Call call) {
            return analysis.functions.call(call, this);
        } else if (node instanceof Bound.Unary unary) {
            return operators.unary(unary);
        } else if (node instanceof Bound.Index index) {
            return operators.index(index);
        } else if (node instanceof Bound.Slice slice) {
            return operators.slice(slice);
        } else if (node instanceof Bound.ListOf || node instanceof Bound.RecordOf) {
            node.parts().forEach(this::walk);
            return node instanceof Bound.ListOf ? KindSet.LIST : KindSet.RECORD;
        }
        return statements.statement(node);
    }

    private int constant(Bound.Constant constant) {
        if (constant.syntax() instanceof Expr.RelativeDate date
                && !body.isCalled()
                && body.purpose() != WalkedBody.Purpose.RUN) {
            Span place = body.span(date);
            body.report(place, "date", false, () -> DateWarnings.frozen(place, body.isLibrary(), analysis.environment));
        }
        return KindSet.of(constant.value().kind());
    }
}
