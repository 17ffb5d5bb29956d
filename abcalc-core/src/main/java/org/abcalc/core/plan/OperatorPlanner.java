package org.abcalc.core.plan;

import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.run.CollectionNodes;
import org.abcalc.core.run.ConditionNodes;
import org.abcalc.core.run.Constant;
import org.abcalc.core.run.ControlNodes;
import org.abcalc.core.run.FieldPath;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Operation;
import org.abcalc.core.run.OperatorNodes;
import org.abcalc.core.run.Sequence;
import org.abcalc.core.run.VariableNodes;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Plans operators, and chooses the node that has the fast form of each. */
final class OperatorPlanner {
    /** So many operators in a row become nested nodes, where the tree is still shallow. More become a sequence. */
    private static final int NESTED_LINKS = 4;

    private static final int SHALLOW = 32;

    /** Searching so many short strings needs no charge of its own. */
    private static final int FEW_TEXTS = 8;

    private OperatorPlanner() {}

    static Node chain(Expr.Chain chain, Planner planner) {
        if (chain.isAllAmpersands()) {
            return planner.gathering(chain, chain.operands(), new CollectionNodes.Ampersands());
        }
        List<Expr.Link> links = chain.links();
        boolean nests = links.size() == 1 || (links.size() <= NESTED_LINKS && planner.level < SHALLOW);
        int levels = nests ? links.size() - 1 : 0;
        planner.level += levels;
        Node left = planner.operand(chain.first());
        List<Node> sequence = nests ? List.of() : new Chunks<>(2 * NESTED_LINKS);
        boolean leftIsTest = planner.isTest(chain.first());
        boolean hasWords = isWords(chain.first(), planner);
        for (Expr.Link link : links) {
            planner.linker.count(Planner.BYTES_PER_NODE);
            hasWords = hasWords || isWords(link.operand(), planner);
            Operator operator = hasWords && link.operator() == Operator.ADD ? Operator.JOIN : link.operator();
            Node right = operator.isLazy()
                    ? planner.optional(link.operand(), Flow.OPERAND)
                    : planner.operand(link.operand());
            Span sign = planner.source.span(link.signStart(), link.signEnd());
            boolean rightIsTest = planner.isTest(link.operand());
            Node node = leftIsTest || rightIsTest
                    ? withTest(left, leftIsTest, right, rightIsTest, link, sign, planner)
                    : binary(operator, left, right, sign, planner);
            leftIsTest = false;
            left = left instanceof Constant && right instanceof Constant ? planner.linker.folder.fold(node) : node;
            planner.steps++;
            if (!nests && !(left instanceof Constant)) {
                sequence.add(left);
                left = Sequence.CARRIED;
            }
        }
        planner.level -= levels;
        return sequence.isEmpty() ? left : Sequence.of(sequence);
    }

    /** Tells whether an operand is written-out text that {@code numbersFromText} cannot have been meant for. */
    private static boolean isWords(Expr operand, Planner planner) {
        Environment environment = planner.linker.environment;
        return environment.settings().numbersFromText()
                && Expr.ungrouped(operand) instanceof Expr.Literal literal
                && Kinds.isText(literal.value())
                && NumericText.isWords(literal.value().asString(), environment.notation());
    }

    private static Node withTest(
            Node left,
            boolean leftIsTest,
            Node right,
            boolean rightIsTest,
            Expr.Link link,
            Span sign,
            Planner planner) {
        Operation operation = new Operation(link.operator(), true, sign);
        if (link.operator().countsTests()) {
            return new OperatorNodes.Counting(left, leftIsTest, right, rightIsTest, operation);
        }
        Boolean compared = leftIsTest ? link.comparedTruth() : null;
        return compared == null
                ? binary(link.operator(), left, right, sign, planner)
                : new ConditionNodes.CompareTest(left, compared, operation);
    }

    static Node unary(Expr.Unary unary, Node operand, Planner planner) {
        Span place = planner.source.span(unary);
        return unary.operator() == UnaryOperator.NEGATE && planner.isTest(unary.operand())
                ? new OperatorNodes.Counting(
                        Constant.of(Num.of(-1)), false, operand, true, new Operation(Operator.MULTIPLY, false, place))
                : new OperatorNodes.Affix(unary.operator(), unary.degree(), operand, place);
    }

    static Node binary(Operator operator, Node left, Node right, Span place, Planner planner) {
        Operation operation = new Operation(operator, !onlyReads(right), place);
        if (operator == Operator.ADD || operator == Operator.SUBTRACT || operator == Operator.MULTIPLY) {
            OperatorNodes.Affix percent = asPercent(right, place);
            if (percent != null) {
                return new OperatorNodes.WithPercent(left, percent.operand(), percent, operation);
            }
        }
        return switch (operator) {
            case ADD -> new OperatorNodes.Add(left, right, operation);
            case SUBTRACT -> new OperatorNodes.Subtract(left, right, operation);
            case MULTIPLY -> product(left, right, operation);
            case DIVIDE -> new OperatorNodes.Divide(left, right, operation, null);
            case QUOTIENT, REMAINDER -> new OperatorNodes.DivideWhole(left, right, operation);
            case EQUAL, NOT_EQUAL -> equality(left, right, operation, planner);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> ConditionNodes.Compare.of(left, right, operation);
            case COALESCE -> new ControlNodes.FirstPresent(left, right);
            case IN, NOT_IN -> membership(left, right, operation);
            case AND, OR -> new ConditionNodes.ShortCircuit(left, right, operator == Operator.OR, operation);
            default -> new OperatorNodes.General(left, right, operation);
        };
    }

    private static Node product(Node left, Node right, Operation operation) {
        if (left instanceof OperatorNodes.Divide division && division.factor() == null) {
            OperatorNodes.Factor factor = OperatorNodes.Factor.of(right, operation);
            if (factor != null) {
                return new OperatorNodes.Divide(division.left(), division.right(), division.operation(), factor);
            }
        }
        return new OperatorNodes.Multiply(left, right, operation);
    }

    /** Returns the operand as a percent sign after an amount, if it is one or was folded from one. */
    private static OperatorNodes.@Nullable Affix asPercent(Node operand, Span place) {
        if (operand instanceof Constant constant
                && constant.value() instanceof Percent percent
                && percent.amount() instanceof SmallDecimal amount
                && percent.isExact()) {
            return new OperatorNodes.Affix(UnaryOperator.PERCENT, 0, Constant.of(amount), place);
        }
        return operand instanceof OperatorNodes.Affix unary && unary.operator() == UnaryOperator.PERCENT ? unary : null;
    }

    private static Node equality(Node left, Node right, Operation operation, Planner planner) {
        Value constant = right instanceof Constant known ? known.value() : null;
        if (constant instanceof Null && !planner.linker.environment.settings().nullsAsBlanks()) {
            return new ConditionNodes.CompareNull(left, operation.operator() == Operator.EQUAL);
        }
        ConditionNodes.Texts texts = constant instanceof Text ? texts(List.of(constant)) : null;
        return constant == null || texts == null
                ? ConditionNodes.Compare.of(left, right, operation)
                : new ConditionNodes.AmongTexts(
                        left, texts, constant, operation.operator() == Operator.EQUAL, operation);
    }

    private static Node membership(Node left, Node right, Operation operation) {
        ListValue list =
                right instanceof Constant constant && constant.value() instanceof ListValue items ? items : null;
        ConditionNodes.Texts texts = list == null || list.size() > FEW_TEXTS ? null : texts(list.asList());
        return list == null || texts == null
                ? new OperatorNodes.General(left, right, operation)
                : new ConditionNodes.AmongTexts(left, texts, list, operation.operator() == Operator.IN, operation);
    }

    /** Returns the strings of the values, if they are all short strings. */
    private static ConditionNodes.@Nullable Texts texts(List<Value> values) {
        ConditionNodes.Texts texts = null;
        for (int i = values.size() - 1; i >= 0; i--) {
            if (!(values.get(i) instanceof Text text && text.isShort())) {
                return null;
            }
            texts = new ConditionNodes.Texts(HostMaps.asKey(text.asString()), texts);
        }
        return texts;
    }

    private static boolean onlyReads(Node node) {
        return node instanceof Constant
                || VariableNodes.readsName(node)
                || (node instanceof FieldPath path && onlyReads(path.operand()));
    }
}
