package org.abcalc.core.check.warning;

import java.util.List;
import java.util.Optional;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;

/** Warns of statements whose value is dropped, as in <code>{1; 2; 3}</code>, which looks like a list. */
final class DroppedValues {
    private DroppedValues() {}

    static void block(Bound.Block block, CheckedText at) {
        List<Expr> statements = block.syntax().statements();
        for (int i = 0; i < statements.size() - 1; i++) {
            // A statement that breaks off comes twice: as far as it was parsed, and then as an invalid one.
            if (statements.get(i + 1).start() > statements.get(i).start()) {
                unused(statements.get(i), at);
            }
        }
        if (statements.size() > 1 && hasBraces(block.syntax(), at)) {
            inBraces(block, at);
        }
    }

    /** {@code x = 5; …} compares, and drops the result. */
    static void unused(Expr statement, CheckedText at) {
        if (statement instanceof Expr.Block block && !block.statements().isEmpty()) {
            unused(block.statements().get(block.statements().size() - 1), at);
        } else if (statement instanceof Expr.Choice choice) {
            choice.branches().forEach(branch -> unused(branch.value(), at));
            Optional.ofNullable(choice.otherwise()).ifPresent(otherwise -> unused(otherwise, at));
        } else if (statement instanceof Expr.Chain chain && isAssignable(chain.first())) {
            Expr.Link link = chain.links().get(0);
            Span sign = at.span(link.signStart(), link.signEnd());
            if (link.operator() == Operator.EQUAL && sign.text().equals("=")) {
                at.warn(
                        sign,
                        () -> Failure.syntax(Message.of("warning.unused-comparison"))
                                .fixedBy(sign.replacedBy(":=")));
            }
        }
    }

    private static boolean isAssignable(Expr expr) {
        return expr instanceof Expr.Index index ? isAssignable(index.target()) : expr instanceof Expr.Name;
    }

    /** The top level of a text is a block too, but has no braces. */
    private static boolean hasBraces(Expr.Block block, CheckedText at) {
        char first = at.source().text().charAt(block.start());
        return (first == '{' || first == '｛')
                && block.statements().get(0).start() > block.start()
                && block.statements().stream().noneMatch(Expr.Invalid.class::isInstance);
    }

    private static void inBraces(Bound.Block block, CheckedText at) {
        List<Bound> statements = block.statements();
        List<Bound> dropped = statements.subList(0, statements.size() - 1).stream()
                .filter(DroppedValues::isPointless)
                .toList();
        if (dropped.size() < statements.size() - 1) {
            dropped.forEach(statement ->
                    at.warn(at.span(statement.syntax()), () -> Failure.value(Message.of("warning.dropped-value"))));
            return;
        }
        Span place = at.span(block.syntax());
        boolean couldBeList = hasNoEffect(statements.get(dropped.size()));
        at.warn(place, () -> {
            Failure warning = Failure.value(Message.of("warning.braces-as-list"));
            String items = place.text().substring(1, place.length() - 1);
            return couldBeList ? warning.fixedBy(place.replacedBy("(" + items + ")")) : warning;
        });
    }

    /** A comparison with {@code =} has a warning of its own, since it was likely meant to assign. */
    private static boolean isPointless(Bound statement) {
        boolean mayAssign = statement.syntax() instanceof Expr.Chain chain
                && chain.links().get(0).operator() == Operator.EQUAL
                && !(chain.first() instanceof Expr.Literal);
        return !mayAssign && hasNoEffect(statement);
    }

    private static boolean hasNoEffect(Bound node) {
        boolean onlyComputes = node instanceof Bound.PackCall call
                ? call.function().builtIn()
                        && call.function().isPure()
                        && !call.function().traits().alwaysFails()
                : node instanceof Bound.Constant
                        || node.syntax() instanceof Expr.Name
                        || node instanceof Bound.Infix
                        || node instanceof Bound.Group
                        || node instanceof Bound.Unary
                        || node instanceof Bound.Index
                        || node instanceof Bound.ListOf
                        || node instanceof Bound.RecordOf;
        return onlyComputes && node.parts().stream().allMatch(DroppedValues::hasNoEffect);
    }
}
