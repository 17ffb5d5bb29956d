package org.abcalc.core.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abcalc.Settings;
import org.abcalc.core.plan.Compilation;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FormulaGraph} with some formulas replaced or added. It answers what compiling one more formula needs to know,
 * in a time that hardly depends on the size of the model. It is changed only before it is shared: {@link #copy} it first.
 */
final class GraphChanges {
    private final FormulaGraph base;
    private PersistentMap<String, Integer> newCells = new PersistentMap<>();
    private PersistentMap<Integer, FormulaGraph.Formula> newFormulas = new PersistentMap<>();

    /** By cell, the changed formulas that have used it. A later change may have ended such a use. */
    private PersistentMap<Integer, Users> newUsers = new PersistentMap<>();

    /** No cell below this one is free. */
    private int firstFree;

    private int cellCount;
    private long bytes;
    private long literalBytes;

    private record Users(int cell, @Nullable Users others) {}

    GraphChanges(FormulaGraph base) {
        this.base = base;
        this.firstFree = base.firstFree;
        this.cellCount = base.cells.size();
        this.bytes = base.bytes;
        this.literalBytes = base.literalBytes;
    }

    GraphChanges copy() {
        GraphChanges copy = new GraphChanges(base);
        copy.newCells = newCells;
        copy.newFormulas = newFormulas;
        copy.newUsers = newUsers;
        copy.firstFree = firstFree;
        copy.cellCount = cellCount;
        copy.bytes = bytes;
        copy.literalBytes = literalBytes;
        return copy;
    }

    /** Returns what the code of all formulas counts for. */
    long bytes() {
        return bytes;
    }

    /** Refuses a model that has become too large, with texts of so many chars. */
    void checkSize(long chars, Settings settings) {
        ModelSize.check(bytes, literalBytes, cellCount, chars, settings);
    }

    /** Returns the formula of a key, if there is one. */
    FormulaGraph.@Nullable Formula formula(String key) {
        Integer cell = find(key);
        return cell == null ? null : formula(cell);
    }

    private FormulaGraph.@Nullable Formula formula(int cell) {
        FormulaGraph.Formula changed = newFormulas.get(cell);
        return changed == null && cell < base.formulas.length ? base.formulas[cell] : changed;
    }

    private @Nullable Integer find(String key) {
        Integer cell = base.cells.get(key);
        return cell == null ? newCells.get(key) : cell;
    }

    /** Returns the cell of a key. A new name gets the first that no name has. */
    int cellOf(String key) {
        Integer cell = find(key);
        if (cell != null) {
            return cell;
        }
        while (base.hasName(firstFree)) {
            firstFree++;
        }
        newCells = newCells.with(key, firstFree);
        cellCount++;
        return firstFree++;
    }

    /** Puts a formula into a cell, and tells whether that makes a circle. */
    boolean put(int cell, FormulaGraph.Formula formula) {
        FormulaGraph.Formula old = formula(cell);
        Set<Integer> added = new HashSet<>();
        IntStream.of(formula.uses()).forEach(added::add);
        if (old != null) {
            IntStream.of(old.uses()).forEach(added::remove);
            bytes -= old.linked().bytes();
            literalBytes -= old.definition().literalBytes();
        }
        bytes += formula.linked().bytes();
        literalBytes += formula.definition().literalBytes();
        newFormulas = newFormulas.with(cell, formula);
        for (int used : added) {
            newUsers = newUsers.with(used, new Users(cell, newUsers.get(used)));
        }
        return leadsTo(added, cell);
    }

    /**
     * Tells whether any of some cells uses a cell, directly or not. It searches from both ends in turn, since in a model
     * that is built from the inputs up, or from the results down, one of the searches is over at once.
     */
    private boolean leadsTo(Set<Integer> starts, int goal) {
        Search down = new Search(starts, this::uses);
        Search up = new Search(Set.of(goal), this::users);
        // The search up may follow uses that have ended, so it can only rule a circle out.
        boolean mayRuleOut = true;
        while (!down.seen.contains(goal)) {
            if (down.step() < 0) {
                return false;
            }
            if (mayRuleOut) {
                int reached = up.step();
                if (reached < 0) {
                    return false;
                }
                mayRuleOut = !starts.contains(reached);
            }
        }
        return true;
    }

    private Iterator<Integer> uses(int cell) {
        FormulaGraph.Formula formula = formula(cell);
        return (formula == null ? IntStream.empty() : IntStream.of(formula.uses())).iterator();
    }

    private Iterator<Integer> users(int cell) {
        return IntStream.concat(
                        cell < base.users.length ? IntStream.of(base.users[cell]) : IntStream.empty(),
                        Stream.iterate(newUsers.get(cell), Objects::nonNull, Users::others)
                                .mapToInt(Users::cell))
                .iterator();
    }

    /** A search that follows one edge at a time. */
    private static final class Search {
        final Set<Integer> seen = new HashSet<>();
        private final Deque<Iterator<Integer>> path = new ArrayDeque<>();
        private final IntFunction<Iterator<Integer>> edges;

        Search(Set<Integer> starts, IntFunction<Iterator<Integer>> edges) {
            this.edges = edges;
            seen.addAll(starts);
            starts.forEach(cell -> path.push(edges.apply(cell)));
        }

        /** Returns the cell at the end of the next edge, or -1 if there is none left. */
        int step() {
            while (!path.isEmpty() && !path.element().hasNext()) {
                path.pop();
            }
            if (path.isEmpty()) {
                return -1;
            }
            int cell = path.element().next();
            if (seen.add(cell)) {
                path.push(edges.apply(cell));
            }
            return cell;
        }
    }

    /** Builds the whole graph. It fails if there is a circle. */
    FormulaGraph toGraph(ModelSyntax syntax, Compilation compilation) {
        Map<String, Integer> cells = new HashMap<>(base.cells);
        newCells.forEach(cells::put);
        FormulaGraph.@Nullable Formula[] formulas =
                Arrays.copyOf(base.formulas, Math.max(base.formulas.length, firstFree));
        newFormulas.forEach((cell, formula) -> formulas[cell] = formula);
        return new FormulaGraph(syntax, compilation, cells, formulas);
    }
}
