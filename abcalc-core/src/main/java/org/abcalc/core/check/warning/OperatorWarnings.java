package org.abcalc.core.check.warning;

import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;

/** Warns of operators that mean something else in other languages, or in speech. */
final class OperatorWarnings {
    private OperatorWarnings() {}

    static void chain(Expr.Chain chain, CheckedText at) {
        Operator operator = chain.links().get(0).operator();
        if (operator.compares() && chain.first() instanceof Expr.Unary not && not.operator() == UnaryOperator.NOT) {
            at.warn(at.span(not.start(), not.operand().start()), () -> {
                Span comparison = at.span(not.operand().start(), chain.end());
                return Failure.value(Message.of("warning.not-before-comparison")
                                .with(
                                        "operand",
                                        Names.shorten(at.span(not.operand()).text())))
                        .fixedBy(comparison.replacedBy("(" + comparison.text() + ")"));
            });
        }
        if (operator == Operator.OR
                && chain.first() instanceof Expr.Chain comparison
                && comparison.links().get(0).operator() == Operator.EQUAL) {
            chain.links().forEach(link -> alternative(comparison, link.operand(), at));
        }
    }

    /** {@code x = 1 or 2} is always true. */
    private static void alternative(Expr.Chain comparison, Expr operand, CheckedText at) {
        if (operand instanceof Expr.Literal literal && literal.value().kind() == Value.Kind.NUMBER) {
            at.warn(at.span(operand), () -> {
                String subject = at.span(
                                comparison.start(), comparison.links().get(0).signEnd())
                        .text();
                return Failure.value(Message.of("warning.bare-alternative"))
                        .fixedBy(new Replacement(operand.start(), 0, subject + " "));
            });
        }
    }

    static void assignment(Expr.Assign assignment, CheckedText at) {
        if (assignment.operator() == Operator.BIT_XOR) {
            at.warn(at.span(assignment.signStart(), assignment.signEnd()), () -> {
                String power = at.span(assignment.target()).text() + " ** " + at.asOperand(assignment.value());
                return Failure.value(Message.of("warning.caret-assignment"))
                        .fixedBy(at.span(assignment.signStart(), assignment.end())
                                .replacedBy(":= " + power));
            });
        }
    }
}
