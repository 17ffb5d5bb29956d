package org.abcalc.core.eval;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.abcalc.Settings;
import org.abcalc.core.math.Primitive;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.shortcut.Shortcut;
import org.abcalc.core.shortcut.Term;
import org.abcalc.core.shortcut.Terms;
import org.jspecify.annotations.Nullable;

/** Derives a formula's {@link Shortcut} from its general tree, if all of its nodes have a term. */
final class ShortcutPlanner {
    /** This bounds the depth of the terms too. */
    private static final int MOST_NODES = 200;

    // A shortcut checks no limit, so it is only for limits that the general tree cannot reach on short numbers.
    private static final long MOST_STEPS_PER_NODE = 5000;
    private static final int LEAST_DIGITS = 200;
    private static final long LEAST_MEMORY = 1 << 16;

    private final Settings settings;
    private final IdentityHashMap<Variable, Integer> repeated = new IdentityHashMap<>();
    private int nodes;

    private ShortcutPlanner(Settings settings) {
        this.settings = settings;
    }

    static @Nullable Shortcut plan(Node root, Settings settings) {
        if (settings.maxDigits() < LEAST_DIGITS || settings.maxMemory() < LEAST_MEMORY) {
            return null;
        }
        ShortcutPlanner planner = new ShortcutPlanner(settings);
        Term term = planner.term(root);
        return term == null || !Terms.isResult(term) || settings.maxSteps() < planner.nodes * MOST_STEPS_PER_NODE
                ? null
                : new Shortcut(term, planner.repeated.size(), settings.precision());
    }

    private @Nullable Term term(Node node) {
        if (++nodes > MOST_NODES) {
            return null;
        }
        if (node instanceof Constant constant) {
            return Terms.constant(constant.value);
        }
        if (node instanceof VariableNodes.Shared shared) {
            return variable(shared.variable);
        }
        if (node instanceof BinaryNode binary) {
            return continued(term(binary.left), binary);
        }
        if (node instanceof OperatorNodes.Chain chain) {
            return chain(chain);
        }
        if (node instanceof OperatorNodes.Unary unary) {
            Term operand = term(unary.operand);
            return operand == null ? null : Terms.unary(unary.operator, operand);
        }
        if (node instanceof ControlNodes.Metered metered) {
            return term(metered.inner);
        }
        if (node instanceof ControlNodes.IfElse choice) {
            return choice(choice);
        }
        if (node instanceof ControlNodes.Ladder ladder) {
            return choice(ladder.branches[0]);
        }
        return node instanceof PackCall call ? call(call) : null;
    }

    private Term variable(Variable variable) {
        // A map finds the very string that it was given without comparing characters, and literals are interned.
        String name = variable.position() < 0 ? variable.name().intern() : variable.name();
        if (!variable.mayBeReadAgain()) {
            return Terms.variable(name, variable.position());
        }
        repeated.putIfAbsent(variable, repeated.size());
        return Terms.repeatedVariable(name, variable.position(), repeated.getOrDefault(variable, 0));
    }

    private @Nullable Term continued(@Nullable Term left, BinaryNode link) {
        Term right = left == null ? null : term(link.right);
        return left == null || right == null ? null : Terms.binary(link.operator, left, right);
    }

    private @Nullable Term chain(OperatorNodes.Chain chain) {
        Term term = term(chain.first);
        for (int i = 0; term != null && i < chain.links.length; i++) {
            nodes++;
            term = continued(term, chain.links[i]);
        }
        return term;
    }

    private @Nullable Term choice(ControlNodes.IfElse choice) {
        Term condition = term(choice.condition);
        Term then = term(choice.then);
        Term otherwise = term(choice.otherwise);
        return condition == null || then == null || otherwise == null ? null : Terms.choice(condition, then, otherwise);
    }

    private @Nullable Term call(PackCall call) {
        Primitive primitive = call.function.builtIn()
                ? Primitive.of(call.function.definition().body())
                : null;
        if (primitive == null) {
            return null;
        }
        List<Term> arguments = new ArrayList<>();
        for (PackCall.Argument argument : call.arguments) {
            Term term = term(argument.node);
            if (term == null) {
                return null;
            }
            arguments.add(term);
        }
        return Terms.call(primitive, arguments, settings.rounding());
    }
}
