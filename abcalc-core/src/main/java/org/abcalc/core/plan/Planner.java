package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.error.Source;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.run.CollectionNodes;
import org.abcalc.core.run.Constant;
import org.abcalc.core.run.ControlNodes;
import org.abcalc.core.run.FieldPath;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.Sequence;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.UserFunction;
import org.abcalc.core.run.VariableNodes;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Turns the syntax tree of one function, or of a text's top level, into a closure tree. */
final class Planner {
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

    /** The latest call of a function that gives a boolean. */
    Expr.@Nullable Invoke latestTest;

    private int repeated;
    private int planned;

    Planner(Linker linker, Source source, Scope scope) {
        this.linker = linker;
        this.source = source;
        this.scope = scope;
    }

    void function(UserFunction function) {
        List<Declaration.Formal> parameters = function.declaration().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            scope.reserve();
        }
        List<Node> defaults = new ArrayList<>(parameters.size());
        for (Declaration.Formal parameter : parameters) {
            Expr fallback = parameter.fallback();
            defaults.add(fallback == null ? Constant.NULL : routine(fallback));
            scope.declare(parameter.name(), defaults.size() - 1);
        }
        Node body = routine(function.declaration().body());
        int locals = scope.size() - parameters.size();
        if (locals > 0) {
            // Until they are assigned, these slots would hold what an earlier call left there.
            body = Sequence.of(List.of(new VariableNodes.Forget(Constant.NULL, parameters.size(), locals), body));
        }
        function.define(new Routine(body, scope.size(), steps, height), defaults);
    }

    /** Plans the body of a function, a lambda or a text: what {@code return} leaves. */
    Node routine(Expr body) {
        return statements.routine(body);
    }

    Node operand(Expr expr) {
        return plan(expr, Flow.OPERAND);
    }

    List<Node> operands(List<Expr> exprs) {
        List<Node> nodes = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            nodes.add(operand(expr));
        }
        return nodes;
    }

    Node plan(Expr expr, Flow flow) {
        if ((++planned & CHECKPOINT_MASK) == 0) {
            linker.compilation.checkpoint();
        }
        linker.count(expr instanceof Expr.Literal ? BYTES_PER_LITERAL : BYTES_PER_NODE);
        Trace.Probe probe = linker.trace == null ? null : linker.trace.probe(source, expr);
        int levels = probe == null ? 1 : 2;
        steps += levels;
        level += levels;
        height = Math.max(height, level);
        Node node = dispatch(expr, flow);
        level -= levels;
        return probe == null ? node : new Trace.Watched(node, probe);
    }

    private Node dispatch(Expr expr, Flow flow) {
        if (expr instanceof Expr.Name name) {
            return VariablePlanner.name(name, this);
        }
        if (expr instanceof Expr.Literal literal) {
            return Constant.of(literal.value());
        }
        if (expr instanceof Expr.Chain chain) {
            return OperatorPlanner.chain(chain, this);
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
            return folded(OperatorPlanner.unary(unary, operand, this), List.of(operand));
        }
        if (expr instanceof Expr.Assign assignment) {
            return VariablePlanner.assignment(assignment, this);
        }
        if (expr instanceof Expr.RelativeDate date) {
            return Constant.of(date.value());
        }
        if (expr instanceof Expr.Previous) {
            return linker.isLibrary ? Constant.NULL : new VariableNodes.Previous();
        }
        return collection(expr, flow);
    }

    private Node collection(Expr expr, Flow flow) {
        if (expr instanceof Expr.Index index) {
            return index(index);
        }
        if (expr instanceof Expr.ListOf list) {
            return gathering(list, list.items(), new CollectionNodes.ListOf());
        }
        if (expr instanceof Expr.RecordOf record) {
            return gathering(record, record.values(), new CollectionNodes.RecordOf(record.names()));
        }
        return expr instanceof Expr.Slice slice ? slice(slice) : statements.statement(expr, flow);
    }

    private Node index(Expr.Index index) {
        Node target = operand(index.target());
        if (index.isOptional() && index.key().value() instanceof Expr.Literal field) {
            return folded(field(index, target, Text.of(field.value())), List.of(target));
        }
        Node key = operand(index.key().value());
        boolean fromEnd = index.key().fromEnd();
        Node node = key instanceof Constant constant && constant.value() instanceof Text name && !fromEnd
                ? field(index, target, name)
                : new CollectionNodes.Index(
                        target, key, fromEnd, source.span(index.key().value()));
        return folded(node, List.of(target, key));
    }

    private Node field(Expr.Index index, Node target, Text name) {
        steps += FieldPath.STEPS;
        VariablePlanner.noteHolder(index.target(), target, this);
        return FieldPath.of(
                target, name, index.isOptional(), source.span(index.key().value()), linker.environment.run.types());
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
        return gathering(
                slice,
                parts,
                new CollectionNodes.Slice(from == null ? null : from.fromEnd(), to == null ? null : to.fromEnd()));
    }

    Node gathering(Expr whole, List<Expr> parts, CollectionNodes.Combination combination) {
        List<Node> nodes = operands(parts);
        return folded(new CollectionNodes.Gathering(nodes, combination, source.span(whole)), nodes);
    }

    /** Tells whether the operand that was just planned is a comparison in brackets, or a call that gives a boolean. */
    @SuppressWarnings("ReferenceEquality") // Comparing two trees would walk them.
    boolean isTest(Expr operand) {
        return operand instanceof Expr.Group group
                ? group.holdsComparison() || Expr.ungrouped(group) == latestTest
                : operand == latestTest;
    }

    /** Folds a pure node if all its operands are constants. */
    private Node folded(Node node, List<Node> operands) {
        for (int i = 0; i < operands.size(); i++) {
            if (!(operands.get(i) instanceof Constant)) {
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
        return steps - before <= CHEAP_BRANCH ? node : metered(node, before);
    }

    /** Notes that what is planned from now may run any number of times, or with -1 that this has ended. */
    void anyNumberOfTimes(int change) {
        conditional += change;
        repeated += change;
    }

    /** Tells whether one evaluation may get to what is being planned more than once. */
    boolean mayRepeat() {
        return repeated > 0 || !scope.isTopLevel();
    }

    /** Tells whether what is being planned has run whenever something that is planned later runs. */
    boolean alwaysRuns() {
        return conditional == 0 && scope.isTopLevel();
    }

    /** Makes a node pay for the steps that were planned since {@code before}, each time that it runs. */
    Node metered(Node node, int before) {
        int cost = steps - before;
        steps = before + 1;
        return node instanceof Constant ? node : new ControlNodes.Metered(node, cost);
    }
}
