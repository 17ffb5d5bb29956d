package org.abcalc.core.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Operator;

/** Turns the syntax tree of one function, or of a text's top level, into a closure tree. */
final class Planner {
    /** Up to so many operators in a row become nested nodes, where the tree is still shallow; more become a loop. */
    private static final int NESTED_LINKS = 4;

    private static final int SHALLOW = 32;
    static final int BYTES_PER_NODE = 96;
    private static final int BYTES_PER_LITERAL = 56;
    private static final int CHECKPOINT_MASK = 4095;

    /** A branch of more steps than this is charged only when it is taken. */
    private static final int CHEAP_BRANCH = 24;

    final Linker linker;
    final Source source;
    final Scope scope;
    private final StatementPlanner statements = new StatementPlanner(this);

    /** The cost of running, once, what was planned since the last loop, lambda or costly branch began. */
    int steps;

    /** The levels of nodes above the one being planned, and the most that there were. */
    int level;

    int height;
    /** How many branches, loops, lambdas and lazy arguments are around what is being planned. */
    int conditional;

    /** Whether a {@code return} has been planned, so that what follows may not run. */
    boolean hasReturn;

    private int repeated;
    private int planned;

    Planner(Linker linker, Source source, Scope scope) {
        this.linker = linker;
        this.source = source;
        this.scope = scope;
    }

    void function(UserFunction function) {
        List<Declaration.Formal> parameters = function.declaration.parameters();
        Node[] defaults = new Node[parameters.size()];
        for (int i = 0; i < defaults.length; i++) {
            scope.reserve();
        }
        for (int i = 0; i < defaults.length; i++) {
            Expr fallback = parameters.get(i).fallback();
            defaults[i] = fallback == null ? Constant.NULL : routine(fallback);
            scope.declare(parameters.get(i).name(), i);
        }
        function.body = routine(function.declaration.body());
        function.defaults = defaults;
        function.frameSize = scope.size();
        function.steps = steps + 2;
        function.height = height + 2;
    }

    /** Plans the body of a function, a lambda or a text: what {@code return} leaves. */
    Node routine(Expr body) {
        return statements.routine(body);
    }

    Node operand(Expr expr) {
        return plan(expr, Flow.OPERAND);
    }

    Node plan(Expr expr, Flow flow) {
        if ((++planned & CHECKPOINT_MASK) == 0) {
            linker.reading.checkpoint();
        }
        linker.count(expr instanceof Expr.Literal ? BYTES_PER_LITERAL : BYTES_PER_NODE);
        Trace.Probe probe = linker.trace == null ? null : linker.trace.probe(source, expr);
        int levels = probe == null ? 1 : 2;
        steps += levels;
        level += levels;
        height = Math.max(height, level);
        Node node = dispatch(expr, flow);
        level -= levels;
        return probe == null ? node : new TracedNode(node, probe);
    }

    private Node dispatch(Expr expr, Flow flow) {
        if (expr instanceof Expr.Name name) {
            return name(name);
        }
        if (expr instanceof Expr.Literal literal) {
            return new Constant(literal.value());
        }
        if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        }
        if (expr instanceof Expr.Group group) {
            return plan(group.inner(), flow);
        }
        if (expr instanceof Expr.Block block) {
            return statements.block(block, flow);
        }
        if (expr instanceof Expr.Invoke call) {
            return new CallPlanner(this).call(call);
        }
        if (expr instanceof Expr.Unary unary) {
            Node operand = operand(unary.operand());
            return folded(
                    new OperatorNodes.Unary(unary.operator(), unary.degree(), operand, source.span(unary)), operand);
        }
        if (expr instanceof Expr.Assign assignment) {
            return assignment(assignment);
        }
        if (expr instanceof Expr.RelativeDate date) {
            return new Constant(date.value());
        }
        if (expr instanceof Expr.Previous) {
            return linker.isLibrary ? Constant.NULL : new VariableNodes.Previous();
        }
        return collection(expr, flow);
    }

    private Node collection(Expr expr, Flow flow) {
        Span place = source.span(expr);
        if (expr instanceof Expr.Index index) {
            Node target = operand(index.target());
            Expr key = index.key().value();
            Node position = operand(key);
            return folded(
                    new CollectionNodes.Index(target, position, index.key().fromEnd(), source.span(key)),
                    target,
                    position);
        }
        if (expr instanceof Expr.ListOf list) {
            Node[] items = operands(list.items());
            return folded(new CollectionNodes.ListOf(items, place), items);
        }
        if (expr instanceof Expr.RecordOf record) {
            Node[] values = operands(record.values());
            return folded(new CollectionNodes.RecordOf(record.names(), values, place), values);
        }
        return expr instanceof Expr.Slice slice ? slice(slice) : statements.statement(expr, flow);
    }

    private Node slice(Expr.Slice slice) {
        Expr.Position from = slice.from();
        Expr.Position to = slice.to();
        List<Expr> parts = new ArrayList<>(List.of(slice.target()));
        if (from != null) {
            parts.add(from.value());
        }
        if (to != null) {
            parts.add(to.value());
        }
        Node[] nodes = operands(parts);
        Boolean fromEnd = from == null ? null : from.fromEnd();
        Boolean toEnd = to == null ? null : to.fromEnd();
        return folded(new CollectionNodes.Slice(nodes, fromEnd, toEnd, source.span(slice)), nodes);
    }

    Node[] operands(List<Expr> exprs) {
        Node[] nodes = new Node[exprs.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = operand(exprs.get(i));
        }
        return nodes;
    }

    /** Folds a pure node if all its operands are constants. */
    Node folded(Node node, Node... operands) {
        for (Node operand : operands) {
            if (!(operand instanceof Constant)) {
                return node;
            }
        }
        return linker.folder.fold(node);
    }

    /** Plans what may not run, so that a costly one is charged only if it does. */
    Node optional(Expr expr, Flow flow) {
        int before = steps;
        conditional++;
        Node node = plan(expr, flow);
        conditional--;
        if (steps - before <= CHEAP_BRANCH) {
            return node;
        }
        return metered(node, before);
    }

    /** Notes that what is planned from now may run any number of times, or with -1 that this has ended. */
    void anyNumberOfTimes(int change) {
        conditional += change;
        repeated += change;
    }

    /** Makes a node pay for the steps that were planned since {@code before}, each time that it runs. */
    Node metered(Node node, int before) {
        int cost = steps - before;
        steps = before + 1;
        return node instanceof Constant ? node : new ControlNodes.Metered(node, cost);
    }

    private Node chain(Expr.Chain chain) {
        List<Expr.Link> links = chain.links();
        boolean nests = links.size() == 1 || (links.size() <= NESTED_LINKS && level < SHALLOW);
        int levels = nests ? links.size() - 1 : 0;
        level += levels;
        Node left = operand(chain.first());
        Chunks<BinaryNode> looped = nests ? null : new Chunks<>(2 * NESTED_LINKS);
        for (Expr.Link link : links) {
            linker.count(BYTES_PER_NODE);
            Operator operator = link.operator();
            boolean mayBeSkipped = operator == Operator.AND || operator == Operator.OR;
            Node right = mayBeSkipped ? optional(link.operand(), Flow.OPERAND) : operand(link.operand());
            BinaryNode node = BinaryNode.of(operator, left, right, source.span(link.signStart(), link.signEnd()));
            Node next = looped == null || looped.isEmpty() ? folded(node, left, right) : node;
            steps++;
            if (looped == null || next instanceof Constant) {
                left = specialised(next);
            } else {
                looped.add(node);
            }
        }
        level -= levels;
        return looped == null || looped.isEmpty() ? left : new OperatorNodes.Chain(left, looped);
    }

    /** A second node pays only where it may run often. */
    private Node specialised(Node node) {
        return node instanceof BinaryNode binary && (repeated > 0 || !scope.isTopLevel())
                ? SlotNodes.specialised(binary)
                : node;
    }

    private Node name(Expr.Name name) {
        Value constant = scope.find(name.key()) == null ? linker.constant(source, name) : null;
        return constant == null ? cell(name, false) : new Constant(constant);
    }

    private VariableNodes.Cell cell(Expr.Name name, boolean assigns) {
        Scope.Local local = scope.find(name.key());
        if (local != null) {
            return new VariableNodes.Local(source.span(name), local.slot());
        }
        if (assigns && linker.constant(source, name) != null) {
            throw Misuse.constantAssigned(name.spelling()).at(source.span(name));
        }
        Variable variable = linker.memory.variable(source, name);
        if (assigns) {
            variable.markAssigned();
        }
        variable.markRead(scope.isTopLevel() && conditional == 0 && !hasReturn, !scope.isTopLevel() || repeated > 0);
        return new VariableNodes.Shared(source.span(name), variable, linker.host, scope.isTopLevel());
    }

    private Node assignment(Expr.Assign assignment) {
        if (!(assignment.target() instanceof Expr.Name name)) {
            return partAssignment(assignment);
        }
        VariableNodes.Cell cell = cell(name, true);
        Operator operator = assignment.operator();
        level++;
        Node value = operand(assignment.value());
        level--;
        if (operator != null) {
            value = specialised(
                    BinaryNode.of(operator, cell, value, source.span(assignment.signStart(), assignment.signEnd())));
        }
        if (cell.frameSlot() < 0) {
            return new VariableNodes.AssignShared(cell, value);
        }
        Node general = value instanceof SlotNodes.Pair pair ? pair.general : value;
        return general instanceof OperatorNodes.Add sum && sum.left.frameSlot() == cell.frameSlot()
                ? new VariableNodes.AddToSlot(cell.frameSlot(), sum)
                : new VariableNodes.AssignSlot(cell.frameSlot(), value);
    }

    private Node partAssignment(Expr.Assign assignment) {
        List<Expr.Position> path = new ArrayList<>();
        Expr root = assignment.target();
        while (root instanceof Expr.Index index) {
            path.add(index.key());
            root = index.target();
        }
        Collections.reverse(path);
        VariableNodes.Cell cell = cell((Expr.Name) root, true);
        Node[] parts = new Node[path.size() + 1];
        boolean[] fromEnd = new boolean[path.size()];
        for (int i = 0; i < fromEnd.length; i++) {
            parts[i] = operand(path.get(i).value());
            fromEnd[i] = path.get(i).fromEnd();
        }
        parts[path.size()] = operand(assignment.value());
        return new CollectionNodes.AssignPart(cell, parts, fromEnd, assignment.operator(), source.span(assignment));
    }
}
