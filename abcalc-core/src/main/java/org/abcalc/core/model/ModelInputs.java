package org.abcalc.core.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.Budget;
import org.abcalc.VariableSource;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.resolve.HostNames;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.run.CellEvaluator;
import org.abcalc.core.run.CellRead;
import org.abcalc.core.run.HostVariables;
import org.abcalc.core.run.Inputs;
import org.abcalc.core.value.Names;
import org.jspecify.annotations.Nullable;

/** The host's side of one evaluation of a model. */
final class ModelInputs implements Inputs {
    private final CompiledModel model;
    private final @Nullable VariableSource source;

    private ModelInputs(CompiledModel model, @Nullable VariableSource source) {
        this.model = model;
        this.source = source;
    }

    /** Starts an evaluation. Formulas run later, so it takes from the map now what it may need. */
    static ModelResults ofMap(CompiledModel written, Map<String, ?> map) {
        CompiledModel model = written;
        if (!written.syntax.currencyNames().isEmpty()) {
            Budget budget = written.environment().newContext();
            model = preferring(written, name -> HostMaps.variable(map, name, budget));
        }
        model = model.hostedBy(model.openNames().foundIn(map, HostNames.NONE));
        @Nullable Object[] given = new Object[model.graph.code.length];
        Map<String, ?> rest = null;
        try {
            for (CellRead input : model.graph.inputs) {
                Object found = map.get(input.variable().name());
                given[input.cell()] = found;
                // The input is null, missing or spelled otherwise, which is sorted out if a formula reaches it.
                rest = found == null && rest == null ? new LinkedHashMap<>(map) : rest;
            }
        } catch (RuntimeException e) {
            // A map that cannot be read in advance may still answer for the inputs that are reached.
            rest = map;
        }
        return new ModelInputs(model, null).start(given, rest);
    }

    /** Starts an evaluation that asks a source for each input when it is first reached. */
    static ModelResults ofSource(CompiledModel written, VariableSource source) {
        if (written.syntax.currencyNames().isEmpty() && written.openNames().isEmpty()) {
            return new ModelInputs(written, source).start(new Object[written.graph.code.length], null);
        }
        Map<String, Optional<Object>> asked = new HashMap<>();
        VariableSource once = name -> asked.computeIfAbsent(name, key -> Optional.ofNullable(source.lookup(key)))
                .orElse(null);
        CompiledModel read = preferring(written, once);
        CompiledModel model = read.hostedBy(read.openNames()
                .ask(once, HostNames.NONE, key -> read.graph.find(key) >= 0)
                .found());
        return new ModelInputs(model, once).start(new Object[model.graph.code.length], null);
    }

    /** Returns the reading of the model in which the host's inputs win over the currency. */
    private static CompiledModel preferring(CompiledModel model, VariableSource inputs) {
        Set<String> keys = new HashSet<>();
        for (String name : model.syntax.currencyNames()) {
            if (HostVariables.lookUp(inputs, name) != null) {
                keys.add(Names.key(name));
            }
        }
        return keys.isEmpty() ? model : model.recompiled(model.syntax.source().withHostKeys(keys));
    }

    private ModelResults start(@Nullable Object[] given, @Nullable Map<String, ?> map) {
        CellEvaluator cells = new CellEvaluator(model.environment().runSettings(), model.graph.code, given, this, map);
        return new ModelResults(model, cells, cells.original());
    }

    @Override
    public @Nullable Object find(Variable variable) {
        return source == null ? null : source.lookup(variable.name());
    }

    /** An unknown name may be a formula's, misspelled. */
    @Override
    public Stream<String> names() {
        return model.syntax.definitions().values().stream().map(Definition::name);
    }
}
