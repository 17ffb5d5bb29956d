package org.abcalc.core.explain;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.FunctionInfo;
import org.abcalc.Place;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.FormulaLinker;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.cell.CellEvaluator;
import org.abcalc.core.run.cell.CellRead;
import org.jspecify.annotations.Nullable;

/**
 * Follows a result of a model down to its inputs. The values are known already. A pure formula is run once more under
 * watch, to show its parts; any other would not give the same again, so it shows only the names that it uses.
 */
public final class ModelExplainer {
    private static final int MOST_SHOWN = 1000;
    private static final int MOST_USES_SHOWN = 40;
    private static final int DEEPEST_OPENED = 100;
    private static final int MOST_REPEATED_CHARS = 200_000;

    private final CellEvaluator cells;
    private final Formulas formulas;
    private final Compilation compilation;
    private final Set<Integer> opened = new HashSet<>();
    private final Deque<Opening> openings = new ArrayDeque<>();
    private final ExplanationBudget budget = new ExplanationBudget();
    private int shown;
    private long repeatedChars;

    /** The formulas of the model, by cell. */
    public interface Formulas {
        /** Returns a cell's formula, or null for an input. */
        FormulaLinker.@Nullable Linked linked(int cell);

        /** Compiles a cell's formula again, under watch. */
        FormulaLinker.Linked traced(int cell, Trace trace);
    }

    private record Opening(int cell, ExplanationNode name, int depth) {}

    /** Prepares an explanation. It must be made within the evaluator's scenario. */
    public ModelExplainer(CellEvaluator cells, Formulas formulas, Compilation compilation) {
        this.cells = cells;
        this.formulas = formulas;
        this.compilation = compilation;
    }

    /** Explains a cell that has this value or failure. */
    public Explanation explain(int cell, Span name, @Nullable Value value, @Nullable CalculatorException failure) {
        ExplanationNode root = ExplanationNode.alone(name, value, failure, false);
        openings.add(new Opening(cell, root, 0));
        while (!openings.isEmpty()) {
            open(openings.remove());
        }
        return root.in(compilation.environment().wording());
    }

    private void open(Opening opening) {
        int cell = opening.cell();
        FormulaLinker.Linked formula = formulas.linked(cell);
        if (formula == null || cells.isGiven(cell) || !opened.add(cell)) {
            return;
        }
        if (shown >= MOST_SHOWN || opening.depth() >= DEEPEST_OPENED) {
            opening.name().markTruncated();
            return;
        }
        ExplanationNode parts = mayRepeat(formula, opening.name()) ? repeated(opening) : null;
        opening.name().add(parts == null ? withUses(formula, opening) : parts);
    }

    private boolean mayRepeat(FormulaLinker.Linked formula, ExplanationNode name) {
        Span text = formula.code().place();
        repeatedChars += text.length();
        Collection<FunctionInfo> viaLibraries = formula.functions().stream().allMatch(PackFunction.class::isInstance)
                ? List.of()
                : compilation.environment().calledByLibraries();
        return repeatedChars <= MOST_REPEATED_CHARS
                && name.failure().filter(ModelExplainer::isLimit).isEmpty()
                && Stream.concat(formula.functions().stream(), viaLibraries.stream())
                        .noneMatch(function -> function instanceof PackFunction pack && !pack.isPure());
    }

    private static boolean isLimit(CalculatorException failure) {
        return failure.kind() == CalculatorException.Kind.LIMIT;
    }

    /** Returns the formula with all its parts, or null if watching it is beyond the limits. */
    private @Nullable ExplanationNode repeated(Opening opening) {
        ExplanationRecorder recorder = new ExplanationRecorder(compilation.environment(), budget);
        FormulaLinker.Linked traced = null;
        try {
            traced = formulas.traced(opening.cell(), recorder);
            cells.repeat(traced.code());
        } catch (CalculatorException e) {
            if (traced == null || isLimit(e)) {
                return null;
            }
        }
        ExplanationNode name = opening.name();
        ExplanationNode parts =
                recorder.explanation(name.value().orElse(null), name.failure().orElse(null));
        Map<Place, Integer> cellAt = new HashMap<>();
        traced.reads().forEach(read -> cellAt.put(read.place(), read.cell()));
        traced.shadowed().forEach(read -> cellAt.remove(read.place()));
        findNames(parts, cellAt, opening.depth() + 1);
        return parts;
    }

    private void findNames(ExplanationNode part, Map<Place, Integer> cellAt, int depth) {
        shown++;
        Integer cell = cellAt.get(part.place());
        if (cell != null && !part.isSkipped()) {
            openings.add(new Opening(cell, part, depth));
        }
        part.children().forEach(child -> findNames((ExplanationNode) child, cellAt, depth + 1));
    }

    private ExplanationNode withUses(FormulaLinker.Linked formula, Opening opening) {
        ExplanationNode whole = ExplanationNode.alone(
                formula.code().place(),
                opening.name().value().orElse(null),
                opening.name().failure().orElse(null),
                false);
        Set<Integer> listed = new HashSet<>();
        for (CellRead read : formula.reads()) {
            if (listed.add(read.cell())) {
                if (listed.size() > MOST_USES_SHOWN) {
                    whole.markTruncated();
                    break;
                }
                ExplanationNode use = use(read);
                whole.add(use);
                if (!use.isSkipped()) {
                    openings.add(new Opening(read.cell(), use, opening.depth() + 2));
                }
            }
        }
        shown += 1 + listed.size();
        return whole;
    }

    private ExplanationNode use(CellRead read) {
        if (!cells.isKnown(read.cell())) {
            return new ExplanationNode(read.place(), 0, null, null, ExplanationNode.Form.PLAIN);
        }
        try {
            Value kept = budget.shown(cells.valueOf(read), compilation.environment());
            return new ExplanationNode(
                    read.place(),
                    1,
                    kept,
                    null,
                    kept == null ? ExplanationNode.Form.NOT_KEPT : ExplanationNode.Form.PLAIN);
        } catch (CalculatorException e) {
            return ExplanationNode.alone(
                    read.place(),
                    null,
                    Failure.forHost(e, compilation.environment().wording()),
                    false);
        }
    }
}
