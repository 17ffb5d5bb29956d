package org.abcalc.core.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;

/** Knows which parts of an expression are worth showing. */
final class ShownParts {
    private ShownParts() {}

    /** Returns what an expression comes down to without brackets, braces around one statement, or a lambda's header. */
    static Expr core(Expr expr) {
        if (expr instanceof Expr.Group group) {
            return core(group.inner());
        }
        if (expr instanceof Expr.Block block && block.statements().size() == 1) {
            return core(block.statements().get(0));
        }
        return expr instanceof Expr.Lambda lambda ? core(lambda.body()) : expr;
    }

    /** Tells whether an expression spells its own value, as {@code -5%} does. */
    static boolean isLiteral(Expr expr) {
        return expr instanceof Expr.Literal
                || (expr instanceof Expr.Unary unary
                        && (unary.operator() == UnaryOperator.NEGATE || unary.operator() == UnaryOperator.PERCENT)
                        && isLiteral(unary.operand()));
    }

    /** Returns the parts that are evaluated, in the order of the text. */
    static List<Expr> of(Expr expr) {
        if (expr instanceof Expr.Block block) {
            return block.statements();
        }
        if (expr instanceof Expr.ListOf list) {
            return list.items();
        }
        if (expr instanceof Expr.RecordOf record) {
            return record.values();
        }
        if (expr instanceof Expr.Invoke call) {
            return call.arguments();
        }
        if (expr instanceof Expr.Chain chain) {
            return chain.operands();
        }
        List<Expr> parts = new ArrayList<>();
        if (expr instanceof Expr.Unary unary && !isLiteral(unary)) {
            parts.add(unary.operand());
        } else if (expr instanceof Expr.Index index) {
            parts.add(index.target());
            addKey(index, parts);
        } else if (expr instanceof Expr.Slice slice) {
            parts.add(slice.target());
            Stream.of(slice.from(), slice.to()).filter(Objects::nonNull).forEach(end -> parts.add(end.value()));
        } else {
            addOfStatement(expr, parts);
        }
        return parts;
    }

    private static void addOfStatement(Expr expr, List<Expr> parts) {
        if (expr instanceof Expr.Choice choice) {
            choice.branches().forEach(branch -> Collections.addAll(parts, branch.condition(), branch.value()));
            Optional.ofNullable(choice.otherwise()).ifPresent(parts::add);
        } else if (expr instanceof Expr.Assign assignment) {
            for (Expr target = assignment.target(); target instanceof Expr.Index index; target = index.target()) {
                addKey(index, parts);
            }
            Collections.reverse(parts);
            parts.add(assignment.value());
        } else if (expr instanceof Expr.While loop) {
            Collections.addAll(parts, loop.condition(), loop.body());
        } else if (expr instanceof Expr.For loop) {
            Collections.addAll(parts, loop.items(), loop.body());
        } else if (expr instanceof Expr.Return exit) {
            Optional.ofNullable(exit.value()).ifPresent(parts::add);
        }
    }

    /** A field's name after a dot, which ends the expression, is no sub-expression. */
    private static void addKey(Expr.Index index, List<Expr> parts) {
        if (index.key().value().end() < index.end()) {
            parts.add(index.key().value());
        }
    }
}
