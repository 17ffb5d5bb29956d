package org.abcalc.core.eval;

import java.util.List;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Plans blocks, choices, loops and jumps. A loop or a routine gets the nodes to land a jump only if it has one. */
final class StatementPlanner {
    /** Up to so many branches become nested nodes; more become a loop. */
    private static final int NESTED_BRANCHES = 3;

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
            return new ControlNodes.Jump(
                    jump.leaves() ? Packed.BREAK : Packed.CONTINUE, Constant.NULL, !flow.reachesLoop(), planner.level);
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
        if (last == 0) {
            return planner.plan(statements.get(0), flow);
        }
        ControlNodes.Block first = new ControlNodes.Block(planner.plan(statements.get(0), flow.leading()));
        ControlNodes.Block latest = first;
        for (int i = 1; i <= last; i++) {
            latest = latest.followedBy(planner.plan(statements.get(i), i < last ? flow.leading() : flow));
        }
        return first;
    }

    private Node choice(Expr.Choice choice, Flow flow) {
        int count = choice.branches().size();
        boolean nests = count <= NESTED_BRANCHES;
        Node[] conditions = new Node[count];
        Node[] values = new Node[count];
        int levels = nests ? count - 1 : 0;
        planner.level += levels;
        for (int i = 0; i < count; i++) {
            Expr.Branch branch = choice.branches().get(i);
            int before = planner.steps;
            planner.conditional += Math.min(i, 1);
            conditions[i] = planner.operand(branch.condition());
            planner.conditional -= Math.min(i, 1);
            values[i] = planner.optional(branch.value(), flow);
            if (!nests) {
                // In a long ladder, only the conditions that are tested are charged.
                conditions[i] = new ControlNodes.Metered(conditions[i], planner.steps - before);
                planner.steps = before;
            }
        }
        Expr last = choice.otherwise();
        Node otherwise = last == null ? Constant.NULL : planner.optional(last, flow);
        planner.level -= levels;
        ControlNodes.IfElse[] branches = new ControlNodes.IfElse[count];
        for (int i = count - 1; i >= 0; i--) {
            Span place = planner.source.span(choice.branches().get(i).condition());
            branches[i] = new ControlNodes.IfElse(
                    conditions[i], values[i], i == count - 1 ? otherwise : branches[i + 1], place);
        }
        return nests ? branches[0] : new ControlNodes.Ladder(branches, otherwise);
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
        return new LoopNodes.While(condition, body, steps, flow.isUsed(), planner.source.span(loop.condition()));
    }

    private Node forLoop(Expr.For loop, Flow flow) {
        Node items = planner.operand(loop.items());
        int before = planner.steps;
        Scope.Local variable = planner.scope.declare(loop.variable(), planner.scope.reserve());
        Node body = loopBody(loop.body(), flow);
        planner.scope.release(variable);
        int steps = planner.steps - before + 3;
        planner.steps = before;
        return new LoopNodes.For(variable.slot(), items, body, steps, flow.isUsed(), planner.source.span(loop.items()));
    }

    private Node loopBody(Expr body, Flow flow) {
        boolean outerThrows = throwsLoopJump;
        throwsLoopJump = false;
        planner.level++;
        planner.anyNumberOfTimes(1);
        Node node = planner.plan(body, flow.loopBody());
        planner.anyNumberOfTimes(-1);
        planner.level--;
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
        planner.hasReturn = true;
        throwsReturn |= !flow.reachesRoutine();
        return new ControlNodes.Jump(Packed.RETURN, result, !flow.reachesRoutine(), planner.level);
    }
}
