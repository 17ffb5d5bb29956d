package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.compile.Names.Binding;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.node.Assign;
import org.abcalc.core.run.node.Block;
import org.abcalc.core.run.node.Choice;
import org.abcalc.core.run.node.For;
import org.abcalc.core.run.node.Jump;
import org.abcalc.core.run.node.Metered;
import org.abcalc.core.run.node.UserFunction;
import org.abcalc.core.run.node.While;

/** Flattens statements and jumps, and the end of a program. */
final class Statements {
    /** A longer choice stays in the tree. */
    private static final int MOST_BRANCHES = 64;

    /** The most that the tree charges for giving the host a percent. */
    private static final int STEPS_TO_DELIVER = 50;

    private final Flattener flat;
    private final Assembly code;

    // Where the jumps lead.
    Junction breaks;
    Junction continues;
    private Junction returns;

    private final List<Assembly.Block> declines = new ArrayList<>(0);

    Statements(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
        this.breaks = new Junction(flat);
        this.continues = new Junction(flat);
        this.returns = new Junction(flat);
    }

    /** Flattens a whole text, whose variables nobody sees afterwards. */
    void text(Node root) {
        try {
            Operand result = flat.value(root);
            int value = flat.conversions.toValue(result);
            if (result.kind() == Kind.PERCENT) {
                code.charge(STEPS_TO_DELIVER);
            }
            code.effect(Op.GIVE_VALUE, result.kind() == Kind.VALUE ? code.toReference(Op.DELIVER, value) : value);
        } catch (Detour.DeadEnd e) {
            // Every run misses.
        }
    }

    /** Flattens a part of a tree, which ends in a value or in the signal of a jump. */
    void part(Node root) {
        Junction end = new Junction(flat);
        end.arriveAfter(() -> flat.value(root));
        leave(end, Packed.UNSET);
        leave(breaks, Packed.BREAK);
        leave(continues, Packed.CONTINUE);
        leave(returns, Packed.RETURN);
        for (Assembly.Block block : declines) {
            code.enter(block);
            code.effect(Op.GIVE, code.number(Packed.UNSET));
        }
    }

    /** Writes the assigned variables back. All that can miss comes before the first of those writes. */
    private void leave(Junction exit, long signal) {
        if (!exit.isReached()) {
            return;
        }
        Operand result = exit.join();
        int value = signal == Packed.BREAK || signal == Packed.CONTINUE ? code.number(signal) : prepare(result);
        Map<Long, Integer> prepared = new LinkedHashMap<>();
        int lastScope = flat.lessons.arguments == 0 ? Names.FRAME : Names.MEMORY;
        flat.names.bound.forEach((place, binding) -> {
            if (binding.isAssigned() && Names.scopeOf(place) <= lastScope) {
                prepared.put(place, prepare(binding.operand()));
            }
        });
        prepared.forEach(
                (place, register) -> store(place, Objects.requireNonNull(flat.names.bound.get(place)), register));
        if (signal == Packed.UNSET || signal == Packed.RETURN) {
            value = result.is(Kind.DECIMAL) ? value : code.toNumber(Op.PACK_VALUE, value);
        }
        code.effect(Op.GIVE, signal == Packed.RETURN ? code.toNumber(Op.RETURNING, value) : value);
    }

    /** Returns the register of a decimal's packed value, or the reference to any other. */
    private int prepare(Operand operand) {
        if (operand.is(Kind.DECIMAL)) {
            return code.toNumber(Op.PACK, operand.register(), operand.scale());
        }
        int value = flat.conversions.toValue(operand);
        // This checks the size, so that storing cannot run into the memory limit.
        return operand.kind() == Kind.VALUE ? code.toReference(Op.VIEW, value, 0) : value;
    }

    private void store(long place, Binding binding, int register) {
        if ((int) place >= Op.MOST) {
            throw new Detour.TooLarge();
        }
        Assembly.Block after = binding.isPartial() ? code.branchUnless(binding.isSet()) : null;
        code.effect(
                binding.operand().is(Kind.DECIMAL) ? Op.STORE : Op.STORE_VALUE,
                (int) place,
                Names.scopeOf(place),
                register);
        if (after != null) {
            code.jump(after);
            code.enter(after);
        }
    }

    /** Leaves the run to the tree unless a register is other than zero. That counts as no miss. */
    void declineUnless(int register) {
        declines.add(code.branchUnless(register));
    }

    void breakUnless(int truth) {
        Assembly.Block leaving = code.branchUnless(truth);
        Assembly.Block staying = code.current();
        Names names = flat.names;
        flat.names = names.copy();
        code.enter(leaving);
        breaks.arriveAfter(() -> Operand.NULL);
        code.resume(staying);
        flat.names = names;
    }

    void assign(long place, Operand value) {
        flat.assignedValues += value.kind() == Kind.VALUE ? 1 : 0;
        flat.names.assign(place, value);
    }

    Operand statement(Node node) {
        if (node instanceof Choice choice && choice.branches().size() <= MOST_BRANCHES) {
            return choice(choice, 0, true);
        } else if (node instanceof Assign assignment) {
            Operand value = flat.value(assignment.value());
            assign(flat.reads.placeOf(assignment.slot()), value);
            return value;
        } else if (node instanceof Block block) {
            return block(block.statements());
        } else if (node instanceof Metered metered) {
            flat.charge(metered.steps());
            return flat.value(metered.inner());
        } else if (node instanceof Region region) {
            return flat.value(region.body());
        } else if (node instanceof While loop) {
            return flat.loops.whileLoop(loop);
        } else if (node instanceof Rounds some) {
            return flat.loops.rounds(some);
        } else if (node instanceof While.Round round) {
            breakUnless(flat.conversions.isTrue(flat.value(round.condition())));
            flat.charge(round.steps());
            return flat.value(round.body());
        } else if (node instanceof For loop) {
            return flat.loops.forLoop(loop);
        } else if (node instanceof Jump jump && !jump.isThrown()) {
            Operand value = flat.value(jump.value());
            throw (jump.signal() == Packed.BREAK ? breaks : jump.signal() == Packed.CONTINUE ? continues : returns)
                    .arrive(value);
        } else if (node instanceof Jump.Landing landing) {
            return flat.value(landing.inner());
        } else if (node instanceof Jump.Returning routine) {
            return returning(routine.body());
        } else if (node instanceof UserFunction.Default fallback) {
            long place = flat.reads.placeOf(fallback.parameter());
            if (flat.names.find(place) == null) {
                assign(place, flat.value(fallback.value()));
            }
            return Operand.NULL;
        }
        throw flat.miss();
    }

    private Operand block(List<Node> statements) {
        for (Node statement : statements.subList(0, statements.size() - 1)) {
            if (statement instanceof Choice choice && choice.branches().size() <= MOST_BRANCHES) {
                choice(choice, 0, false);
            } else {
                flat.value(statement);
            }
        }
        return flat.value(statements.get(statements.size() - 1));
    }

    /** Flattens the branches from an index on. The values of a choice that nothing uses need no common register. */
    private Operand choice(Choice choice, int index, boolean isUsed) {
        List<Choice.Branch> branches = choice.branches();
        if (index == branches.size()) {
            return branchValue(choice.otherwise(), isUsed);
        }
        Choice.Branch branch = branches.get(index);
        int holds = flat.conversions.isTrue(flat.value(branch.condition()));
        boolean areLight = Survey.areLight(
                List.of(branch.value(), new Choice(branches.subList(index + 1, branches.size()), choice.otherwise())));
        return Junction.choose(
                flat,
                holds,
                areLight,
                () -> branchValue(branch.value(), isUsed),
                () -> choice(choice, index + 1, isUsed));
    }

    private Operand branchValue(Node node, boolean isUsed) {
        Operand value = flat.value(node);
        return isUsed ? value : Operand.NULL;
    }

    private Operand returning(Node body) {
        Junction outer = returns;
        Junction end = new Junction(flat);
        returns = end;
        try {
            end.arriveAfter(() -> flat.value(body));
        } finally {
            returns = outer;
        }
        return end.join();
    }
}
