package org.abcalc.core.bind;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.ValueType;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.NumericText;
import org.jspecify.annotations.Nullable;

/** Settles how an operator takes its operands, where that depends on how they are written. */
final class OperatorBinder {
    /** The links without a test on either side, each as a list of one. All chains share them. */
    private static final Map<Operator, List<Bound.Link>> PLAIN_LINKS = new EnumMap<>(Operator.class);

    static {
        for (Operator operator : Operator.values()) {
            PLAIN_LINKS.put(operator, List.of(new Bound.Link(operator, false, false, null)));
        }
    }

    private OperatorBinder() {}

    static Bound unary(Expr.Unary unary, BodyBinder walk) {
        Bound operand = walk.bind(unary.operand());
        return new Bound.Unary(operand, unary.operator() == UnaryOperator.NEGATE && isTest(operand), unary);
    }

    static Bound chain(Expr.Chain chain, BodyBinder walk) {
        List<Bound> gathered = Chunks.withRoomFor(chain.links().size() + 1);
        gathered.add(walk.bind(chain.first()));
        for (Expr.Link link : chain.links()) {
            gathered.add(walk.bind(link.operand()));
        }
        List<Bound> operands = Chunks.frozen(gathered);
        walk.binder.treeBytes += chain.isAllAmpersands()
                ? 0
                : (long) Binder.BYTES_PER_NODE * chain.links().size();
        Operator first = chain.links().get(0).operator();
        if (first == Operator.AND || first == Operator.OR) {
            return new Bound.Logic(first, operands, chain);
        } else if (first == Operator.COALESCE) {
            return new Bound.FirstPresent(operands, chain);
        } else if (chain.isAllAmpersands()) {
            return new Bound.Ampersands(operands, chain);
        }
        return new Bound.Chain(operands, links(chain, operands, walk.binder.context), chain);
    }

    private static List<Bound.Link> links(Expr.Chain chain, List<Bound> operands, BindingContext context) {
        List<Bound.Link> links = Chunks.withRoomFor(chain.links().size());
        boolean hasWords = isWords(operands.get(0), context);
        for (Expr.Link link : chain.links()) {
            Operator operator = link.operator();
            Bound right = operands.get(links.size() + 1);
            boolean leftIsTest = links.isEmpty() && isTest(operands.get(0));
            hasWords = hasWords || isWords(right, context);
            if (operator.countsTests() && (leftIsTest || isTest(right))) {
                links.add(new Bound.Link(operator, leftIsTest, isTest(right), null));
            } else if (leftIsTest && link.comparedTruth() != null) {
                links.add(new Bound.Link(operator, false, false, link.comparedTruth()));
            } else {
                List<Bound.Link> plain = Objects.requireNonNull(
                        PLAIN_LINKS.get(hasWords && operator == Operator.ADD ? Operator.JOIN : operator));
                if (chain.links().size() == 1) {
                    return plain;
                }
                links.add(plain.get(0));
            }
        }
        return Chunks.frozen(links);
    }

    /** Returns the link of {@code x += y}, if there is an operator. It is that of {@code x + (y)}. */
    static Bound.@Nullable Link compound(@Nullable Operator operator, Bound value, BindingContext context) {
        if (operator == null) {
            return null;
        }
        boolean compares = value.syntax() instanceof Expr.Chain chain
                && chain.links().get(0).operator().compares();
        boolean joins = operator == Operator.ADD && isWords(value, context);
        return new Bound.Link(
                joins ? Operator.JOIN : operator, false, operator.countsTests() && (compares || isTest(value)), null);
    }

    /** Tells whether an operand is a comparison in brackets, or a call of a Java function that gives a boolean. */
    private static boolean isTest(Bound operand) {
        return (operand instanceof Bound.Group group && group.syntax().holdsComparison())
                || (Bound.ungrouped(operand) instanceof Bound.PackCall call
                        && call.function().resultType() == ValueType.BOOLEAN);
    }

    /** Tells whether an operand is written-out text that {@code numbersFromText} cannot have been meant for. */
    private static boolean isWords(Bound operand, BindingContext context) {
        return context.settings().numbersFromText()
                && Bound.ungrouped(operand).syntax() instanceof Expr.Literal literal
                && Kinds.isText(literal.value())
                && NumericText.isWords(
                        literal.value().asString(), context.vocabulary().notation());
    }
}
