package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.core.flat.compile.Names.Binding;

/** A point that several ways lead to, each with a value. After it, what differs between them has registers of its own. */
@SuppressWarnings("ReferenceEquality") // A value is the same on two ways if it is the very same operand.
final class Junction {
    private final Flattener flat;
    private final List<Way> ways = new ArrayList<>(2);

    private record Way(Assembly.Block end, Names names, Operand value) {}

    Junction(Flattener flat) {
        this.flat = flat;
    }

    /** Returns the value of one of two branches. Light ones are both computed, since a wrong guess would cost more. */
    static Operand choose(
            Flattener flat, int truth, boolean areLight, Supplier<Operand> then, Supplier<Operand> otherwise) {
        Names before = flat.names;
        if (areLight && !flat.isCautious()) {
            Operand selected = flat.code.attempt(true, () -> select(flat, truth, then, otherwise));
            if (selected != null) {
                return selected;
            }
            flat.names = before;
        }
        Junction end = new Junction(flat);
        Assembly.Block other = flat.code.branchUnless(truth);
        flat.names = before.copy();
        end.arriveAfter(then);
        flat.code.enter(other);
        flat.names = before;
        end.arriveAfter(otherwise);
        return end.join();
    }

    private static Operand select(Flattener flat, int truth, Supplier<Operand> then, Supplier<Operand> otherwise) {
        Names before = flat.names;
        Names first = before.copy();
        flat.names = first;
        Operand a = then.get();
        Names second = before.copy();
        second.known.putAll(first.known);
        flat.names = second;
        Operand b = otherwise.get();
        if (!first.bound.keySet().equals(second.bound.keySet())) {
            throw new Detour.Rejected();
        }
        for (Map.Entry<Long, Binding> entry : second.bound.entrySet()) {
            Binding x = Objects.requireNonNull(first.bound.get(entry.getKey()));
            Binding y = entry.getValue();
            if (x != y && (x.isPartial() || y.isPartial())) {
                throw new Detour.Rejected();
            } else if (x != y) {
                entry.setValue(
                        new Binding(flat.conversions.select(truth, x.operand(), y.operand()), Operand.ALWAYS, true));
            }
        }
        return flat.conversions.select(truth, a, b);
    }

    /** Adds the way on which the program is, and returns what to throw, since nothing follows there. */
    Detour arrive(Operand value) {
        if (flat.code.isSpeculating()) {
            return new Detour.Rejected();
        }
        ways.add(new Way(flat.code.current(), flat.names, value));
        return new Detour.DeadEnd();
    }

    /** Adds the way through some nodes, unless it ends among them. */
    void arriveAfter(Supplier<Operand> nodes) {
        try {
            Operand value = nodes.get();
            ways.add(new Way(flat.code.current(), flat.names, value));
        } catch (Detour.DeadEnd e) {
            // That way has jumped elsewhere, or it misses.
        }
    }

    boolean isReached() {
        return !ways.isEmpty();
    }

    /** Goes on after the junction, and returns the value. */
    Operand join() {
        if (ways.isEmpty()) {
            throw new Detour.DeadEnd();
        }
        Way first = ways.get(0);
        if (ways.size() == 1) {
            flat.code.resume(first.end);
            flat.names = first.names;
            return first.value;
        }
        Names joined = first.names.copy();
        Set<Long> differing = new HashSet<>();
        Operand shape = first.value;
        boolean valuesDiffer = false;
        for (Way way : ways) {
            noteDifferences(first.names, way.names, differing);
            noteDifferences(way.names, first.names, differing);
            joined.known.entrySet().removeIf(read -> way.names.known.get(read.getKey()) != read.getValue());
            shape = shape.or(way.value);
            valuesDiffer |= way.value != first.value;
        }
        for (Long place : differing) {
            joined.bound.put(place, Transfer.allocate(shapeAt(place), flat.code));
        }
        Binding result = new Binding(first.value, Operand.ALWAYS, false);
        result = valuesDiffer ? Transfer.allocate(new Binding(shape, Operand.ALWAYS, false), flat.code) : result;
        Assembly.Block after = new Assembly.Block();
        for (Way way : ways) {
            flat.code.resume(way.end);
            Transfer transfer = new Transfer(flat);
            for (Long place : differing) {
                transfer.add(way.names.find(place), Objects.requireNonNull(joined.bound.get(place)));
            }
            if (valuesDiffer) {
                transfer.add(new Binding(way.value, Operand.ALWAYS, false), result);
            }
            transfer.finish();
            flat.code.jump(after);
        }
        flat.code.enter(after);
        flat.names = joined;
        return result.operand();
    }

    private static void noteDifferences(Names names, Names others, Set<Long> differing) {
        for (Map.Entry<Long, Binding> entry : names.bound.entrySet()) {
            if (others.bound.get(entry.getKey()) != entry.getValue()) {
                differing.add(entry.getKey());
            }
        }
    }

    private Binding shapeAt(long place) {
        Binding shape = null;
        boolean isLacking = false;
        for (Way way : ways) {
            Binding binding = way.names.find(place);
            isLacking |= binding == null;
            shape = binding == null ? shape : shape == null ? binding : shape.or(binding);
        }
        return isLacking ? Objects.requireNonNull(shape).or(null) : Objects.requireNonNull(shape);
    }
}
