package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.resolve.Uses;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.run.CollectionNodes;
import org.abcalc.core.run.Constant;
import org.abcalc.core.run.Fetch;
import org.abcalc.core.run.FieldPath;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.VariableNodes;
import org.abcalc.core.syntax.Expr;

/** Plans the reading and assigning of names. */
final class VariablePlanner {
    private VariablePlanner() {}

    static Node name(Expr.Name name, Planner planner) {
        Scope.Local local = planner.scope.find(name.key());
        if (local != null) {
            local.uses().note(true);
            return slot(local, planner);
        }
        Value constant = planner.linker.constant(name);
        if (constant != null) {
            return Constant.of(constant);
        }
        Variable variable = use(name, planner);
        Node read = read(variable, name, planner);
        settle(variable, planner);
        return read;
    }

    /** Notes that the target, which was just planned to a node, is only read for a field, if it is a name with a slot. */
    static void noteHolder(Expr target, Node node, Planner planner) {
        if (VariableNodes.readsName(node)
                && target instanceof Expr.Name name
                && FieldPath.canStartAt(1, planner.linker.environment.settings().maxNesting())) {
            Scope.Local local = planner.scope.find(name.key());
            Uses uses = local == null
                    ? planner.linker.memory.variable(planner.source, name).uses()
                    : local.uses();
            uses.noteHolder();
        }
    }

    static Node assignment(Expr.Assign assignment, Planner planner) {
        List<Expr.Position> path = new ArrayList<>(0);
        Expr root = assignment.target();
        while (root instanceof Expr.Index index) {
            path.add(index.key());
            root = index.target();
        }
        Collections.reverse(path);
        Expr.Name name = (Expr.Name) root;
        Scope.Local local = planner.scope.find(name.key());
        if (local != null) {
            local.uses().note(true);
            VariableNodes.Slot slot = slot(local, planner);
            return assignment(assignment, path, slot, slot, planner);
        }
        if (planner.linker.isReadOnly(name)) {
            throw Misuse.constantAssigned(name.spelling()).at(planner.source.span(name));
        }
        Variable variable = use(name, planner);
        variable.markAssigned();
        // The whole is read after the keys and the value, which are planned later and may assign it.
        if (!path.isEmpty()) {
            variable.uses().note(true);
        }
        Node node = assignment(assignment, path, read(variable, name, planner), slot(variable, planner), planner);
        settle(variable, planner);
        return node;
    }

    private static Node assignment(
            Expr.Assign assignment, List<Expr.Position> path, Node read, VariableNodes.Slot slot, Planner planner) {
        Operator operator = assignment.operator();
        if (path.isEmpty()) {
            planner.level++;
            Node value = planner.operand(assignment.value());
            planner.level--;
            Span sign = planner.source.span(assignment.signStart(), assignment.signEnd());
            return new VariableNodes.Assign(
                    slot, operator == null ? value : OperatorPlanner.binary(operator, read, value, sign, planner));
        }
        List<Node> parts = new ArrayList<>();
        List<Boolean> fromEnd = new ArrayList<>();
        for (Expr.Position position : path) {
            parts.add(planner.operand(position.value()));
            fromEnd.add(position.fromEnd());
        }
        parts.add(planner.operand(assignment.value()));
        return new CollectionNodes.Gathering(
                parts, new CollectionNodes.AssignPart(read, slot, fromEnd, operator), planner.source.span(assignment));
    }

    private static Variable use(Expr.Name name, Planner planner) {
        Variable variable = planner.linker.memory.variable(planner.source, name);
        variable.uses().note(planner.mayRepeat());
        return variable;
    }

    private static Node read(Variable variable, Expr.Name name, Planner planner) {
        VariableNodes.Slot slot = slot(variable, planner);
        FormulaLinker.Plan formula = planner.linker.formula;
        Node cell = formula == null ? null : formula.read(variable, slot, planner.source.span(name), planner.level);
        if (cell != null) {
            return cell;
        }
        if (variable.isSettled() && planner.scope.isTopLevel()) {
            return slot;
        }
        Fetch fetch = new Fetch(
                variable, variable.name(), variable.position(), slot, planner.linker.host, planner.source.span(name));
        // What is planned later can run earlier only in a function, a loop or a deferred argument.
        return variable.uses().mayRepeat() || planner.linker.declaresFunctions()
                ? new VariableNodes.Recall(slot, fetch)
                : fetch;
    }

    private static VariableNodes.Slot slot(Variable variable, Planner planner) {
        return new VariableNodes.Slot(variable.slot(), origin(VariableNodes.Origin.MEMORY, planner));
    }

    private static VariableNodes.Slot slot(Scope.Local local, Planner planner) {
        return new VariableNodes.Slot(local.slot(), origin(VariableNodes.Origin.FRAME, planner));
    }

    private static VariableNodes.Origin origin(VariableNodes.Origin inFunction, Planner planner) {
        if (!planner.scope.isTopLevel()) {
            return inFunction;
        }
        return planner.linker.formula == null ? VariableNodes.Origin.START : VariableNodes.Origin.FRAME;
    }

    /** After a read or an assignment that every run gets past, the variable is sure to be in its slot. */
    private static void settle(Variable variable, Planner planner) {
        if (planner.alwaysRuns()) {
            variable.markSettled();
        }
    }
}
