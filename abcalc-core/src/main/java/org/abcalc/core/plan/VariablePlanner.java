package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.host.DataPlace;
import org.abcalc.core.host.Expected;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.node.Assign;
import org.abcalc.core.run.node.Chain;
import org.abcalc.core.run.node.Combination;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.Link;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Plans the reading and assigning of names. */
final class VariablePlanner {
    private final Planner planner;

    /** The variables that are sure to have a value here, since every way to this point reads or assigns them. */
    private final Map<Variable, Slot> present = new HashMap<>();

    /** The same, in the order in which they became so. */
    private final List<Variable> order = new ArrayList<>(0);

    VariablePlanner(Planner planner) {
        this.planner = planner;
    }

    /** Returns the mark to take before planning a part that may not run. */
    int mark() {
        return order.size();
    }

    /** Ends such a part. What it reads or assigns may have no value after it. */
    void forgetSince(int mark) {
        while (order.size() > mark) {
            present.remove(order.remove(order.size() - 1));
        }
    }

    private void notePresent(Bound name) {
        if (name instanceof Bound.VariableName known
                && known.variable().needsSlot()
                && !present.containsKey(known.variable())) {
            present.put(known.variable(), slotOf(name));
            order.add(known.variable());
        }
    }

    Node read(Bound name) {
        Node read = reader(name);
        notePresent(name);
        return read;
    }

    private Node reader(Bound name) {
        if (name instanceof Bound.Refused refused) {
            throw refused.refusal().get();
        }
        if (!(name instanceof Bound.VariableName known)) {
            return slotOf(name);
        }
        FormulaLinker.Cells cells = planner.linker.cells;
        if (cells != null && cells.has(known.variable())) {
            return cells.read(fetch(known), slotOf(name), known.level());
        }
        Slot slot = present.get(known.variable());
        return slot == null ? fetch(known) : slot;
    }

    private Fetch fetch(Bound.VariableName name) {
        String spelling = name.variable().name();
        Expected all = planner.linker.compilation.expected();
        return new Fetch(
                name.variable(),
                planner.linker.unknown,
                planner.place(name),
                all.declares(spelling) ? DataPlace.ofVariable(spelling, all.field(spelling)) : null);
    }

    private static Slot slotOf(Bound name) {
        return name instanceof Bound.LocalName local
                ? new Slot(local.local().slot(), true)
                : new Slot(((Bound.VariableName) name).variable().slot(), false);
    }

    Node assignment(Bound.Assign assignment) {
        Node read = reader(assignment.name());
        Slot slot = slotOf(assignment.name());
        Node node = assignment.path().isEmpty() ? ofWhole(assignment, read, slot) : ofPart(assignment, read, slot);
        notePresent(assignment.name());
        return node;
    }

    private Node ofWhole(Bound.Assign assignment, Node read, Slot slot) {
        Node value = planner.operand(assignment.value());
        Link link = link(assignment, value);
        return new Assign(slot, link == null ? value : new Chain(read, List.of(link)));
    }

    private @Nullable Link link(Bound.Assign assignment, Node value) {
        Expr.Assign syntax = assignment.syntax();
        return assignment.link() == null
                ? null
                : OperatorPlanner.link(
                        assignment.link(), value, planner.source.span(syntax.signStart(), syntax.signEnd()));
    }

    private Node ofPart(Bound.Assign assignment, Node read, Slot slot) {
        List<Node> parts = new ArrayList<>();
        List<Boolean> fromEnd = new ArrayList<>();
        for (Bound.Key key : assignment.path()) {
            parts.add(planner.operand(key.value()));
            fromEnd.add(key.syntax().key().fromEnd());
        }
        parts.add(planner.operand(assignment.value()));
        return new Gathering(
                List.copyOf(parts),
                new Combination.AssignPart(read, slot, fromEnd, link(assignment, Constant.NULL)),
                planner.place(assignment));
    }
}
