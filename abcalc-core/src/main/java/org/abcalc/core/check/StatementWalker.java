package org.abcalc.core.check;

import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;

/** Walks blocks, choices, loops, jumps and assignments, and keeps track of what is sure to have run. */
final class StatementWalker {
    private final KindWalker walker;
    private final WalkedBody at;
    private final KindAnalysis analysis;
    private final Reachability flow;

    StatementWalker(KindWalker walker) {
        this.walker = walker;
        this.at = walker.body;
        this.analysis = at.analysis();
        this.flow = analysis.flow;
    }

    int statement(Bound node) {
        if (node instanceof Bound.Assign assignment) {
            return assignment.path().isEmpty() ? assignWhole(assignment) : assignPart(assignment);
        } else if (node instanceof Bound.Block block) {
            int kinds = KindSet.NULL;
            for (Bound statement : block.statements()) {
                kinds = walker.walk(statement);
            }
            return kinds;
        } else if (node instanceof Bound.Choice choice) {
            return choice(choice);
        } else if (node instanceof Bound.While loop) {
            flow.loops++;
            walker.condition(loop.condition());
            flow.loops--;
            return loopBody(loop.body());
        } else if (node instanceof Bound.For loop) {
            Expr items = loop.syntax().items();
            int itemKinds = at.checked(analysis.rules.items(walker.walk(loop.items())), items);
            analysis.variables.declare(loop.variable(), itemKinds, analysis.shapes.items(items, at), at);
            return loopBody(loop.body());
        } else if (node instanceof Bound.Return exit) {
            flow.returns(exit.value() == null ? KindSet.NULL : walker.walk(exit.value()));
            return KindSet.NONE;
        } else if (node instanceof Bound.LoopJump) {
            flow.isReachable = false;
            return KindSet.NONE;
        } else if (node instanceof Bound.Invalid invalid) {
            unparsed(invalid);
        }
        return KindSet.ANY;
    }

    private int loopBody(Bound body) {
        Reachability.Fork fork = flow.fork();
        flow.loops++;
        int kinds = walker.walk(body);
        flow.loops--;
        flow.rejoin(fork);
        return kinds | KindSet.NULL;
    }

    private int choice(Bound.Choice choice) {
        List<Bound.Branch> branches = choice.branches();
        walker.condition(branches.get(0).condition());
        Reachability.Fork whole = flow.fork();
        int kinds = KindSet.NONE;
        List<VariableFacts> setByAll = null;
        for (int i = 0; i <= branches.size(); i++) {
            if (i > 0 && i < branches.size()) {
                walker.condition(branches.get(i).condition());
            }
            Bound value = i < branches.size() ? branches.get(i).value() : choice.otherwise();
            Reachability.Fork branch = flow.fork();
            int found = value == null ? KindSet.NULL : walker.walk(value);
            if (flow.isReachable) {
                kinds |= found;
                setByAll = flow.common(setByAll, branch);
            }
            flow.rejoin(branch);
        }
        flow.rejoin(whole);
        if (setByAll == null) {
            flow.isReachable = false;
        } else {
            setByAll.forEach(flow::markSet);
        }
        return kinds;
    }

    private int assignWhole(Bound.Assign assignment) {
        Expr.Assign syntax = assignment.syntax();
        int old = syntax.operator() == null ? KindSet.NONE : walker.walk(assignment.name());
        int value = operand(assignment);
        if (walker.warnings != null) {
            walker.warnings.assignment(assignment, old, value);
        }
        int kinds = compound(syntax, old, value);
        analysis.shapes.assign(syntax, kinds);
        analysis.variables.write(assignment.name(), kinds, syntax.operator() == null, at);
        return kinds;
    }

    private int assignPart(Bound.Assign assignment) {
        List<Bound.Key> path = assignment.path();
        int firstKey = walker.walk(path.get(0).value());
        path.subList(1, path.size()).forEach(key -> walker.walk(key.value()));
        int value = operand(assignment);
        boolean fromEnd = path.get(0).syntax().key().fromEnd();
        int whole =
                at.checked(analysis.rules.part(walker.walk(assignment.name()), firstKey, fromEnd), assignment.syntax());
        analysis.shapes.assignPart(assignment, at);
        analysis.variables.write(assignment.name(), whole, false, at);
        return compound(assignment.syntax(), KindSet.ANY, value);
    }

    private int operand(Bound.Assign assignment) {
        Bound.Link link = assignment.link();
        return OperatorWalker.counted(walker.walk(assignment.value()), link != null && link.countsRight());
    }

    /** Applies the operator of an assignment such as {@code +=}, if it has one. */
    private int compound(Expr.Assign assignment, int old, int value) {
        Operator operator = assignment.operator();
        return operator == null
                ? value
                : at.checked(analysis.rules.binary(operator, old, value), assignment.signStart(), assignment.signEnd());
    }

    private void unparsed(Bound.Invalid invalid) {
        Reachability.Fork fork = flow.fork();
        for (Bound.Mention mention : invalid.mentions()) {
            analysis.step();
            if (mention.isAssigned()) {
                analysis.variables.write(mention.name(), KindSet.ANY, true, at);
            } else if (mention.name() instanceof Bound.Call call) {
                analysis.functions.call(call, walker);
            } else {
                analysis.variables.read(mention.name(), at);
            }
        }
        flow.rejoin(fork);
    }
}
