package org.abcalc.core.check.warning;

import org.abcalc.PercentSign;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Warns of a percent that is multiplied and then added or subtracted, as in {@code x + 5% * 2}. */
final class PercentWarnings {
    private final CheckedText at;

    /** The latest product in which a percent was multiplied by a number, and the index of that link. */
    private Expr.@Nullable Chain scaledPercent;

    private int scalingLink;

    PercentWarnings(CheckedText at) {
        this.at = at;
    }

    /** Takes note of a link of a chain, whose operands have these kinds. */
    void link(Expr.Chain chain, int link, int left, int right) {
        if (link > 0 || !isOne(chain.first())) {
            sum(
                    chain.links().get(link).operator(),
                    left,
                    chain.links().get(link).operand(),
                    right);
        }
        if (chain.links().get(link).operator() == Operator.MULTIPLY
                && isPercent(left)
                && KindSet.has(right, KindSet.NUMBER)
                && !isScaledPercent(chain)) {
            scaledPercent = chain;
            scalingLink = link;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two trees would walk them.
    private boolean isScaledPercent(Expr expr) {
        return expr == scaledPercent;
    }

    private static boolean isPercent(int kinds) {
        return KindSet.has(kinds, KindSet.PERCENT) && !KindSet.has(kinds, KindSet.NUMBER);
    }

    /** Raising 1 by a percent is adding the percent's fraction, so {@code 1 + 5% * y} is no trap. */
    static boolean isOne(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value().equals(Num.of(1));
    }

    /** Looks at a sum with a scaled percent. Whether or not products stay percents, it may not be what was meant. */
    void sum(Operator operator, int left, Expr operand, int right) {
        if (operator.level() != Operator.ADD.level()
                || at.environment().settings().percentSign() == PercentSign.HUNDREDTH
                || !KindSet.has(left, KindSet.NUMBER)
                || !(Expr.ungrouped(operand) instanceof Expr.Chain product)
                || !isScaledPercent(product)) {
            return;
        }
        if (at.environment().settings().productsStayPercents()) {
            if (isPercent(right)) {
                amountTakenAsPercent(operator, product);
            }
        } else if (!KindSet.has(right, KindSet.PERCENT) && hasWrittenFactors(product)) {
            percentTakenAsAmount(product);
        }
    }

    private boolean hasWrittenFactors(Expr.Chain product) {
        return product.links().stream()
                .skip(scalingLink)
                .allMatch(link -> isWrittenNumber(link.operand())
                        && (link.operator() == Operator.MULTIPLY || link.operator() == Operator.DIVIDE));
    }

    private static boolean isWrittenNumber(Expr expr) {
        Expr inner = Expr.ungrouped(expr);
        if (inner instanceof Expr.Chain chain) {
            return chain.operands().stream().allMatch(PercentWarnings::isWrittenNumber);
        }
        return inner instanceof Expr.Unary unary
                ? unary.operator() == UnaryOperator.NEGATE && isWrittenNumber(unary.operand())
                : inner instanceof Expr.Literal literal && literal.value() instanceof Num;
    }

    /** {@code x + 5% * 2} adds 0.1, where its writer may have meant 10%. */
    private void percentTakenAsAmount(Expr.Chain product) {
        Span place = at.span(product);
        at.warn(
                place,
                () -> Failure.value(Message.of("warning.percent-as-amount"))
                        .fixedBy(place.replacedBy("ToPercent(" + place.text() + ")")));
    }

    /** Where products stay percents, {@code x + 5% * y} raises x by 5y percent. */
    private void amountTakenAsPercent(Operator operator, Expr.Chain product) {
        Expr.Link link = product.links().get(scalingLink);
        Expr before = scalingLink == 0
                ? product.first()
                : product.links().get(scalingLink - 1).operand();
        at.warn(at.span(product), () -> {
            Failure warning = Failure.value(
                    operator == Operator.ADD
                            ? Message.of("warning.amount-raises")
                            : Message.of("warning.amount-lowers"));
            String swapped = at.asOperand(link.operand()) + " * "
                    + at.span(product.start(), before.end()).text();
            return warning.fixedBy(
                    at.span(product.start(), link.operand().end()).replacedBy(swapped));
        });
    }
}
