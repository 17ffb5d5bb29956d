package org.abcalc.core.model;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionInfo;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.VariableSource;
import org.abcalc.core.check.shape.SchemaScope;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.host.ObjectVariables;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.setup.CalculatorSetup;
import org.abcalc.core.setup.ShippedCalculator;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/** A model: its parsed texts, and its compiled formulas. */
@DefaultSerializer(JavaSerializer.class) // Kryo would copy the fields, and ignore writeReplace.
public final class CompiledModel implements Model {
    private static final long serialVersionUID = 1L;

    final transient ModelSyntax syntax;
    final transient FormulaGraph graph;

    /** The calculator's settings with the contexts. */
    final transient RunSettings runSettings;

    private final transient CalculatorSetup setup;
    private final transient CallContexts contexts;

    /** The functions that the model's own functions call. */
    private final transient Collection<FunctionInfo> calledByFunctions;

    /** The model as it was read for the latest host whose names change its meaning. Contexts do not matter to it. */
    private final transient AtomicReference<@Nullable CompiledModel> latestReading;

    private CompiledModel(
            CalculatorSetup setup, ModelSyntax syntax, FormulaGraph graph, Collection<FunctionInfo> calledByFunctions) {
        this.setup = setup;
        this.syntax = syntax;
        this.graph = graph;
        this.calledByFunctions = calledByFunctions;
        this.contexts = CallContexts.NONE;
        this.runSettings = setup.environment().runSettings();
        this.latestReading = new AtomicReference<>();
    }

    private CompiledModel(CompiledModel original, CallContexts contexts) {
        this.setup = original.setup;
        this.syntax = original.syntax;
        this.graph = original.graph;
        this.calledByFunctions = original.calledByFunctions;
        this.contexts = contexts;
        this.runSettings = original.runSettings.withContexts(contexts);
        this.latestReading = original.latestReading;
    }

    /** Compiles a model. */
    public static CompiledModel compile(CalculatorSetup setup, ModelSource source) {
        return forHost(setup.environment(), () -> {
            Compilation compilation = source.compilation(setup.environment());
            ModelSyntax syntax = new ModelParser(compilation, null).parse(source);
            // A function that no formula calls yet must compile too.
            Script functions = syntax.functionsAlone();
            Collection<FunctionInfo> called = functions == null
                    ? List.of()
                    : List.copyOf(compilation.link(functions, List.of(), null).functions());
            return new CompiledModel(setup, syntax, FormulaGraph.compile(syntax, compilation), called);
        });
    }

    private static <T> T forHost(Environment environment, Supplier<T> work) {
        try {
            return work.get();
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    Environment environment() {
        return setup.environment();
    }

    /** Compiles other texts in the same calculator. */
    CompiledModel recompiled(ModelSource source) {
        return compile(setup, source).withContexts(contexts).checked();
    }

    /** Returns this model, unless it has a schema by which it has an error. */
    private CompiledModel checked() {
        Schema schema = syntax.source().schema();
        if (schema != null) {
            ModelChecker.refuseErrors(environment(), syntax.source(), schema);
        }
        return this;
    }

    /** Returns a model with other formulas, but the same functions. */
    CompiledModel with(ModelSyntax otherSyntax, FormulaGraph otherGraph) {
        return new CompiledModel(setup, otherSyntax, otherGraph, calledByFunctions);
    }

    CompiledModel withContexts(CallContexts others) {
        return new CompiledModel(this, others);
    }

    /** Returns the model as it is meant for a host with these names. */
    CompiledModel readingFor(List<String> found) {
        // A schema has the last word on the names that it has, but the host may have others, as with a map of any
        // names.
        List<String> others = found.isEmpty() || syntax.source().schema() == null
                ? found
                : found.stream()
                        .filter(name -> !graph.hostNames.has(Names.key(name)))
                        .toList();
        if (others.isEmpty()) {
            return this;
        }
        List<String> hostNames = new ArrayList<>(syntax.source().hostNames());
        hostNames.addAll(others);
        CompiledModel reading = latestReading.get();
        if (reading == null || !reading.syntax.source().hostNames().equals(hostNames)) {
            reading = compile(setup, syntax.source().hostedBy(hostNames));
            latestReading.set(reading);
        }
        return new CompiledModel(reading, contexts);
    }

    @Override
    public Map<String, String> formulas() {
        Map<String, String> texts = new LinkedHashMap<>();
        syntax.definitions().values().forEach(definition -> texts.put(definition.name(), definition.text()));
        return Collections.unmodifiableMap(texts);
    }

    @Override
    public String text() {
        return forHost(environment(), () -> ModelWriter.text(syntax, environment()));
    }

    @Override
    public Set<String> inputs() {
        return graph.names(graph.inputCells);
    }

    @Override
    public Set<String> uses(String name) {
        return graph.names(graph.uses[graph.cell(name)]);
    }

    @Override
    public Set<String> usedBy(String name) {
        return graph.names(graph.users[graph.cell(name)]);
    }

    @Override
    public Model withFormula(String name, String formula) {
        if (syntax.source().schema() == null) {
            return new EditedModel(new ModelEdits(this), contexts).withFormula(name, formula);
        }
        // The new formula may make an error in any that uses it, so the whole model is checked.
        return forHost(
                environment(),
                () -> new ModelEdits(this)
                        .with(name, formula)
                        .merged()
                        .withContexts(contexts)
                        .checked());
    }

    @Override
    public Model withContext(Object context) {
        return new CompiledModel(this, contexts.with(Objects.requireNonNull(context, "context")));
    }

    @Override
    public Model withSchema(Schema inputs) {
        Objects.requireNonNull(inputs, "inputs");
        return forHost(
                environment(),
                () -> recompiled(syntax.source()
                        .describedBy(
                                inputs,
                                SchemaScope.of(inputs, environment().types()).names())));
    }

    @Override
    public Model rename(String from, String to) {
        Objects.requireNonNull(to, "to");
        return forHost(environment(), () -> recompiled(ModelRewriter.renamed(inOnePiece(), from, to)));
    }

    @Override
    public Model translate(Locale target) {
        Objects.requireNonNull(target, "target");
        return forHost(environment(), () -> recompiled(ModelRewriter.translated(inOnePiece(), target)));
    }

    /** Returns this model as either a text or formulas on their own, but not both. */
    private CompiledModel inOnePiece() {
        ModelSource source = syntax.source();
        return source.text() == null || source.formulas().isEmpty()
                ? this
                : recompiled(source.withTexts(new Source(text(), source.text().file()), List.of()));
    }

    @Override
    public Check check() {
        return ModelChecker.check(
                environment(), syntax.source(), syntax.source().schema());
    }

    @Override
    public Check check(Schema inputs) {
        return ModelChecker.check(environment(), syntax.source(), Objects.requireNonNull(inputs, "inputs"));
    }

    @Override
    public Results evaluate() {
        return evaluate(Map.of());
    }

    @Override
    public Results evaluate(Map<String, ?> inputs) {
        return forHost(environment(), () -> ModelInputs.ofMap(this, Objects.requireNonNull(inputs, "inputs")));
    }

    @Override
    public Results evaluate(VariableSource inputs) {
        return forHost(environment(), () -> ModelInputs.ofSource(this, Objects.requireNonNull(inputs, "inputs")));
    }

    @Override
    public Results evaluateOn(Object object) {
        Objects.requireNonNull(object, "object");
        return evaluate(forHost(
                environment(), () -> ObjectVariables.of(object, environment().newContext())));
    }

    @Override
    public String toString() {
        return formulas().toString();
    }

    private Object writeReplace() throws ObjectStreamException {
        Set<FunctionInfo> called = new LinkedHashSet<>(calledByFunctions);
        for (int cell : graph.formulaCells) {
            called.addAll(graph.formula(cell).linked().functions());
        }
        return new ShippedModel(new ShippedCalculator(setup, called), syntax.source(), contexts);
    }

    /** What travels in a model's place. The texts are compiled again on arrival. */
    private record ShippedModel(ShippedCalculator calculator, ModelSource source, CallContexts contexts)
            implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            return new CompiledModel(compile(calculator.rebuild(), source), contexts);
        }
    }
}
