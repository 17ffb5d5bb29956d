package org.abcalc.core.check.warning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.Edit;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;

/**
 * Warns of a variable that a recursive function uses as if it were its own: it assigns it, calls itself, and reads it
 * again. One that the function may read before it assigns it, such as a counter, is shared on purpose.
 *
 * <p>Sets of variables are the bits of a {@code long}, so the first 64 variables of a function are followed.
 */
final class RecursionWarnings {
    /** How many functions of a text are looked at. Each takes a search through all calls. */
    private static final int MOST_FUNCTIONS = 100;

    private final Set<BoundFunction> leadBack;
    private final Map<Variable, Long> bits = new HashMap<>();
    private final Map<Variable, Expr.Name> staleReads = new LinkedHashMap<>();

    /** The variables that a round of a loop may leave overwritten for the next. */
    private final IdentityHashMap<Bound, Long> staleAfterRound = new IdentityHashMap<>();

    /** The variables that this call has assigned on every way here, and those that an inner call may have since. */
    private long assigned;

    private long stale;
    private long sharedOnPurpose;

    private RecursionWarnings(Set<BoundFunction> leadBack) {
        this.leadBack = leadBack;
    }

    static void report(BoundText text, Usage usage, CheckedText at) {
        List<BoundFunction> called = text.ownFunctions().stream()
                .filter(usage.callers::containsKey)
                .limit(MOST_FUNCTIONS)
                .toList();
        for (BoundFunction function : called) {
            RecursionWarnings walk = new RecursionWarnings(leadingTo(function, usage));
            // The second walk knows what each loop hands from one round to the next.
            for (int i = 0; i < 2 && walk.leadBack.contains(function); i++) {
                walk.assigned = 0;
                walk.stale = 0;
                walk.walk(function.body());
            }
            walk.staleReads.forEach((variable, read) -> {
                Usage.Uses uses = usage.of(variable);
                if ((walk.sharedOnPurpose & walk.bit(variable)) == 0
                        && uses.writers.containsAll(uses.readers)
                        && !isAlwaysTheSame(uses)) {
                    warn(function.declaration(), read, at);
                }
            });
        }
    }

    /** Returns the functions that call one, directly or not. */
    private static Set<BoundFunction> leadingTo(BoundFunction function, Usage usage) {
        Set<BoundFunction> found = new HashSet<>();
        Deque<BoundFunction> waiting = new ArrayDeque<>(List.of(function));
        while (!waiting.isEmpty()) {
            usage.callers.getOrDefault(waiting.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }

    private static boolean isAlwaysTheSame(Usage.Uses uses) {
        return uses.assignments.size() == 1
                && isConstant(uses.assignments.get(0).value());
    }

    private static boolean isConstant(Bound node) {
        return node instanceof Bound.Constant
                || ((node instanceof Bound.Infix
                                || node instanceof Bound.Unary
                                || node instanceof Bound.Group
                                || node instanceof Bound.ListOf
                                || node instanceof Bound.RecordOf)
                        && node.parts().stream().allMatch(RecursionWarnings::isConstant));
    }

    private static void warn(Declaration function, Expr.Name read, CheckedText at) {
        at.warn(at.span(read), () -> {
            List<Declaration.Formal> parameters = function.parameters();
            String parameter = at.span(read).text() + " = 0";
            int end = parameters.isEmpty() ? function.name().end() : endOf(parameters.get(parameters.size() - 1));
            Edit fix = parameters.isEmpty()
                    ? new Replacement(afterBracket(end, at.source().text()), 0, parameter)
                    : new Replacement(end, 0, separator(parameters, at) + parameter);
            return Failure.name(
                            Message.of("warning.overwritten-in-recursion").with("name", Names.shorten(read.spelling())))
                    .fixedBy(fix);
        });
    }

    /** One bracket cannot have both commas and semicolons. */
    private static String separator(List<Declaration.Formal> parameters, CheckedText at) {
        boolean hasCommas = parameters.size() > 1
                && at.source()
                        .text()
                        .substring(
                                endOf(parameters.get(0)),
                                parameters.get(1).name().start())
                        .strip()
                        .startsWith(",");
        return hasCommas ? ", " : "; ";
    }

    private static int endOf(Declaration.Formal parameter) {
        return Objects.requireNonNullElse(parameter.fallback(), parameter.name())
                .end();
    }

    private static int afterBracket(int from, String text) {
        int offset = from;
        while (text.charAt(offset) != '(' && text.charAt(offset) != '（') {
            offset++;
        }
        return offset + 1;
    }

    private long bit(Variable variable) {
        if (variable.isAssigned() && bits.size() < Long.SIZE) {
            bits.putIfAbsent(variable, 1L << bits.size());
        }
        return bits.getOrDefault(variable, 0L);
    }

    private void walk(Bound node) {
        if (node instanceof Bound.VariableName name) {
            long bit = bit(name.variable());
            sharedOnPurpose |= bit & ~assigned;
            if ((stale & bit) != 0) {
                staleReads.putIfAbsent(name.variable(), name.syntax());
            }
        } else if (node instanceof Bound.Assign assignment) {
            assignment(assignment);
        } else if (node instanceof Bound.Choice choice) {
            choice(choice);
        } else {
            walkParts(node);
            if (node instanceof Bound.FnCall call && leadBack.contains(call.function())) {
                stale |= assigned;
            } else if (node instanceof Bound.Return) {
                // Nothing after it runs, so this way adds nothing where ways join.
                assigned = -1;
                stale = 0;
            }
        }
    }

    private void walkParts(Bound node) {
        List<Bound> parts = node.parts();
        for (int i = 0; i < parts.size(); i++) {
            Bound part = parts.get(i);
            long assignedBefore = assigned;
            long staleBefore = stale;
            boolean repeats = Usage.mayRepeat(node, i, part);
            stale |= repeats ? staleAfterRound.getOrDefault(node, 0L) & assigned : 0;
            walk(part);
            if (repeats) {
                staleAfterRound.merge(node, stale, (a, b) -> a | b);
            }
            if (Usage.maySkip(node, i, part)) {
                assigned = assignedBefore;
                stale |= staleBefore;
            }
        }
    }

    /** {@code sum += F(n - 1)} reads the old value before the call, and so is right. */
    private void assignment(Bound.Assign assignment) {
        boolean isWhole = assignment.path().isEmpty();
        if (isWhole && assignment.syntax().operator() != null) {
            walk(assignment.name());
        }
        assignment.path().forEach(key -> walk(key.value()));
        walk(assignment.value());
        if (!isWhole) {
            walk(assignment.name());
        } else if (assignment.name() instanceof Bound.VariableName name) {
            assigned |= bit(name.variable());
            stale &= ~bit(name.variable());
        }
    }

    private void choice(Bound.Choice choice) {
        long assignedByAll = -1;
        long staleInAny = 0;
        for (Bound.Branch branch : choice.branches()) {
            walk(branch.condition());
            long assignedBefore = assigned;
            long staleBefore = stale;
            walk(branch.value());
            assignedByAll &= assigned;
            staleInAny |= stale;
            assigned = assignedBefore;
            stale = staleBefore;
        }
        if (choice.otherwise() != null) {
            walk(choice.otherwise());
        }
        assigned &= assignedByAll;
        stale |= staleInAny;
    }
}
