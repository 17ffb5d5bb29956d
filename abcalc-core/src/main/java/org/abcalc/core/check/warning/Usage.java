package org.abcalc.core.check.warning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Where a text and the functions that it reaches read and assign their variables. */
final class Usage {
    /** The uses of each variable, in the order of the first. */
    final Map<Variable, Uses> variables = new LinkedHashMap<>();

    /** The offset of the last read of each parameter and loop variable, by its spelling. */
    final Map<String, Integer> localReads = new LinkedHashMap<>();

    /** The calls in the text itself that have an assignment as an argument. */
    final List<Bound.Call> callsWithAssignments = new ArrayList<>();

    /** The functions that call a function. */
    final Map<BoundFunction, Set<BoundFunction>> callers = new HashMap<>();

    /** Whether the top level has a {@code return}. */
    boolean returnsEarly;

    private final IdentityHashMap<Bound.Assign, Integer> branchEnds = new IdentityHashMap<>();

    /** The function that is being read, or null at the top level, and whether it stands in the text itself. */
    private @Nullable BoundFunction function;

    private boolean isOwnText = true;

    /** The uses of one variable. A text may have 300,000, so sets start as small immutable ones. */
    static final class Uses {
        /** The assignments in the text itself. */
        final List<Bound.Assign> assignments = new ArrayList<>(0);

        /** The functions that read it and those that assign it. An empty one stands for the top level. */
        Set<Optional<BoundFunction>> readers = Set.of();

        Set<Optional<BoundFunction>> writers = Set.of();

        int firstRead = Integer.MAX_VALUE;
        int lastRead = -1;

        /** Whether a loop, a lambda or a function reads it, which may happen after any assignment. */
        boolean isReadRepeatedly;

        int assignmentsInLoops;
        private Bound.@Nullable Assign lastInLoops;

        /** Tells whether one body may see what another function has assigned. */
        boolean mayChangeInCalls() {
            return writers.size() > 1 || (!writers.contains(Optional.empty()) && !writers.containsAll(readers));
        }

        @SuppressWarnings("ReferenceEquality") // Comparing two trees would walk them.
        boolean isOnlyOneInLoops(Bound.Assign assignment) {
            return assignmentsInLoops == 1 && lastInLoops == assignment;
        }
    }

    static Usage of(BoundText text) {
        Usage usage = new Usage();
        usage.read(text.body(), Integer.MAX_VALUE, false);
        for (int i = 0; i < text.functions().size(); i++) {
            BoundFunction function = text.functions().get(i);
            usage.function = function;
            usage.isOwnText = i < text.ownFunctions().size();
            for (BoundFunction.Formal parameter : function.parameters()) {
                Bound fallback = parameter.fallback();
                if (fallback != null) {
                    usage.read(fallback, fallback.syntax().end(), false);
                }
            }
            usage.read(function.body(), Integer.MAX_VALUE, false);
        }
        return usage;
    }

    /** Tells whether the part at an index of a node may be left out when the node runs. */
    static boolean maySkip(Bound node, int index, Bound part) {
        if (node instanceof Bound.PackCall call) {
            return part instanceof Bound.Lambda
                    || (call.refusal() == null
                            && call.function().parameterAt(index).isLazy());
        }
        return index > 0
                && (node instanceof Bound.Choice
                        || node instanceof Bound.Logic
                        || node instanceof Bound.FirstPresent
                        || node instanceof Bound.While
                        || node instanceof Bound.For);
    }

    /** Tells whether the part at an index of a node may run several times. */
    static boolean mayRepeat(Bound node, int index, Bound part) {
        return part instanceof Bound.Lambda || node instanceof Bound.While || (node instanceof Bound.For && index > 0);
    }

    Uses of(Variable variable) {
        return variables.computeIfAbsent(variable, unused -> new Uses());
    }

    /** Returns where the innermost part ends that holds an assignment and may be skipped. */
    int endOfBranch(Bound.Assign assignment) {
        return branchEnds.getOrDefault(assignment, Integer.MAX_VALUE);
    }

    private void read(Bound node, int branchEnd, boolean isInLoop) {
        int first = 0;
        if (node instanceof Bound.VariableName name) {
            noteRead(name, isInLoop);
            return;
        } else if (node instanceof Bound.LocalName name && isOwnText) {
            localReads.merge(name.syntax().spelling(), name.syntax().start(), Math::max);
        } else if (node instanceof Bound.Assign assignment) {
            noteAssignment(assignment, branchEnd, isInLoop);
            first = assignment.syntax().operator() == null && assignment.path().isEmpty() ? 1 : 0;
        } else if (node instanceof Bound.Call call) {
            noteCall(call);
        }
        returnsEarly |= node instanceof Bound.Return && function == null;
        List<Bound> parts = node.parts();
        for (int i = first; i < parts.size(); i++) {
            Bound part = parts.get(i);
            read(part, maySkip(node, i, part) ? part.syntax().end() : branchEnd, isInLoop || mayRepeat(node, i, part));
        }
    }

    private void noteRead(Bound.VariableName name, boolean isInLoop) {
        Uses uses = of(name.variable());
        uses.readers = withThisBody(uses.readers);
        uses.isReadRepeatedly |= isInLoop || function != null;
        if (isOwnText) {
            uses.firstRead = Math.min(uses.firstRead, name.syntax().start());
            uses.lastRead = Math.max(uses.lastRead, name.syntax().start());
        }
    }

    private void noteAssignment(Bound.Assign assignment, int branchEnd, boolean isInLoop) {
        if (assignment.name() instanceof Bound.VariableName name) {
            Uses uses = of(name.variable());
            uses.writers = withThisBody(uses.writers);
            if (isOwnText) {
                uses.assignments.add(assignment);
            }
            if (isInLoop) {
                uses.assignmentsInLoops++;
                uses.lastInLoops = assignment;
            }
            if (branchEnd != Integer.MAX_VALUE) {
                branchEnds.put(assignment, branchEnd);
            }
        }
    }

    private Set<Optional<BoundFunction>> withThisBody(Set<Optional<BoundFunction>> bodies) {
        Optional<BoundFunction> body = Optional.ofNullable(function);
        if (bodies.isEmpty() || bodies.contains(body)) {
            return bodies.isEmpty() ? Set.of(body) : bodies;
        }
        Set<Optional<BoundFunction>> more = bodies.size() == 1 ? new HashSet<>(bodies) : bodies;
        more.add(body);
        return more;
    }

    private void noteCall(Bound.Call call) {
        if (call instanceof Bound.FnCall fn && function != null) {
            callers.computeIfAbsent(fn.function(), unused -> new HashSet<>()).add(function);
        }
        if (isOwnText && call.syntax().arguments().stream().anyMatch(Expr.Assign.class::isInstance)) {
            callsWithAssignments.add(call);
        }
    }
}
