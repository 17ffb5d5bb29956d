package org.abcalc.core.check.warning;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Num;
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
        if (operator.level() <= Operator.AND.level()) {
            logicOnBits(chain, at);
        } else if (operator == Operator.COALESCE
                && (endsInDoubt(chain.first())
                        || chain.links().stream().anyMatch(link -> isArithmetic(link.operand())))) {
            at.warn(
                    at.span(chain),
                    Message.of("warning.default-beside-arithmetic"),
                    () -> withTightDefaults(chain, at));
        }
    }

    /** {@code 12 xor 10} is false. Beside a test, a number is more likely a forgotten comparison than a mask. */
    private static void logicOnBits(Expr.Chain chain, CheckedText at) {
        List<Expr> operands = chain.operands();
        if (operands.stream().noneMatch(OperatorWarnings::isMask)
                || operands.stream().anyMatch(OperatorWarnings::isTest)) {
            return;
        }
        String word = chain.links().get(0).operator().name().toLowerCase(Locale.ROOT);
        at.warn(
                at.span(chain),
                Message.of("warning.logic-on-bits").with("operator", word),
                () -> operands.stream()
                        .map(operand -> operand instanceof Expr.Chain inner
                                        && inner.links().get(0).operator().level() <= Operator.BIT_AND.level()
                                ? at.asOperand(operand)
                                : at.span(operand).text())
                        .collect(Collectors.joining(" bit_" + word + " ")));
    }

    private static boolean isMask(Expr operand) {
        return Expr.ungrouped(operand) instanceof Expr.Literal literal
                && literal.value() instanceof Num number
                && number.isDecimal()
                && number.decimal().scale() <= 0
                && !number.equals(Num.of(0))
                && !number.equals(Num.of(1));
    }

    private static boolean isTest(Expr operand) {
        Expr bare = Expr.ungrouped(operand);
        return bare instanceof Expr.Chain chain
                ? chain.links().get(0).operator().compares()
                        || (chain.links().get(0).operator().level() <= Operator.AND.level()
                                && chain.operands().stream().anyMatch(OperatorWarnings::isTest))
                : bare instanceof Expr.Unary unary
                        ? unary.operator() == UnaryOperator.NOT
                        : bare instanceof Expr.Literal literal && !(literal.value() instanceof Num);
    }

    private static boolean isArithmetic(Expr operand) {
        int level = operand instanceof Expr.Chain chain
                ? chain.links().get(0).operator().level()
                : 0;
        return level == Operator.ADD.level() || level == Operator.MULTIPLY.level();
    }

    /** In {@code x * 2 ?? 0} the default can only be meant for the whole product, since 2 is never null. */
    private static boolean endsInDoubt(Expr operand) {
        Expr last = term(operand, false);
        return isArithmetic(operand)
                && !((last instanceof Expr.Unary unary ? unary.operand() : last) instanceof Expr.Literal);
    }

    /** Returns a chain of {@code ??} with brackets that give each one only the terms right beside it. */
    private static String withTightDefaults(Expr.Chain chain, CheckedText at) {
        String text = at.source().text();
        List<Expr> operands = chain.operands();
        StringBuilder fixed = new StringBuilder();
        int copied = chain.start();
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            boolean isLast = i == operands.size() - 1;
            if (i > 0 && (isLast || isArithmetic(operand))) {
                int end = term(operand, true).end();
                fixed.append(text, copied, end).append(')');
                copied = end;
            }
            if (!isLast && (i == 0 || isArithmetic(operand))) {
                int start = i == 0 && !endsInDoubt(operand)
                        ? operand.start()
                        : term(operand, false).start();
                fixed.append(text, copied, start).append('(');
                copied = start;
            }
        }
        return fixed.append(text, copied, chain.end()).toString();
    }

    /** Returns the first or the last term of a sum or a product. */
    private static Expr term(Expr expr, boolean first) {
        return expr instanceof Expr.Chain chain && isArithmetic(chain)
                ? term(
                        first
                                ? chain.first()
                                : chain.links().get(chain.links().size() - 1).operand(),
                        first)
                : expr;
    }

    /** Looks at the start of a sum. {@code x%-y} subtracts from a percent, which in {@code 100%-y} is meant. */
    static void remainder(Expr.Chain sum, boolean subtractsPercent, CheckedText at) {
        Expr.Link minus = sum.links().get(0);
        if (minus.operator() != Operator.SUBTRACT
                || subtractsPercent
                || minus.signEnd() != minus.operand().start()
                || !(sum.first() instanceof Expr.Unary percent)
                || percent.operator() != UnaryOperator.PERCENT) {
            return;
        }
        Span between = at.span(/* start= */ percent.operand().end(), /* end= */ minus.signStart());
        boolean isWrittenPercent = percent.operand() instanceof Expr.Literal literal
                && (literal.value().equals(Num.of(100)) || !(minus.operand() instanceof Expr.Literal));
        if (between.text().equals("%") && !isWrittenPercent) {
            at.warn(
                    between,
                    () -> Failure.syntax(Message.of("warning.percent-as-remainder"))
                            .fixedBy(between.replacedBy(" mod ")));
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
