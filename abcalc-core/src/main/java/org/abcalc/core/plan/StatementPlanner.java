package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.run.Constant;
import org.abcalc.core.run.ControlNodes;
import org.abcalc.core.run.HotSpot;
import org.abcalc.core.run.LoopNodes;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Sequence;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Plans blocks, choices, loops and jumps. A loop or a routine gets the nodes to land a jump only if it has one. */
final class StatementPlanner {
    /** Up to so many branches become nested nodes; more become a loop. */
    private static final int NESTED_BRANCHES = 5;

    private final Planner planner;

    // What the innermost routine and the innermost loop contain.
    private boolean hasEarlyReturn;
    private boolean throwsReturn;
    private boolean throwsLoopJump;

    StatementPlanner(Planner planner) {
        this.planner = planner;
    }

    Node routine(Expr body) {
        boolean outerEarlyReturn = hasEarlyReturn;
        boolean outerThrowsReturn = throwsReturn;
        hasEarlyReturn = false;
        throwsReturn = false;
        Node node = planner.plan(body, Flow.ROUTINE);
        if (throwsReturn) {
            node = new ControlNodes.Landing(node, true);
        }
        if (hasEarlyReturn) {
            node = new ControlNodes.Returning(node);
        }
        hasEarlyReturn = outerEarlyReturn;
        throwsReturn = outerThrowsReturn;
        return node;
    }

    Node statement(Expr expr, Flow flow) {
        if (expr instanceof Expr.Choice choice) {
            return choice(choice, flow);
        }
        if (expr instanceof Expr.While loop) {
            return whileLoop(loop, flow);
        }
        if (expr instanceof Expr.For loop) {
            return forLoop(loop, flow);
        }
        if (expr instanceof Expr.LoopJump jump) {
            throwsLoopJump |= !flow.reachesLoop();
            return ControlNodes.Jump.ofLoop(jump.leaves(), !flow.reachesLoop(), planner.level);
        }
        if (expr instanceof Expr.Return exit) {
            return exit(exit.value(), flow);
        }
        throw new IllegalStateException("The parser lets no " + expr.getClass().getSimpleName() + " stand here");
    }

    Node block(Expr.Block block, Flow flow) {
        List<Expr> statements = block.statements();
        if (statements.isEmpty()) {
            return Constant.NULL;
        }
        int last = statements.size() - 1;
        List<Node> nodes = new Chunks<>(2);

        for (int i = 0; i <= last; i++) {
            nodes.add(planner.plan(statements.get(i), i < last ? flow.leading() : flow));
        }

        return Sequence.of(nodes);
    }

    private Node choice(Expr.Choice choice, Flow flow) {
        int count = choice.branches().size();
        boolean nests = count <= NESTED_BRANCHES;
        List<ControlNodes.Choice> branches = new ArrayList<>(count);
        int levels = nests ? count - 1 : 0;
        planner.level += levels;
        for (Expr.Branch branch : choice.branches()) {
            int before = planner.steps;
            int mayBeSkipped = branches.isEmpty() ? 0 : 1;
            planner.conditional += mayBeSkipped;
            Node condition = planner.operand(branch.condition());
            planner.conditional -= mayBeSkipped;
            Node value = planner.optional(branch.value(), flow);
            if (!nests) {
                // In a long ladder, only the conditions that are tested are charged.
                condition = new ControlNodes.Metered(condition, planner.steps - before);
                planner.steps = before;
            }
            branches.add(
                    new ControlNodes.Choice(condition, planner.source.span(branch.condition()), value, Constant.NULL));
        }
        Expr last = choice.otherwise();
        Node node = last == null ? Constant.NULL : planner.optional(last, flow);
        planner.level -= levels;
        if (!nests) {
            return new ControlNodes.Ladder(branches, node);
        }
        for (int i = count - 1; i >= 0; i--) {
            ControlNodes.Choice branch = branches.get(i);
            node = new ControlNodes.Choice(branch.condition(), branch.place(), branch.then(), node);
        }
        return node;
    }

    private Node whileLoop(Expr.While loop, Flow flow) {
        int before = planner.steps;
        planner.anyNumberOfTimes(1);
        Node condition = planner.operand(loop.condition());
        planner.anyNumberOfTimes(-1);
        int conditionSteps = planner.steps - before;
        Node body = loopBody(loop.body(), flow);
        int steps = planner.steps - before + 1;
        planner.steps = before + conditionSteps;
        Span place = planner.source.span(loop.condition());
        return new LoopNodes.While(
                new HotSpot(new LoopNodes.Round(condition, place, body, steps)), flow.isUsed(), place);
    }

    private Node forLoop(Expr.For loop, Flow flow) {
        Node items = planner.operand(loop.items());
        int before = planner.steps;
        Scope.Local variable = planner.scope.declare(loop.variable(), planner.scope.reserve());
        Node body = loopBody(loop.body(), flow);
        planner.scope.release(variable);
        int steps = planner.steps - before + 3;
        planner.steps = before;
        HotSpot round = new HotSpot(new ControlNodes.Metered(body, steps));
        return new LoopNodes.For(
                variable.slot(), variable.uses(), items, round, flow.isUsed(), planner.source.span(loop.items()));
    }

    private Node loopBody(Expr body, Flow flow) {
        boolean outerThrows = throwsLoopJump;
        throwsLoopJump = false;
        planner.level += 1 + HotSpot.LEVELS;
        planner.anyNumberOfTimes(1);
        Node node = planner.plan(body, flow.loopBody());
        planner.anyNumberOfTimes(-1);
        planner.level -= 1 + HotSpot.LEVELS;
        if (throwsLoopJump) {
            node = new ControlNodes.Landing(node, false);
        }
        throwsLoopJump = outerThrows;
        return node;
    }

    private Node exit(@Nullable Expr value, Flow flow) {
        if (flow.isLast()) {
            return value == null ? Constant.NULL : planner.plan(value, flow);
        }
        Node result = value == null ? Constant.NULL : planner.operand(value);
        hasEarlyReturn = true;

        throwsReturn |= !flow.reachesRoutine();
        return ControlNodes.Jump.ofRoutine(result, !flow.reachesRoutine(), planner.level);
    }
}
