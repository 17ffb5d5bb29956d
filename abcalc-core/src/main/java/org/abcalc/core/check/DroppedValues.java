package org.abcalc.core.check;

import java.util.List;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;

/** Warns of a block such as <code>{1; 2; 3}</code>, which looks like a list and gives only its last value. */
final class DroppedValues {
    private DroppedValues() {}

    static void check(Expr.Block block, KindWalker at, KindAnalysis analysis) {
        List<Expr> statements = block.statements();
        if (statements.size() < 2 || !at.body.isOwnText() || !hasBraces(block, at)) {
            return;
        }
        List<Expr> dropped = statements.subList(0, statements.size() - 1);
        Span place = at.span(block);
        if (dropped.stream().allMatch(statement -> isDropped(statement, analysis))) {
            at.warn(place, () -> {
                Failure warning = Failure.value(Message.of("warning.braces-as-list"));
                String items = place.text().substring(1, place.length() - 1);
                return isPlainValue(statements.get(dropped.size()), analysis)
                        ? warning.fixedBy(place.replacedBy("(" + items + ")"))
                        : warning;
            });
            return;
        }
        for (Expr statement : dropped) {
            if (isDropped(statement, analysis)) {
                at.warn(at.span(statement), () -> Failure.value(Message.of("warning.dropped-value")));
            }
        }
    }

    /** The whole text is walked as a block too. */
    private static boolean hasBraces(Expr.Block block, KindWalker at) {
        char first = at.body.source().text().charAt(block.start());
        return (first == '{' || first == '｛')
                && block.statements().get(0).start() > block.start()
                && block.statements().stream().noneMatch(Expr.Invalid.class::isInstance);
    }

    /** A comparison with {@code =} has a warning of its own, since it was likely meant to assign. */
    private static boolean isDropped(Expr statement, KindAnalysis analysis) {
        boolean mayAssign = statement instanceof Expr.Chain chain
                && chain.links().get(0).operator() == Operator.EQUAL
                && !(chain.first() instanceof Expr.Literal);
        return !mayAssign && isPlainValue(statement, analysis);
    }

    private static boolean isPlainValue(Expr expr, KindAnalysis analysis) {
        analysis.step();
        if (expr instanceof Expr.Chain chain) {
            return isPlainValue(chain.first(), analysis)
                    && chain.links().stream().allMatch(link -> isPlainValue(link.operand(), analysis));
        }
        if (expr instanceof Expr.Invoke call) {
            return analysis.functions.isPureBuiltIn(call.function().key())
                    && arePlainValues(call.arguments(), analysis);
        }
        if (expr instanceof Expr.Group group) {
            return isPlainValue(group.inner(), analysis);
        }
        if (expr instanceof Expr.Unary unary) {
            return isPlainValue(unary.operand(), analysis);
        }
        if (expr instanceof Expr.Index index) {
            return isPlainValue(index.target(), analysis)
                    && isPlainValue(index.key().value(), analysis);
        }
        if (expr instanceof Expr.ListOf list) {
            return arePlainValues(list.items(), analysis);
        }
        if (expr instanceof Expr.RecordOf record) {
            return arePlainValues(record.values(), analysis);
        }
        return expr instanceof Expr.Literal || expr instanceof Expr.Name || expr instanceof Expr.RelativeDate;
    }

    private static boolean arePlainValues(List<Expr> exprs, KindAnalysis analysis) {
        return exprs.stream().allMatch(expr -> isPlainValue(expr, analysis));
    }
}
