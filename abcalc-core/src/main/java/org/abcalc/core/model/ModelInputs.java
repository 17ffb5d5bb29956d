package org.abcalc.core.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.abcalc.Budget;
import org.abcalc.Schema;
import org.abcalc.VariableSource;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.input.SourceInputs;
import org.abcalc.core.input.TwinGuard;
import org.abcalc.core.name.Names;
import org.abcalc.core.run.cell.CellEvaluator;
import org.abcalc.internal.SchemaForm;
import org.jspecify.annotations.Nullable;

/** The host's side of one evaluation of a model. */
final class ModelInputs implements Inputs {
    private final CompiledModel model;
    private final Inputs host;

    private ModelInputs(CompiledModel model, Inputs host) {
        this.model = model;
        this.host = host;
    }

    /** Starts an evaluation with inputs from a map. */
    static ModelResults ofMap(CompiledModel written, Map<String, ?> map) {
        List<String> found = written.graph.open.foundIn(map, HostNames.NONE);
        if (!written.syntax.currencyNames().isEmpty()) {
            Budget budget = written.environment().newContext();
            found = withCurrencyNames(found, written, name -> HostMaps.variable(map, name, budget));
        }
        CompiledModel model = written.readingFor(found);
        @Nullable Object[] given = new Object[model.graph.code.length];
        // A map of the host's own making may compute its values, and so is asked only for what a formula reaches.
        boolean isJdkMap = map.getClass().getClassLoader() == null;
        return new ModelInputs(model, entries(isJdkMap ? taken(map, model.graph, given) : map, model)).start(given);
    }

    private static Inputs entries(Map<String, ?> map, CompiledModel model) {
        Schema schema = model.syntax.source().schema();
        if (schema == null) {
            return new MapInputs(map);
        }
        boolean absentIsNull =
                SchemaForm.isEnforced(schema) || model.environment().settings().missingAsNull();
        return new TwinGuard(map, model.graph.hostNames, absentIsNull).then(new MapInputs(map));
    }

    /** Takes the inputs from a map that may change before the formulas run, and returns what is left to ask. */
    private static Map<String, ?> taken(Map<String, ?> map, FormulaGraph graph, @Nullable Object[] given) {
        try {
            boolean hasAll = true;
            for (int i = 0; i < graph.inputCells.length; i++) {
                Object found = map.get(graph.inputNames[i]);
                given[graph.inputCells[i]] = found;
                hasAll &= found != null;
            }
            // An input that is null, missing or spelled otherwise is sorted out if a formula reaches it.
            return hasAll ? Map.of() : new LinkedHashMap<>(map);
        } catch (RuntimeException e) {
            // A map that cannot be read in advance may still answer for the inputs that are reached.
            return map;
        }
    }

    /** Starts an evaluation that asks a source for each input when it is first reached. */
    static ModelResults ofSource(CompiledModel written, VariableSource source) {
        if (written.graph.open.isEmpty() && written.syntax.currencyNames().isEmpty()) {
            return new ModelInputs(written, new SourceInputs(source)).start(new Object[written.graph.code.length]);
        }
        Map<String, Optional<Object>> asked = new HashMap<>();
        VariableSource once = name -> asked.computeIfAbsent(name, key -> Optional.ofNullable(source.lookup(key)))
                .orElse(null);
        List<String> found =
                written.graph.open.ask(once, HostNames.NONE, key -> true).found();
        CompiledModel model = written.readingFor(withCurrencyNames(found, written, once));
        return new ModelInputs(model, new SourceInputs(once)).start(new Object[model.graph.code.length]);
    }

    /** Adds the host's inputs that win over the currency. */
    private static List<String> withCurrencyNames(List<String> found, CompiledModel model, VariableSource inputs) {
        Map<String, String> byKey = new LinkedHashMap<>();
        for (String name : model.syntax.currencyNames()) {
            if (OpenNames.probe(inputs, name) != null) {
                byKey.putIfAbsent(Names.key(name), name);
            }
        }
        return Stream.concat(found.stream(), byKey.values().stream()).toList();
    }

    private ModelResults start(@Nullable Object[] given) {
        CellEvaluator cells = new CellEvaluator(model.runSettings, model.graph.code, given, this);
        return new ModelResults(model, cells, cells.original());
    }

    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        return host.find(variable, budget);
    }

    /** An unknown name may be a formula's, misspelled. */
    @Override
    public List<String> names() {
        Stream<String> formulas = model.syntax.definitions().values().stream().map(Definition::name);
        return Stream.concat(host.names().stream(), formulas.limit(MOST_NAMES)).toList();
    }
}
