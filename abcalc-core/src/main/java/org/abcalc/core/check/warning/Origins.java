package org.abcalc.core.check.warning;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.warning.Origin.Sort;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.trait.ResultKind;
import org.abcalc.core.trait.Traits;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Origin} of values through one body, its variables, and the other formulas of a model. */
final class Origins {
    private static final Origin PERCENT = Origin.of(Sort.PERCENT);

    private final Usage usage;
    private final Map<String, Origin> formulas;
    private final IdentityHashMap<Bound, Origin> ofNodes = new IdentityHashMap<>(2);
    private final Map<Variable, Held> ofVariables = new HashMap<>();

    /** What a variable holds up to an offset, where the branch ends that assigned it, and what it holds after that. */
    private record Held(Origin origin, int until, @Nullable Held afterwards) {}

    Origins(Usage usage, Map<String, Origin> formulas) {
        this.usage = usage;
        this.formulas = formulas;
    }

    /** Returns the origin of a node that has been walked. */
    Origin of(Bound node) {
        if (!(node instanceof Bound.Constant constant)) {
            return ofNodes.getOrDefault(node, Origin.UNKNOWN);
        }
        // A host's constant that happens to be 0 is no written 0.
        return constant.syntax() instanceof Expr.Literal || Kinds.isText(constant.value())
                ? new Origin(Sort.CONSTANT, constant.value())
                : Origin.UNKNOWN;
    }

    /** Returns the origin of the old value in an assignment such as {@code +=}. */
    Origin before(Bound.Assign assignment) {
        return assignment.name() instanceof Bound.VariableName name
                        && usage.of(name.variable()).isOnlyOneInLoops(assignment)
                ? held(name)
                : of(assignment.name());
    }

    void note(Bound node, int kinds) {
        Origin origin = KindSet.isOnly(kinds, KindSet.PERCENT) ? PERCENT : find(node, kinds);
        if (!origin.is(Sort.UNKNOWN)) {
            ofNodes.put(node, origin);
        }
    }

    /** Notes an assignment that gave a value of these kinds. */
    void assigned(Bound.Assign assignment, int kinds) {
        if (assignment.name() instanceof Bound.VariableName name) {
            Origin origin = !assignment.path().isEmpty()
                    ? Origin.UNKNOWN
                    : assignment.syntax().operator() == null
                            ? of(assignment.value())
                            : KindSet.isOnly(kinds, KindSet.PERCENT) ? PERCENT : Origin.UNKNOWN;
            int until = usage.endOfBranch(assignment);
            Held skipped = heldAt(name.variable(), until);
            Held afterwards = skipped == null ? null : new Held(origin.or(skipped.origin()), skipped.until(), null);
            ofVariables.put(name.variable(), new Held(origin, until, afterwards));
        }
    }

    private @Nullable Held heldAt(Variable variable, int offset) {
        Held held = ofVariables.get(variable);
        while (held != null && held.until() <= offset) {
            held = held.afterwards();
        }
        return held;
    }

    private Origin held(Bound.VariableName name) {
        Variable variable = name.variable();
        if (!variable.isAssigned()) {
            return formulas.getOrDefault(variable.key(), Origin.UNKNOWN);
        }
        Held held = heldAt(variable, name.syntax().start());
        return held == null || usage.of(variable).mayChangeInCalls() ? Origin.UNKNOWN : held.origin();
    }

    private Origin find(Bound node, int kinds) {
        if (node instanceof Bound.VariableName name) {
            return usage.of(name.variable()).assignmentsInLoops > 0 ? Origin.UNKNOWN : held(name);
        } else if (node instanceof Bound.Group group) {
            return of(group.inner());
        } else if (node instanceof Bound.Block block && !block.statements().isEmpty()) {
            return of(block.statements().get(block.statements().size() - 1));
        } else if (node instanceof Bound.Chain chain) {
            return ofArithmetic(chain);
        } else if (node instanceof Bound.PackCall call && call.refusal() == null) {
            return ofCall(call, kinds);
        }
        return node instanceof Bound.Choice || node instanceof Bound.FirstPresent
                ? ofChoice(node, kinds)
                : Origin.UNKNOWN;
    }

    private Origin ofChoice(Bound choice, int kinds) {
        return KindSet.isOnly(kinds, KindSet.NUMERIC)
                        && choice.parts().stream().anyMatch(part -> of(part).isPercentOrRate())
                ? Origin.of(Sort.RATE)
                : Origin.UNKNOWN;
    }

    /** A multiple of a rate is a rate, and sums and multiples of angles are angles. */
    private Origin ofArithmetic(Bound.Chain chain) {
        List<Bound> operands = chain.operands();
        int level = chain.links().get(0).operator().level();
        if (level == Operator.ADD.level()
                && operands.size() == 2
                && PercentWarnings.isOne(chain.syntax().first())
                && of(operands.get(1)).is(Sort.PERCENT)) {
            return Origin.of(Sort.FACTOR);
        }
        if (level != Operator.ADD.level() && level != Operator.MULTIPLY.level()) {
            return Origin.UNKNOWN;
        }
        Origin shared = null;
        for (Bound operand : operands) {
            Origin origin = of(operand);
            if (level == Operator.MULTIPLY.level() && origin.isNumber()) {
                continue;
            }
            if ((shared != null && (level == Operator.MULTIPLY.level() || !shared.equals(origin)))) {
                return Origin.UNKNOWN;
            }
            shared = origin;
        }
        boolean isKept = shared != null
                && (shared.is(Sort.ANGLE)
                        || shared.is(Sort.RADIANS)
                        || (shared.is(Sort.RATE)
                                && (level == Operator.ADD.level()
                                        || of(operands.get(0)).is(Sort.RATE))));
        return shared != null && isKept ? shared : Origin.UNKNOWN;
    }

    private Origin ofCall(Bound.PackCall call, int kinds) {
        Traits traits = call.function().traits();
        if (traits.resultKind() == ResultKind.OF_A_LAZY_ARGUMENT) {
            return ofChoice(call, kinds);
        } else if (traits.kindKeeping() != null || traits.itemFlow() == ItemFlow.AGGREGATES) {
            int quantities = traits.kindKeeping() == null
                    ? KindKeeping.ALL
                    : traits.kindKeeping().quantities();
            return mixesPercentWithNumber(call, quantities) ? Origin.of(Sort.FORMER_PERCENT) : Origin.UNKNOWN;
        } else if (traits.measure() == null) {
            return Origin.UNKNOWN;
        }
        return switch (traits.measure()) {
            case GIVES_RATE -> Origin.of(Sort.RATE);
            case GIVES_ANGLE -> Origin.of(Sort.ANGLE);
            case TO_RADIANS -> Origin.of(Sort.RADIANS);
            case TAKES_ANGLE, TO_DEGREES -> Origin.UNKNOWN;
            case ROUNDS_TO_NUMBER -> {
                Origin rounded = of(call.arguments().get(0).value());
                yield rounded.is(Sort.PERCENT)
                        ? Origin.of(Sort.FORMER_PERCENT)
                        : rounded.is(Sort.CONSTANT) ? Origin.UNKNOWN : rounded;
            }
        };
    }

    /** {@code Max(0.01; 3%)} is a number. A written 0 does not make it one, and {@code Floor(7; 5%)} never was a percent. */
    private boolean mixesPercentWithNumber(Bound.PackCall call, int quantities) {
        List<Bound> deciding =
                call.values().subList(0, Math.min(quantities, call.arguments().size()));
        return (quantities == 2 ? deciding.stream().limit(1) : deciding.stream())
                        .anyMatch(value -> of(value).is(Sort.PERCENT))
                && deciding.stream()
                        .anyMatch(value -> of(value).isNumber()
                                && !(Bound.ungrouped(value) instanceof Bound.Constant
                                        && of(value).isNumber(0)));
    }
}
