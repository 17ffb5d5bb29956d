package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.node.Block;
import org.abcalc.core.run.node.Choice;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.For;
import org.abcalc.core.run.node.Jump;
import org.abcalc.core.run.node.Metered;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.run.node.UserFunction;
import org.abcalc.core.run.node.While;
import org.abcalc.core.syntax.Chunks;

/** Plans blocks, choices, loops and jumps. A loop or a routine gets the nodes to land a jump only if it has one. */
final class StatementPlanner {
    /** In a choice of more branches than this, only the conditions that are tested are charged. */
    private static final int FEW_BRANCHES = 5;

    private static final int STEPS_PER_WHILE_ROUND = 1;
    private static final int STEPS_PER_FOR_ROUND = 3;

    private final Planner planner;

    // What the innermost routine and the innermost loop contain.
    private boolean hasEarlyReturn;
    private boolean throwsReturn;
    private boolean throwsLoopJump;

    StatementPlanner(Planner planner) {
        this.planner = planner;
    }

    /** Plans the defaults and the body of a {@code fn}. */
    Node function(BoundFunction function) {
        List<Node> nodes = new ArrayList<>(1);
        for (BoundFunction.Formal parameter : function.parameters()) {
            if (parameter.fallback() != null) {
                int mark = planner.variables.mark();
                nodes.add(new UserFunction.Default(
                        new Slot(parameter.local().slot(), true), routine(parameter.fallback())));
                planner.variables.forgetSince(mark);
            }
        }
        nodes.add(planner.linker.tuning.part(routine(function.body()), planner.steps));
        return sequence(nodes);
    }

    /** Plans what {@code return} leaves: the body of a function, a lambda or a text. */
    Node routine(Bound body) {
        boolean outerEarlyReturn = hasEarlyReturn;
        boolean outerThrowsReturn = throwsReturn;
        hasEarlyReturn = false;
        throwsReturn = false;
        Node node = planner.plan(body, Flow.ROUTINE);
        if (throwsReturn) {
            node = new Jump.Landing(node, true);
        }
        if (hasEarlyReturn) {
            node = new Jump.Returning(node);
        }
        hasEarlyReturn = outerEarlyReturn;
        throwsReturn = outerThrowsReturn;
        return node;
    }

    Node statement(Bound bound, Flow flow) {
        if (bound instanceof Bound.Block block) {
            return block(block.statements(), flow);
        } else if (bound instanceof Bound.Choice choice) {
            return choice(choice, flow);
        } else if (bound instanceof Bound.While loop) {
            return whileLoop(loop, flow);
        } else if (bound instanceof Bound.For loop) {
            return forLoop(loop, flow);
        } else if (bound instanceof Bound.LoopJump jump) {
            throwsLoopJump |= !flow.reachesLoop();
            return new Jump(
                    jump.syntax().leaves() ? Packed.BREAK : Packed.CONTINUE,
                    Constant.NULL,
                    !flow.reachesLoop(),
                    jump.level());
        } else if (bound instanceof Bound.Return exit) {
            return exit(exit, flow);
        }
        throw new IllegalStateException("The parser lets no " + bound.getClass().getSimpleName() + " stand here");
    }

    private Node block(List<Bound> statements, Flow flow) {
        List<Node> nodes = Chunks.withRoomFor(statements.size());
        for (int i = 0; i < statements.size(); i++) {
            nodes.add(planner.plan(statements.get(i), i < statements.size() - 1 ? flow.leading() : flow));
        }
        return nodes.isEmpty() ? Constant.NULL : sequence(nodes);
    }

    private static Node sequence(List<Node> nodes) {
        return nodes.size() == 1 ? nodes.get(0) : new Block(Chunks.frozen(nodes));
    }

    private Node choice(Bound.Choice choice, Flow flow) {
        List<Choice.Branch> branches = Chunks.withRoomFor(choice.branches().size());
        int afterFirstCondition = 0;
        for (Bound.Branch branch : choice.branches()) {
            int before = planner.steps;
            Node condition = planner.operand(branch.condition());
            afterFirstCondition = branches.isEmpty() ? planner.variables.mark() : afterFirstCondition;
            Node value = planner.optional(branch.value(), flow);
            if (choice.branches().size() > FEW_BRANCHES) {
                condition = new Metered(condition, planner.steps - before);
                planner.steps = before;
            }
            branches.add(new Choice.Branch(condition, planner.place(branch.condition()), value));
        }
        Node otherwise = choice.otherwise() == null ? Constant.NULL : planner.optional(choice.otherwise(), flow);
        planner.variables.forgetSince(afterFirstCondition);
        return new Choice(Chunks.frozen(branches), otherwise);
    }

    private Node whileLoop(Bound.While loop, Flow flow) {
        int before = planner.steps;
        int mark = planner.variables.mark();
        Node condition = planner.operand(loop.condition());
        int afterCondition = planner.steps;
        Node body = loopBody(loop.body(), flow);
        planner.variables.forgetSince(mark);
        int steps = planner.steps - before + STEPS_PER_WHILE_ROUND;
        // The condition is tested once more than the body runs.
        planner.steps = afterCondition;
        Span place = planner.place(loop.condition());
        return new While(
                planner.linker.tuning.round(new While.Round(condition, place, body, steps), steps, flow.isUsed()),
                flow.isUsed(),
                place);
    }

    private Node forLoop(Bound.For loop, Flow flow) {
        Node items = planner.operand(loop.items());
        int before = planner.steps;
        int mark = planner.variables.mark();
        Node body = loopBody(loop.body(), flow);
        planner.variables.forgetSince(mark);
        int steps = planner.steps - before + STEPS_PER_FOR_ROUND;
        Node round = planner.linker.tuning.part(new Metered(body, steps), steps);
        planner.steps = before;
        return new For(
                new Slot(loop.variable().slot(), true), items, round, flow.isUsed(), planner.place(loop.items()));
    }

    private Node loopBody(Bound body, Flow flow) {
        boolean outerThrows = throwsLoopJump;
        throwsLoopJump = false;
        Node node = planner.plan(body, flow.loopBody());
        if (throwsLoopJump) {
            node = new Jump.Landing(node, false);
        }
        throwsLoopJump = outerThrows;
        return node;
    }

    private Node exit(Bound.Return exit, Flow flow) {
        if (flow.isLast()) {
            return exit.value() == null ? Constant.NULL : planner.plan(exit.value(), flow);
        }
        Node result = exit.value() == null ? Constant.NULL : planner.operand(exit.value());
        hasEarlyReturn = true;
        throwsReturn |= !flow.reachesRoutine();
        return new Jump(Packed.RETURN, result, !flow.reachesRoutine(), exit.level());
    }
}
