package org.abcalc.core.plan;

import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.node.Affix;
import org.abcalc.core.run.node.Chain;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.FirstPresent;
import org.abcalc.core.run.node.Link;
import org.abcalc.core.run.node.ShortCircuit;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;

/** Plans operators. Of a chain that begins with constants, that beginning is folded. */
final class OperatorPlanner {
    private OperatorPlanner() {}

    static Node chain(Bound.Chain chain, Planner planner) {
        Node first = planner.operand(chain.operands().get(0));
        List<Link> links = Chunks.withRoomFor(chain.links().size());
        for (int i = 0; i < chain.links().size(); i++) {
            Span sign = sign(chain.syntax(), i, planner);
            Node right = planner.operand(chain.operands().get(i + 1));
            Link link = link(chain.links().get(i), right, sign);
            if (links.isEmpty() && first instanceof Constant && right instanceof Constant) {
                first = planner.linker.folder.fold(new Chain(first, List.of(link)));
            } else {
                links.add(link);
            }
        }
        return links.isEmpty() ? first : new Chain(first, Chunks.frozen(links));
    }

    static Link link(Bound.Link link, Node right, Span sign) {
        if (link.countsLeft() || link.countsRight()) {
            return new Link.Counting(link.operator(), right, link.countsLeft(), link.countsRight(), sign);
        }
        return link.comparedTruth() == null
                ? plain(link.operator(), right, sign)
                : new Link.ComparingTest(link.operator(), link.comparedTruth(), sign);
    }

    private static Link plain(Operator operator, Node right, Span sign) {
        boolean searches = operator == Operator.IN || operator == Operator.NOT_IN;
        return new Link.Plain(operator, right, searches || !onlyReads(right), sign);
    }

    /** Tells whether a node needs no memory of its own, as it only reads a constant, a name or a field of one. */
    static boolean onlyReads(Node node) {
        return node instanceof Constant
                || node instanceof Slot
                || node instanceof Fetch
                || (node instanceof Field field && onlyReads(field.target()));
    }

    static Node logic(Bound.Logic logic, Planner planner) {
        Node first = planner.operand(logic.operands().get(0));
        List<ShortCircuit.Operand> others = Chunks.withRoomFor(logic.operands().size() - 1);
        for (int i = 1; i < logic.operands().size(); i++) {
            Span sign = sign(logic.syntax(), i - 1, planner);
            ShortCircuit.Operand right =
                    new ShortCircuit.Operand(planner.optional(logic.operands().get(i), Flow.OPERAND), sign);
            if (others.isEmpty() && first instanceof Constant && right.node() instanceof Constant) {
                first = planner.linker.folder.fold(new ShortCircuit(logic.operator(), first, List.of(right)));
            } else {
                others.add(right);
            }
        }
        return others.isEmpty() ? first : new ShortCircuit(logic.operator(), first, Chunks.frozen(others));
    }

    static Node firstPresent(Bound.FirstPresent chain, Planner planner) {
        List<Node> operands = Chunks.withRoomFor(chain.operands().size());
        operands.add(planner.operand(chain.operands().get(0)));
        for (int i = 1; i < chain.operands().size(); i++) {
            planner.steps++;
            operands.add(planner.optional(chain.operands().get(i), Flow.OPERAND));
        }
        return planner.folded(new FirstPresent(Chunks.frozen(operands)), operands);
    }

    static Node unary(Bound.Unary unary, Planner planner) {
        Node operand = planner.operand(unary.operand());
        Span place = planner.place(unary);
        Node node = unary.countsTest()
                ? new Chain(
                        new Constant(Num.of(-1)),
                        List.of(new Link.Counting(Operator.MULTIPLY, operand, false, true, place)))
                : new Affix(unary.syntax().operator(), unary.syntax().degree(), operand, place);
        return planner.folded(node, List.of(operand));
    }

    /** Counts the sign at an index of a chain, and returns its place. */
    private static Span sign(Expr.Chain chain, int index, Planner planner) {
        planner.steps++;
        Expr.Link link = chain.links().get(index);
        return planner.source.span(link.signStart(), link.signEnd());
    }
}
