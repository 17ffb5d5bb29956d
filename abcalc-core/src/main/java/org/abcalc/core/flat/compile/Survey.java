package org.abcalc.core.flat.compile;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.call.NumberCall;
import org.abcalc.core.run.node.Affix;
import org.abcalc.core.run.node.Assign;
import org.abcalc.core.run.node.Block;
import org.abcalc.core.run.node.Chain;
import org.abcalc.core.run.node.Choice;
import org.abcalc.core.run.node.Combination;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.FirstPresent;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.Index;
import org.abcalc.core.run.node.Jump;
import org.abcalc.core.run.node.Link;
import org.abcalc.core.run.node.Metered;
import org.abcalc.core.run.node.ShortCircuit;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.run.node.UserCall;
import org.abcalc.core.run.node.UserFunction;
import org.jspecify.annotations.Nullable;

/** Answers questions about a piece of a tree without flattening it. */
final class Survey {
    /** Computing so many nodes in vain takes about as long as one branch that the processor guesses wrong. */
    private static final int LIGHT = 12;

    private static final int MOST_SURVEYED = 2000;

    private Survey() {}

    /** Tells whether nodes are so few and so simple that they may run where the tree would skip them. */
    static boolean areLight(List<Node> nodes) {
        Deque<Node> waiting = new ArrayDeque<>(nodes);
        for (int weight = 0; weight <= LIGHT; ) {
            Node node = waiting.poll();
            if (node == null) {
                return true;
            }
            boolean isSimple = node instanceof Chain
                    || node instanceof Fetch
                    || node instanceof Field
                    || node instanceof Affix
                    || node instanceof NumberCall
                    || node instanceof Choice
                    || node instanceof ShortCircuit
                    || node instanceof FirstPresent
                    || node instanceof Assign
                    || node instanceof Block;
            if (!(node instanceof Constant || node instanceof Slot)) {
                if (!isSimple || !addParts(node, waiting)) {
                    return false;
                }
                weight++;
            }
        }
        return false;
    }

    /** Tells whether a function, with all that it calls, touches no shared variable and nothing of the host's. */
    static boolean isSelfContained(UserFunction function) {
        Set<UserFunction> reached = new HashSet<>(List.of(function));
        Deque<Node> waiting = new ArrayDeque<>(List.of(function.routine().body()));
        for (int count = 0; count < MOST_SURVEYED; count++) {
            Node node = waiting.poll();
            if (node == null) {
                return true;
            }
            if (node instanceof UserCall call && reached.add(call.function())) {
                waiting.add(call.function().routine().body());
            }
            boolean reachesOut = node instanceof Fetch
                    || (node instanceof Slot slot && !slot.isLocal())
                    || (node instanceof JavaCall call && call.reachesHost());
            if (reachesOut || !addParts(node, waiting)) {
                return false;
            }
        }
        return false;
    }

    /** Adds the nodes right below one, and tells whether it is of a kind that is known here. */
    private static boolean addParts(Node node, Deque<Node> parts) {
        if (node instanceof Chain chain) {
            parts.add(chain.first());
            for (Link link : chain.links()) {
                parts.add(
                        link instanceof Link.Plain plain
                                ? plain.operand()
                                : link instanceof Link.Counting counting ? counting.operand() : Constant.NULL);
            }
        } else if (node instanceof Choice choice) {
            for (Choice.Branch branch : choice.branches()) {
                Collections.addAll(parts, branch.condition(), branch.value());
            }
            parts.add(choice.otherwise());
        } else if (node instanceof ShortCircuit logic) {
            parts.add(logic.first());
            logic.others().forEach(operand -> parts.add(operand.node()));
        } else if (node instanceof NumberCall || node instanceof JavaCall) {
            (node instanceof NumberCall quick ? quick.call() : (JavaCall) node)
                    .arguments()
                    .forEach(argument -> parts.add(argument.node()));
        } else {
            List<Node> known = partsOf(node);
            parts.addAll(known == null ? List.of() : known);
            return known != null;
        }
        return true;
    }

    private static @Nullable List<Node> partsOf(Node node) {
        if (node instanceof Constant || node instanceof Slot || node instanceof Fetch) {
            return List.of();
        } else if (node instanceof Field field) {
            return List.of(field.target());
        } else if (node instanceof Affix affix) {
            return List.of(affix.operand());
        } else if (node instanceof Assign assignment) {
            return List.of(assignment.slot(), assignment.value());
        } else if (node instanceof FirstPresent chain) {
            return chain.operands();
        } else if (node instanceof Block block) {
            return block.statements();
        } else if (node instanceof UserCall call) {
            return call.arguments();
        } else if (node instanceof Index index) {
            return List.of(index.target(), index.key());
        } else if (node instanceof Gathering gathering
                && !(gathering.combination() instanceof Combination.AssignPart)) {
            return gathering.parts();
        } else if (node instanceof Metered metered) {
            return List.of(metered.inner());
        } else if (node instanceof Region region) {
            return List.of(region.body());
        } else if (node instanceof Jump jump) {
            return List.of(jump.value());
        } else if (node instanceof Jump.Returning routine) {
            return List.of(routine.body());
        } else if (node instanceof UserFunction.Default fallback) {
            return List.of(fallback.value());
        }
        return null;
    }
}
