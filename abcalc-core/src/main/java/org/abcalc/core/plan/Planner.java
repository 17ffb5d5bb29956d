package org.abcalc.core.plan;

import java.util.List;
import java.util.Objects;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.node.Combination;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.Index;
import org.abcalc.core.run.node.Metered;
import org.abcalc.core.run.node.Previous;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;

/** Turns the bound tree of one function, or of a text's top level, into a closure tree. */
final class Planner {
    private static final int NODES_PER_CHECKPOINT = 4096;

    /** A branch of more steps than this is charged only when it is taken. */
    private static final int CHEAP_BRANCH = 24;

    final Linker linker;
    final Source source;
    final StatementPlanner statements = new StatementPlanner(this);
    final VariablePlanner variables = new VariablePlanner(this);

    /** The cost of running, once, what was planned since the last loop, lambda or costly branch began. */
    int steps;

    private int planned;

    Planner(Linker linker, Source source) {
        this.linker = linker;
        this.source = source;
    }

    Node operand(Bound bound) {
        return plan(bound, Flow.OPERAND);
    }

    List<Node> operands(List<Bound> bounds) {
        List<Node> nodes = Chunks.withRoomFor(bounds.size());
        for (Bound bound : bounds) {
            nodes.add(operand(bound));
        }
        return Chunks.frozen(nodes);
    }

    Node plan(Bound bound, Flow flow) {
        if (++planned % NODES_PER_CHECKPOINT == 0) {
            linker.compilation.checkpoint();
        }

        Trace.Probe probe = linker.trace == null ? null : linker.trace.probe(source, bound.syntax());
        steps += probe == null ? 1 : 2;
        Node node = expression(bound, flow);
        return probe == null ? node : new Trace.Watched(node, probe);
    }

    private Node expression(Bound bound, Flow flow) {
        if (bound instanceof Bound.Constant constant) {
            return new Constant(Sizes.settle(constant.value()));
        } else if (bound instanceof Bound.VariableName
                || bound instanceof Bound.LocalName
                || bound instanceof Bound.Refused) {
            return variables.read(bound);
        } else if (bound instanceof Bound.Group group) {
            return plan(group.inner(), flow);
        } else if (bound instanceof Bound.Chain chain) {
            return OperatorPlanner.chain(chain, this);
        } else if (bound instanceof Bound.Logic logic) {
            return OperatorPlanner.logic(logic, this);
        } else if (bound instanceof Bound.FirstPresent chain) {
            return OperatorPlanner.firstPresent(chain, this);
        } else if (bound instanceof Bound.Unary unary) {
            return OperatorPlanner.unary(unary, this);
        } else if (bound instanceof Bound.PackCall call) {
            return CallPlanner.packCall(call, this);
        } else if (bound instanceof Bound.FnCall call) {
            return CallPlanner.fnCall(call, this);
        } else if (bound instanceof Bound.UnknownCall call) {
            throw Objects.requireNonNull(call.refusal()).get();
        } else if (bound instanceof Bound.Assign assignment) {
            return variables.assignment(assignment);
        } else if (bound instanceof Bound.Previous) {
            return new Previous();
        }
        return collection(bound, flow);
    }

    private Node collection(Bound bound, Flow flow) {
        if (bound instanceof Bound.Index index) {
            return index(index);
        } else if (bound instanceof Bound.Slice slice) {
            return slice(slice);
        } else if (bound instanceof Bound.ListOf list) {
            return gathering(list, list.items(), new Combination.ListOf());
        } else if (bound instanceof Bound.RecordOf record) {
            return gathering(
                    record,
                    record.values(),
                    new Combination.RecordOf(record.syntax().names()));
        } else if (bound instanceof Bound.Ampersands chain) {
            return gathering(chain, chain.operands(), new Combination.Ampersands());
        }
        return statements.statement(bound, flow);
    }

    private Node index(Bound.Index index) {
        Node target = operand(index.target());
        boolean isOptional = index.syntax().isOptional();
        boolean fromEnd = index.syntax().key().fromEnd();
        Node key = isOptional && index.key() instanceof Bound.Constant name
                ? new Constant(Text.of(name.value()))
                : operand(index.key());
        Span place = place(index.key());
        if (key instanceof Constant constant && constant.value() instanceof Text name && !fromEnd) {
            steps += Field.STEPS;
            return folded(
                    new Field(target, new Text(HostMaps.asKey(name.asString())), isOptional, null, place),
                    List.of(target));
        }
        return folded(new Index(target, key, fromEnd, place), List.of(target, key));
    }

    private Node slice(Bound.Slice slice) {
        Expr.Position from = slice.syntax().from();
        Expr.Position to = slice.syntax().to();
        return gathering(
                slice,
                slice.parts(),
                new Combination.Slice(from == null ? null : from.fromEnd(), to == null ? null : to.fromEnd()));
    }

    private Node gathering(Bound whole, List<Bound> parts, Combination combination) {
        List<Node> nodes = operands(parts);
        return folded(new Gathering(nodes, combination, place(whole)), nodes);
    }

    Span place(Bound bound) {
        return source.span(bound.syntax());
    }

    /** Folds a pure node if all its operands are constants. */
    Node folded(Node node, List<Node> operands) {
        for (int i = 0; i < operands.size(); i++) {
            if (!(operands.get(i) instanceof Constant)) {
                return node;
            }
        }
        return linker.folder.fold(node);
    }

    /** Plans what may not run, so that a costly one is charged only if it does. */
    Node optional(Bound bound, Flow flow) {
        int before = steps;
        int mark = variables.mark();
        Node node = plan(bound, flow);
        variables.forgetSince(mark);
        return steps - before <= CHEAP_BRANCH ? node : metered(node, before);
    }

    /** Makes a node pay for the steps that were planned since {@code before}, each time that it runs. */
    Node metered(Node node, int before) {
        int cost = steps - before;
        steps = before + 1;
        return node instanceof Constant ? node : new Metered(node, cost);
    }
}
