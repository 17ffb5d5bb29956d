package org.abcalc.core.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Model;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.explain.ModelExplainer;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.FormulaLinker;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.cell.CellEvaluator;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.run.cell.Scenario;
import org.jspecify.annotations.Nullable;

/** The values of a model in one scenario. */
final class ModelResults implements Model.Results {
    final CompiledModel model;
    final CellEvaluator cells;
    final Scenario scenario;
    private final FormulaGraph graph;

    ModelResults(CompiledModel model, CellEvaluator cells, Scenario scenario) {
        this.model = model;
        this.graph = model.graph;
        this.cells = cells;
        this.scenario = scenario;
    }

    @Override
    public Value get(String name) {
        return get(graph.cell(name));
    }

    private Value get(int cell) {
        return cells.within(scenario, () -> valueWithin(cell));
    }

    /** Returns a cell's value in the scenario that the evaluator is within. */
    Value valueWithin(int cell) {
        CellRead input = graph.inputRead(cell);
        return input == null ? cells.valueOf(cell) : cells.valueOf(input);
    }

    @Override
    public Map<String, Value> asMap() {
        return cells.within(scenario, () -> {
            if (!cells.runAll(graph.order)) {
                for (int cell : graph.formulaCells) {
                    cells.valueOf(cell);
                }
            }
            return new Values();
        });
    }

    @Override
    public Model.Results with(String name, @Nullable Object value) {
        int cell = graph.cell(name);
        CellRead input = graph.inputRead(cell);
        Value given = input == null ? copy(value) : cells.asInput(input, copy(value), scenario);
        return new ModelResults(model, cells, cells.with(scenario, cell, given, graph.users, new Scenario.Allowance()));
    }

    Value copy(@Nullable Object value) {
        try {
            return HostValues.copy(value, model.environment().newContext());
        } catch (CalculatorException e) {
            throw Failure.forHost(e, model.environment().wording());
        }
    }

    @Override
    public Explanation explain(String name) {
        int cell = graph.cell(name);
        Value value = null;
        CalculatorException failure = null;
        try {
            value = get(cell);
        } catch (CalculatorException e) {
            failure = e;
        }
        return explain(cell, value, failure);
    }

    private Explanation explain(int cell, @Nullable Value value, @Nullable CalculatorException failure) {
        Compilation compilation = model.syntax.compilation(model.environment());
        ModelExplainer explainer = new ModelExplainer(
                cells, new Explained(graph, compilation, model.syntax.parsed(model.environment(), false)), compilation);
        String name = graph.name(cell);
        Span place = new Source(name, name).span(0, name.length());
        // Watching takes work, which must not be missing when another formula is asked for.
        return cells.within(scenario, new Scenario.Allowance(), () -> explainer.explain(cell, place, value, failure));
    }

    private record Explained(
            FormulaGraph graph, Compilation compilation, Function<Definition, Definition.Parsed> parsed)
            implements ModelExplainer.Formulas {
        @Override
        public FormulaLinker.@Nullable Linked linked(int cell) {
            FormulaGraph.Formula formula = graph.formulas[cell];
            return formula == null ? null : formula.linked();
        }

        @Override
        public FormulaLinker.Linked traced(int cell, Trace trace) {
            return graph.traced(
                    cell, parsed.apply(graph.formula(cell).definition()).script(), compilation, trace);
        }
    }

    @Override
    public Value solve(String input, String result, Object target) {
        return solve(input, result, target, null, null);
    }

    @Override
    public Value solve(String input, String result, Object target, @Nullable Object low, @Nullable Object high) {
        Objects.requireNonNull(target, "target");
        try {
            return new Goal(this, graph.cell(input), graph.cell(result))
                    .solve(copy(target), low == null ? null : copy(low), high == null ? null : copy(high));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, model.environment().wording());
        }
    }

    /** The values of all formulas, once each has one. */
    private final class Values extends AbstractMap<String, Value> {
        @Override
        public @Nullable Value get(@Nullable Object key) {
            int cell = cellOf(key);
            return cell < 0 ? null : ModelResults.this.get(cell);
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return cellOf(key) >= 0;
        }

        private int cellOf(@Nullable Object key) {
            int cell = key instanceof String name ? graph.find(name) : -1;
            return cell >= 0 && graph.code[cell] != null && graph.name(cell).equals(key) ? cell : -1;
        }

        @Override
        public Set<Entry<String, Value>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return graph.formulaCells.length;
                }

                @Override
                public Iterator<Entry<String, Value>> iterator() {
                    return Arrays.stream(graph.formulaCells)
                            .mapToObj(cell -> Map.entry(graph.name(cell), ModelResults.this.get(cell)))
                            .iterator();
                }
            };
        }
    }
}
