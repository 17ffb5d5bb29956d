package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.abcalc.FunctionInfo;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.MemoryLayout;
import org.abcalc.core.bind.UnknownVariables;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Span;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.cell.CellFormula;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the formulas of a model, in which a name is a cell. Each gets a memory of its own for what it assigns, and
 * its own tree of the model's functions. All share one budget, as the statements of a text do. Not thread-safe.
 */
public final class FormulaLinker {
    /** What a formula takes beside its nodes. */
    private static final int BYTES_PER_FORMULA = 400;

    private final Compilation compilation;
    private final ToIntFunction<String> cellOfKey;
    private final ConstantFolder folder;
    private final UnknownVariables unknown;
    private long treeBytes;

    /**
     * A compiled formula.
     *
     * @param code what runs
     * @param reads all its reads of cells, first those in its own text and in that order
     * @param shadowed those of them that give way to the formula's own variable once that is assigned
     * @param functions the functions of packs and libraries that it calls
     * @param openSpellings the spellings, by key, that would mean something else to a host that has them
     * @param bytes what it counts toward the size of the model
     */
    public record Linked(
            CellFormula code,
            List<CellRead> reads,
            List<CellRead> shadowed,
            List<FunctionInfo> functions,
            Map<String, Set<String>> openSpellings,
            long bytes) {}

    /**
     * Starts to compile formulas.
     *
     * @param compilation what has the model's functions as inherited ones
     * @param cellOfKey gives the cell of a name, and makes one if need be
     * @param treeBytes the bytes of the formulas that the model has already
     */
    public FormulaLinker(Compilation compilation, ToIntFunction<String> cellOfKey, long treeBytes) {
        Environment environment = compilation.environment();
        this.compilation = compilation;
        this.cellOfKey = cellOfKey;
        this.folder = new ConstantFolder(environment.runSettings(), true);
        this.unknown = new UnknownVariables(environment, List.of(), false);
        this.treeBytes = treeBytes;
    }

    /**
     * Compiles a formula.
     *
     * @param name its name
     * @param script its statements and its own functions
     * @param place its text
     * @param needed finds the keys of the variables that it may read before it assigns them
     * @param trace what watches the evaluation, if anything does
     */
    public Linked link(
            String name, Script script, Span place, Function<BoundText, Set<String>> needed, @Nullable Trace trace) {

        try {
            compilation.checkpoint();
            BoundText text = Binder.bind(script, compilation, List.of(), trace != null);
            MemoryLayout memory = text.memory();
            boolean assigns = !memory.assigned().isEmpty();
            Cells cells = new Cells(assigns ? needed.apply(text) : Set.of());
            Linker linker = new Linker(
                    compilation,
                    text,
                    unknown,
                    trace == null
                            ? folder
                            : new ConstantFolder(compilation.environment().runSettings(), false),
                    trace);
            linker.cells = cells;
            long bytes = BYTES_PER_FORMULA + text.treeBytes();
            treeBytes += bytes;
            Linker.checkSize(treeBytes, compilation.settings());
            Routine routine = linker.planAll();
            CellFormula code = new CellFormula(
                    name,
                    place,
                    linker.tuning.part(routine.body(), routine.steps()),
                    assigns || memory.hasLocals() ? memory.size() : 0,
                    routine.steps(),
                    routine.height(),
                    LeadingReads.of(text.body(), cells.reads));
            return new Linked(
                    code,
                    List.copyOf(cells.reads),
                    cells.reads.stream()
                            .filter(read -> read.variable().isAssigned())
                            .toList(),
                    text.called(),
                    memory.openSpellings(),
                    bytes);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(place);
        }
    }

    /** Plans one formula's reads of cells. */
    final class Cells {
        private final Set<String> needed;
        private final List<CellRead> reads = new ArrayList<>();

        private Cells(Set<String> needed) {
            this.needed = needed;
        }

        /** Tells whether a variable may be a cell. One that is always assigned before it is read is the formula's own. */
        boolean has(Variable variable) {
            return !variable.isAssigned() || needed.contains(Names.key(variable.name()));
        }

        Node read(Fetch fetch, Slot slot, int levels) {
            CellRead read = new CellRead(cellOfKey.applyAsInt(fetch.variable().key()), levels, fetch);
            reads.add(read);
            return fetch.variable().isAssigned() ? new CellRead.Shadowed(slot, read) : read;
        }
    }
}
