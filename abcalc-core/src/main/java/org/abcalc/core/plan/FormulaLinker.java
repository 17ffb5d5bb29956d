package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.abcalc.FunctionInfo;
import org.abcalc.core.error.Span;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.HostNames;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.run.CellFormula;
import org.abcalc.core.run.CellRead;
import org.abcalc.core.run.ConstantFolder;
import org.abcalc.core.run.HostVariables;
import org.abcalc.core.run.HotSpot;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.VariableNodes;
import org.abcalc.core.syntax.Expr;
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
    private final HostVariables host;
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
        this.folder = new ConstantFolder(environment.run, true);
        this.host = new HostVariables(
                false,
                environment.types(),
                new UnknownVariables(environment, new MemoryLayout(List.of(), HostNames.NONE), false));
        this.treeBytes = treeBytes;
    }

    /**
     * Compiles a formula.
     *
     * @param name its name
     * @param script its statements and its own functions
     * @param place its text
     * @param needed finds the keys of the variables that a script may read before it assigns them
     * @param mayGetHot whether the JIT may compile it as one piece, which pays only in a small model
     * @param trace what watches the evaluation, if anything does
     */
    public Linked link(
            String name,
            Script script,
            Span place,
            Function<Script, Set<String>> needed,
            boolean mayGetHot,
            @Nullable Trace trace) {
        try {
            compilation.checkpoint();
            // Few formulas assign anything, so it is cheapest to find that out by planning.
            Plan plan = new Plan(script, place, Set.of(), Set.of(), trace);
            Set<String> assigned = plan.assigned();
            if (!assigned.isEmpty()) {
                plan = new Plan(script, place, assigned, needed.apply(script), trace);
            }
            long bytes = plan.linker.treeBytes - treeBytes;
            treeBytes += bytes;
            MemoryLayout memory = plan.linker.memory;
            boolean hasMemory =
                    !assigned.isEmpty() || memory.size() > memory.variables().size();
            CellFormula code = new CellFormula(
                    name,
                    place,
                    mayGetHot ? new HotSpot(plan.root) : plan.root,
                    hasMemory ? memory.size() : 0,
                    plan.planner.steps,
                    plan.planner.height + HotSpot.LEVELS,
                    LeadingReads.of(script.statements().get(0), plan.reads, compilation, script));
            return new Linked(
                    code,
                    List.copyOf(plan.reads),
                    plan.reads.stream()
                            .filter(read -> read.variable().isAssigned())
                            .toList(),
                    List.copyOf(plan.linker.outsideFunctions().values()),
                    memory.openSpellings(),
                    bytes);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(place);
        }
    }

    /** The planning of one formula. */
    final class Plan {
        private final Set<String> assigned;
        private final Set<String> needed;
        private final List<CellRead> reads = new ArrayList<>();
        private final Linker linker;
        private final Planner planner;
        private final Node root;

        private Plan(Script script, Span place, Set<String> assigned, Set<String> needed, @Nullable Trace trace) {
            this.assigned = assigned;
            this.needed = needed;
            this.linker = new Linker(compilation, List.of(), trace, false);
            linker.formula = this;
            linker.folder = trace == null ? folder : linker.folder;
            linker.treeBytes = treeBytes;
            linker.count(BYTES_PER_FORMULA);
            linker.declare(script.functions());
            this.planner = new Planner(linker, script.source(), new Scope(linker.memory, true));
            List<Expr> statements = script.statements();
            Node body = planner.routine(
                    statements.size() == 1
                            ? statements.get(0)
                            : new Expr.Block(statements, place.offset(), place.end()));
            this.root = BlankResults.around(body, script, planner);
            linker.planFunctions();
        }

        private Set<String> assigned() {
            Set<String> keys = new HashSet<>();
            for (Variable variable : linker.memory.variables()) {
                if (variable.isAssigned()) {
                    keys.add(variable.key());
                }
            }
            return keys;
        }

        /** Returns the node that reads a name, or null if that is always the formula's own variable. */
        @Nullable
        Node read(Variable variable, VariableNodes.Slot slot, Span place, int levels) {
            boolean isAssigned = assigned.contains(variable.key());
            if (isAssigned && !needed.contains(Names.key(variable.name()))) {
                return null;
            }
            CellRead read = new CellRead(cellOfKey.applyAsInt(variable.key()), levels, variable, host, place);
            reads.add(read);
            return isAssigned ? new CellRead.Shadowed(slot, read) : read;
        }
    }
}
