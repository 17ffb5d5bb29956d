package org.abcalc.core.check.warning;

import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.check.warning.Origin.Sort;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Percent;
import org.jspecify.annotations.Nullable;

/**
 * Warns where {@code +} or {@code -} takes a percent as a share of what is probably a rate, or takes what was a percent
 * as an amount.
 */
final class ShareWarnings {
    private final CheckedText at;
    private final Origins origins;

    ShareWarnings(CheckedText at, Origins origins) {
        this.at = at;
        this.origins = origins;
    }

    void chain(Bound.Infix infix) {
        Expr.Chain chain = infix.syntax();
        if (chain.links().get(0).operator().level() != Operator.ADD.level()) {
            return;
        }
        List<Bound> operands = infix.operands();
        Origin first = origins.of(operands.get(0));
        int percents = 0;
        while (percents + 1 < operands.size()
                && origins.of(operands.get(percents + 1)).is(Sort.PERCENT)) {
            percents++;
        }
        if (percents > 0 && isRate(first)) {
            shareOfRate(chain.first(), chain.links().get(0).operand(), null);
        } else if (percents > (first.is(Sort.FACTOR) ? 0 : 1)
                && (first.is(Sort.FACTOR) || PercentWarnings.isOne(chain.first()))) {
            sharesAfterOne(chain.links().subList(0, percents), first.is(Sort.FACTOR) ? "ToNumber" : "");
        }
        for (int i = 1; i < operands.size() && isAmount(first); i++) {
            formerPercent(operands.get(i));
        }
        OperatorWarnings.remainder(chain, origins.of(operands.get(1)).is(Sort.PERCENT), at);
    }

    void assignment(Bound.Assign assignment) {
        Expr.Assign syntax = assignment.syntax();
        if (syntax.operator() == null
                || syntax.operator().level() != Operator.ADD.level()
                || !assignment.path().isEmpty()) {
            return;
        }
        Origin old = origins.before(assignment);
        if (isRate(old) && origins.of(assignment.value()).is(Sort.PERCENT)) {
            shareOfRate(syntax.target(), syntax.value(), syntax);
        } else if (isAmount(old)) {
            formerPercent(assignment.value());
        }
    }

    private static boolean isRate(Origin origin) {
        return origin.is(Sort.RATE) || origin.isNumber(0);
    }

    /** To a rate or to 1, it is right to add a percent's fraction. */
    private static boolean isAmount(Origin origin) {
        return origin.is(Sort.UNKNOWN) || (origin.isNumber() && !origin.isNumber(0) && !origin.isNumber(1));
    }

    /** Asks the operator itself, since a setting may make a percent a mere hundredth. */
    private boolean takesShares() {
        Context context = at.environment().newContext();
        return Operator.ADD
                .apply(Num.of(0), Percent.ofAmount(Num.of(1), context.arithmetic()), context)
                .equals(Num.of(0));
    }

    private void shareOfRate(Expr rate, Expr percent, Expr.@Nullable Assign compound) {
        if (takesShares()) {
            at.warn(
                    at.span(percent),
                    () -> Failure.value(Message.of("warning.share-of-rate"))
                            .fixedBy(at.convertingLeft("ToPercent", rate, compound)));
        }
    }

    /** The fix adds the percents first, in brackets that follow the name of a function or nothing. */
    private void sharesAfterOne(List<Expr.Link> links, String function) {
        Span place = at.span(
                links.get(0).operand().start(),
                links.get(links.size() - 1).operand().end());
        if (takesShares()) {
            at.warn(place, Message.of("warning.shares-after-one"), () -> {
                StringBuilder sum =
                        new StringBuilder(at.span(links.get(0).operand()).text());
                for (Expr.Link link : links.subList(1, links.size())) {
                    sum.append(link.operator() == links.get(0).operator() ? " + " : " - ")
                            .append(at.span(link.operand()).text());
                }
                return function + "(" + sum + ")";
            });
        }
    }

    private void formerPercent(Bound operand) {
        if (origins.of(operand).is(Sort.FORMER_PERCENT) && takesShares()) {
            at.warn(
                    at.span(operand.syntax()),
                    Message.of("warning.former-percent"),
                    () -> at.wrapped("ToPercent", operand.syntax()));
        }
    }
}
