package org.abcalc.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.abcalc.CalculatorException;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.check.FormulaAnalysis;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.error.Wording;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.FormulaLinker;
import org.abcalc.core.resolve.NamedConstants;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.cell.CellFormula;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/**
 * The compiled formulas of a model, and what uses what. Each formula and each input is a cell, which compiled code
 * knows by its index. A name keeps its cell from a model to those made from it, so they can share that code. Immutable.
 */
final class FormulaGraph {

    private static final int[] NONE = {};

    // By cell. An input has no formula, and a cell that is no longer used has no name either.
    final @Nullable Formula[] formulas;
    final @Nullable CellFormula[] code;
    final int[][] uses;
    final int[][] users;
    private final @Nullable String[] names;
    private final @Nullable CellRead[] firstReads;

    /** The cells of the formulas, in the order in which they were given. */
    final int[] formulaCells;

    /** The same, each after those that it uses. */
    final int[] order;

    // The inputs, in the order of their first reads.
    final int[] inputCells;
    final String[] inputNames;

    /** The names that mean something else if the host turns out to have them. */
    final OpenNames open;

    /** What the code of all formulas counts for. */
    final long bytes;

    final long literalBytes;

    /** The first cell that no name has. */
    final int firstFree;

    /** The cell of each key. */
    final Map<String, Integer> cells;

    final HostNames hostNames;
    private final Wording wording;

    /** A formula with its code, and the cells that it reads. */
    @SuppressWarnings("ArrayRecordComponent") // Formulas are never compared, and graphs share the array.
    record Formula(Definition definition, FormulaLinker.Linked linked, int[] uses) {
        static Formula compile(Definition definition, Script script, FormulaLinker linker, FormulaAnalysis analysis) {
            FormulaLinker.Linked linked = link(definition, script, linker, analysis, null);
            return new Formula(
                    definition,
                    linked,
                    linked.reads().stream().mapToInt(CellRead::cell).distinct().toArray());
        }
    }

    /** Works out what uses what, and fails if there is a circle. It takes the cells over. */
    FormulaGraph(
            ModelSyntax syntax, Compilation compilation, Map<String, Integer> cells, @Nullable Formula[] formulas) {
        int size = formulas.length;
        this.cells = cells;
        this.hostNames = compilation.hostNames();
        this.formulas = formulas;
        this.code = new CellFormula[size];
        this.uses = new int[size][];
        this.names = new String[size];
        this.firstReads = new CellRead[size];
        this.formulaCells =
                syntax.definitions().keySet().stream().mapToInt(cells::get).toArray();
        Arrays.fill(uses, NONE);
        List<CellRead> inputs = new ArrayList<>();
        for (int cell : formulaCells) {
            Formula formula = formula(cell);
            code[cell] = formula.linked().code();
            uses[cell] = formula.uses();
            names[cell] = formula.definition().name();
            formula.linked().reads().forEach(read -> noteInput(read, inputs));
        }
        this.inputCells = inputs.stream().mapToInt(CellRead::cell).toArray();
        this.inputNames = inputs.stream().map(read -> read.variable().name()).toArray(String[]::new);
        this.wording = compilation.environment().wording();
        this.open = openNames(compilation.environment().constants());
        cells.values().removeIf(cell -> names[cell] == null);
        this.firstFree = IntStream.range(0, size)
                .filter(cell -> names[cell] == null)
                .findFirst()
                .orElse(size);
        this.bytes = IntStream.of(formulaCells)
                .mapToLong(cell -> formula(cell).linked().bytes())
                .sum();
        this.literalBytes = syntax.definitions().values().stream()
                .mapToLong(Definition::literalBytes)
                .sum();
        this.users = reversed(uses, formulaCells);
        DependencyOrder found = new DependencyOrder(formulaCells, uses);
        if (!found.circles.isEmpty()) {
            int[] circle = found.circles.get(0);
            throw DependencyOrder.failure(circle, this::name).at(placeOfUse(circle[0], circle[1 % circle.length]));
        }
        this.order =
                Arrays.stream(found.order).filter(cell -> code[cell] != null).toArray();
    }

    /** Compiles the formulas of a model. */
    static FormulaGraph compile(ModelSyntax syntax, Compilation compilation) {
        Map<String, Integer> cells = new HashMap<>();
        syntax.definitions().keySet().forEach(key -> cells.put(key, cells.size()));
        FormulaLinker linker =
                new FormulaLinker(compilation, key -> cells.computeIfAbsent(key, input -> cells.size()), 0);
        FormulaAnalysis analysis = new FormulaAnalysis(compilation);
        Function<Definition, Definition.Parsed> parsed = syntax.parsed(compilation.environment(), false);
        List<Formula> formulas = new ArrayList<>(cells.size());
        long bytes = 0;
        long literalBytes = 0;
        for (Definition definition : syntax.definitions().values()) {
            Formula formula =
                    Formula.compile(definition, parsed.apply(definition).script(), linker, analysis);
            formulas.add(formula);
            bytes += formula.linked().bytes();
            literalBytes += definition.literalBytes();
            try {
                ModelSize.check(bytes, literalBytes, cells.size(), syntax.chars(), compilation.settings());
            } catch (Failure tooLarge) {
                throw tooLarge.at(definition.place()).inFormula(definition.name());
            }
        }
        return new FormulaGraph(syntax, compilation, cells, formulas.toArray(new Formula[cells.size()]));
    }

    private static FormulaLinker.Linked link(
            Definition definition,
            Script script,
            FormulaLinker linker,
            FormulaAnalysis analysis,
            @Nullable Trace trace) {

        try {
            return linker.link(definition.name(), script, definition.place(), analysis::needed, trace);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(definition.place()).inFormula(definition.name());
        }
    }

    /** Compiles a formula again, under watch. */
    FormulaLinker.Linked traced(int cell, Script script, Compilation compilation, Trace trace) {
        // Only a variable of the formula's own has no cell.
        FormulaLinker linker = new FormulaLinker(compilation, key -> cells.getOrDefault(key, -1), 0);
        return link(formula(cell).definition(), script, linker, new FormulaAnalysis(compilation), trace);
    }

    /** Finds the constants, and the inputs that are spelled in several ways. */
    private OpenNames openNames(NamedConstants constants) {
        Map<String, Set<String>> spellings = new LinkedHashMap<>();
        Function<String, Set<String>> spellingsOf =
                key -> spellings.computeIfAbsent(key, unused -> new LinkedHashSet<>());
        for (int cell : formulaCells) {
            FormulaLinker.Linked linked = formula(cell).linked();
            linked.openSpellings().forEach((key, written) -> {
                int named = cells.getOrDefault(key, -1);
                if (constants.get(key) != null || (named >= 0 && firstReads[named] != null)) {
                    spellingsOf.apply(key).addAll(written);
                }
            });
            for (CellRead read : linked.reads()) {
                String spelling = read.variable().name();
                if (formulas[read.cell()] == null && !spelling.equals(names[read.cell()])) {
                    Collections.addAll(spellingsOf.apply(Names.key(spelling)), name(read.cell()), spelling);
                }
            }
        }
        return OpenNames.of(spellings, constants);
    }

    private void noteInput(CellRead read, List<CellRead> inputs) {
        int cell = read.cell();
        if (formulas[cell] == null && firstReads[cell] == null) {
            firstReads[cell] = read;
            names[cell] = read.variable().name();
            inputs.add(read);
        }
    }

    private static int[][] reversed(int[][] uses, int[] formulaCells) {
        int[] counts = new int[uses.length];
        for (int[] used : uses) {
            for (int cell : used) {
                counts[cell]++;
            }
        }
        int[][] users = new int[uses.length][];
        Arrays.setAll(users, cell -> counts[cell] == 0 ? NONE : new int[counts[cell]]);
        for (int user : formulaCells) {
            for (int cell : uses[user]) {
                users[cell][users[cell].length - counts[cell]--] = user;
            }
        }
        return users;
    }

    private Span placeOfUse(int user, int used) {
        return formula(user).linked().reads().stream()
                .filter(read -> read.cell() == used)
                .findFirst()
                .orElseThrow()
                .place();
    }

    Formula formula(int cell) {
        return Objects.requireNonNull(formulas[cell]);
    }

    /** Returns a read of an input, or null for a formula. */
    @Nullable
    CellRead inputRead(int cell) {
        return firstReads[cell];
    }

    /** Tells whether a formula or an input has a cell. */
    boolean hasName(int cell) {
        return cell < names.length && names[cell] != null;
    }

    String name(int cell) {
        return Objects.requireNonNull(names[cell]);
    }

    Set<String> names(int[] someCells) {
        Set<String> found = new LinkedHashSet<>();
        for (int cell : someCells) {
            found.add(name(cell));
        }
        return Collections.unmodifiableSet(found);
    }

    /** Returns the cell of a formula or an input, or -1. */
    int find(String name) {
        try {
            return cells.getOrDefault(hostNames.identity(Objects.requireNonNull(name, "name")), -1);
        } catch (Failure ambiguous) {
            throw Failure.forHost(ambiguous, wording);
        }
    }

    /** Returns the cell of a name that the host asks for, and fails if there is none. */
    int cell(String name) {
        int cell = find(name);
        if (cell < 0) {
            throw Failure.forHost(
                    Failure.name(Message.of("model.unknown-name")
                            .with("name", Names.shorten(name))
                            .then(Names.suggestion(Names.nearest(name, Arrays.asList(names))))),
                    wording);
        }
        return cell;
    }

    /** Returns the cells that depend on a cell, directly or not. */
    BitSet dependents(int cell) {
        BitSet found = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(cell));
        while (!waiting.isEmpty()) {
            for (int user : users[waiting.pop()]) {
                if (!found.get(user)) {
                    found.set(user);
                    waiting.push(user);
                }
            }
        }
        return found;
    }
}
