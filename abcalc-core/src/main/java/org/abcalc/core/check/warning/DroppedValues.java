package org.abcalc.core.check.warning;

import java.util.List;
import java.util.Optional;
import org.abcalc.ValueType;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;

/** Warns of statements whose value is dropped, as in <code>{1; 2; 3}</code>, which looks like a list. */
final class DroppedValues {
    private DroppedValues() {}

    static void block(Bound.Block block, CheckedText at) {
        List<Expr> statements = block.syntax().statements();
        boolean hasBraces = statements.size() > 1 && hasBraces(block.syntax(), at) && !isBodyOfTests(block, at);
        for (int i = 0; i < statements.size() - 1; i++) {
            // A statement that breaks off comes twice: as far as it was parsed, and then as an invalid one.
            if (statements.get(i + 1).start() > statements.get(i).start()) {
                unused(statements.get(i), at);
                droppedTest(block.statements().get(i), block.statements().get(i + 1), hasBraces, at);
            }
        }
        if (hasBraces) {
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
        } else if (statement instanceof Expr.Chain chain && looksLikeAssignment(chain, at)) {
            Span sign = at.span(
                    chain.links().get(0).signStart(), chain.links().get(0).signEnd());
            at.warn(
                    sign,
                    () -> Failure.syntax(Message.of("warning.unused-comparison"))
                            .fixedBy(sign.replacedBy(":=")));
        }
    }

    private static boolean looksLikeAssignment(Expr.Chain chain, CheckedText at) {
        Expr.Link link = chain.links().get(0);
        return link.operator() == Operator.EQUAL
                && isAssignable(chain.first())
                && at.span(link.signStart(), link.signEnd()).text().equals("=");
    }

    /** In {@code total > 1000; age > 18} only the last test counts. What {@link #inBraces} reports is left to it. */
    private static void droppedTest(Bound statement, Bound next, boolean hasBraces, CheckedText at) {
        if (!isTest(statement)
                || !hasNoEffect(statement)
                || (hasBraces && isPointless(statement))
                || (statement.syntax() instanceof Expr.Chain chain && looksLikeAssignment(chain, at))) {
            return;
        }
        at.warn(at.span(statement.syntax()), () -> {
            Failure warning = Failure.value(Message.of("warning.dropped-test"));
            // A comment between the two would be lost.
            String between = at.source()
                    .text()
                    .substring(statement.syntax().end(), next.syntax().start());
            boolean canJoin = isTest(next) && between.strip().equals(";");
            return canJoin
                    ? warning.fixedBy(
                            at.span(statement.syntax().start(), next.syntax().end())
                                    .replacedBy(besideAnd(statement, at) + " and " + besideAnd(next, at)))
                    : warning;
        });
    }

    private static String besideAnd(Bound test, CheckedText at) {
        boolean bindsLooser = test.syntax() instanceof Expr.Chain chain
                && chain.links().get(0).operator().level() < Operator.AND.level();
        return bindsLooser
                ? at.asOperand(test.syntax())
                : at.span(test.syntax()).text();
    }

    private static boolean isTest(Bound statement) {
        Bound bare = Bound.ungrouped(statement);
        if (bare.syntax() instanceof Expr.Chain chain) {
            Operator operator = chain.links().get(0).operator();
            return operator.compares() || operator.level() <= Operator.AND.level();
        }
        return bare instanceof Bound.Unary unary
                ? unary.syntax().operator() == UnaryOperator.NOT
                : bare instanceof Bound.PackCall call && call.function().resultType() == ValueType.BOOLEAN;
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

    /** Tests that make up the body of a function or a branch were meant to hold together, and not as a list. */
    private static boolean isBodyOfTests(Bound.Block block, CheckedText at) {
        return followsHeader(block, at) && block.statements().stream().allMatch(DroppedValues::isTest);
    }

    private static boolean followsHeader(Bound.Block block, CheckedText at) {
        String text = at.source().text();
        int before = block.syntax().start() - 1;
        while (before >= 0 && Character.isWhitespace(text.charAt(before))) {
            before--;
        }
        return before >= 0 && (text.charAt(before) == ')' || text.charAt(before) == '）');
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
            String list = "(" + place.text().substring(1, place.length() - 1) + ")";
            // A body keeps its braces, which also end the statement.
            return couldBeList
                    ? warning.fixedBy(place.replacedBy(followsHeader(block, at) ? "{" + list + "}" : list))
                    : warning;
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
                        || node instanceof Bound.Lambda
                        || node instanceof Bound.Slice
                        || node instanceof Bound.Infix
                        || node instanceof Bound.Group
                        || node instanceof Bound.Unary
                        || node instanceof Bound.Index
                        || node instanceof Bound.ListOf
                        || node instanceof Bound.RecordOf;
        return onlyComputes && node.parts().stream().allMatch(DroppedValues::hasNoEffect);
    }
}
