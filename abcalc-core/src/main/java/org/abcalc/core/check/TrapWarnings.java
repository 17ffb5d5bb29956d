package org.abcalc.core.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Warns of what is valid, but seldom means what its author thinks. */
final class TrapWarnings {
    private final KindWalker at;
    private final KindAnalysis analysis;

    /** The latest product in which a percent was multiplied by a number, and the index of that link. */
    private Expr.@Nullable Chain scaledPercent;

    private int scalingLink;

    TrapWarnings(KindWalker at, KindAnalysis analysis) {
        this.at = at;
        this.analysis = analysis;
    }

    /** Takes note of a link of a chain, whose operands have these kinds. */
    void product(Expr.Chain chain, int link, int left, int right) {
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

    /** Looks at a scaled percent that is added or subtracted, which each rule for products can get wrong. */
    void sum(Operator operator, int left, Expr operand, int right) {
        if (operator.level() != Operator.ADD.level()
                || !KindSet.has(left, KindSet.NUMBER)
                || !(Expr.ungrouped(operand) instanceof Expr.Chain product)
                || !isScaledPercent(product)) {
            return;
        }
        if (analysis.environment.settings().productsStayPercents()) {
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
            return chain.operands().stream().allMatch(TrapWarnings::isWrittenNumber);
        }
        return inner instanceof Expr.Unary unary
                ? unary.operator() == UnaryOperator.NEGATE && isWrittenNumber(unary.operand())
                : inner instanceof Expr.Literal literal && literal.value() instanceof Num;
    }

    /** {@code x + 5% * 2} adds 0.1, where its writer may have meant 10%. */
    private void percentTakenAsAmount(Expr.Chain product) {
        Span place = at.span(product);
        warn(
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
        warn(at.span(product), () -> {
            Failure warning = Failure.value(
                    operator == Operator.ADD
                            ? Message.of("warning.amount-raises")
                            : Message.of("warning.amount-lowers"));
            String swapped = operandText(link.operand()) + " * " + text(product.start(), before.end());
            return warning.fixedBy(span(product.start(), link.operand().end()).replacedBy(swapped));
        });
    }

    void chain(Expr.Chain chain) {
        Operator operator = chain.links().get(0).operator();
        if (operator.compares() && chain.first() instanceof Expr.Unary not && not.operator() == UnaryOperator.NOT) {
            warn(span(not.start(), not.operand().start()), () -> {
                Span comparison = span(not.operand().start(), chain.end());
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
            chain.links().forEach(link -> alternative(comparison, link.operand()));
        }
    }

    /** {@code x = 1 or 2} is always true. */
    private void alternative(Expr.Chain comparison, Expr operand) {
        if (operand instanceof Expr.Literal literal && literal.value().kind() == Value.Kind.NUMBER) {
            warn(at.span(operand), () -> {
                String subject =
                        text(comparison.start(), comparison.links().get(0).signEnd());
                return Failure.value(Message.of("warning.bare-alternative"))
                        .fixedBy(new Replacement(operand.start(), 0, subject + " "));
            });
        }
    }

    void assignment(Expr.Assign assignment) {
        if (assignment.operator() == Operator.BIT_XOR) {
            warn(span(assignment.signStart(), assignment.signEnd()), () -> {
                String power = at.span(assignment.target()).text() + " ** " + operandText(assignment.value());
                return Failure.value(Message.of("warning.caret-assignment"))
                        .fixedBy(span(assignment.signStart(), assignment.end()).replacedBy(":= " + power));
            });
        }
    }

    void relativeDate(Expr.RelativeDate date) {
        if (at.body.isCalled() || at.body.purpose() == WalkedBody.Purpose.RUN) {
            return;
        }
        Span place = at.span(date);
        at.report(place, "date", false, () -> {
            Message frozen = at.body.isLibrary()
                    ? Message.of("warning.date-in-library")
                    : Message.of("warning.date-in-function");
            Failure warning = Failure.value(frozen.with("date", Names.shorten(place.text())));
            String word = Names.key(text(date.start() + 1, date.end() - 1).strip());
            return analysis.environment.function(word) instanceof PackFunction clock
                            && clock.builtIn()
                            && clock.arity().fits(0)
                    ? warning.fixedBy(place.replacedBy(clock.name() + "()"))
                    : warning;
        });
    }

    void block(Expr.Block block) {
        List<Expr> statements = block.statements();
        for (int i = 0; i < statements.size() - 1; i++) {
            // Before a statement that could not be parsed stands its own beginning.
            if (statements.get(i + 1).start() > statements.get(i).start()) {
                unused(statements.get(i));
            }
        }
    }

    void loopBody(Expr body) {
        unused(body);
    }

    /** {@code x = 5; …} compares, and drops the result. */
    private void unused(Expr statement) {
        if (statement instanceof Expr.Block block && !block.statements().isEmpty()) {
            unused(block.statements().get(block.statements().size() - 1));
        } else if (statement instanceof Expr.Choice choice) {
            choice.branches().forEach(branch -> unused(branch.value()));
            Optional.ofNullable(choice.otherwise()).ifPresent(this::unused);
        } else if (statement instanceof Expr.Chain chain && isAssignable(chain.first())) {
            Expr.Link link = chain.links().get(0);
            Span sign = span(link.signStart(), link.signEnd());
            if (link.operator() == Operator.EQUAL && sign.text().equals("=")) {
                warn(
                        sign,
                        () -> Failure.syntax(Message.of("warning.unused-comparison"))
                                .fixedBy(sign.replacedBy(":=")));
            }
        }
    }

    private static boolean isAssignable(Expr expr) {
        return expr instanceof Expr.Index index ? isAssignable(index.target()) : expr instanceof Expr.Name;
    }

    private void warn(Span place, Supplier<Failure> warning) {
        at.warn(place, warning);
    }

    /** Returns an expression's text in a form that any operator can take. */
    private String operandText(Expr expr) {
        boolean standsAlone = expr instanceof Expr.Name
                || expr instanceof Expr.Literal
                || expr instanceof Expr.Group
                || expr instanceof Expr.Invoke
                || expr instanceof Expr.Index;
        String text = at.span(expr).text();
        return standsAlone ? text : "(" + text + ")";
    }

    private Span span(int start, int end) {
        return at.body.source().span(start, end);
    }

    private String text(int start, int end) {
        return span(start, end).text();
    }
}
