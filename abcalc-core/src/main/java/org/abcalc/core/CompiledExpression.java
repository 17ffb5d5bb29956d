package org.abcalc.core;

import java.io.ObjectStreamException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Expression;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.ObjectVariables;
import org.abcalc.core.input.ArgumentInputs;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.input.SourceInputs;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Program;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** A compiled text with the variables bound to it. */
final class CompiledExpression implements Expression {
    private static final long serialVersionUID = 1L;
    private static final int FIXED_BYTES = 1200;
    private static final int BYTES_PER_CHAR = 80;

    private final transient StandardCalculator calculator;
    private final transient Program program;

    private final transient ExpressionText source;

    /** Names such as {@code R5} that were read as money. If the host has such a variable, the text is read again. */
    private final List<String> currencyNames;

    private final transient Readings readings;

    /** Whether the program can take the host's variables by position. */
    private final boolean positional;

    /** Whether the program can take the host's map as it comes. */
    private final boolean direct;

    private final int parameterCount;

    private CompiledExpression(
            StandardCalculator calculator,
            Program program,
            Readings readings,
            ExpressionText source,
            List<String> currencyNames) {
        this.calculator = calculator;
        this.program = program;
        this.source = source;
        this.currencyNames = currencyNames;
        this.readings = readings;
        this.positional = source.bindings().isEmpty() && currencyNames.isEmpty();
        this.direct = positional && readings.isSettled();
        this.parameterCount = source.declared().size();
    }

    static CompiledExpression compile(StandardCalculator calculator, String text, List<String> parameters) {
        return compile(calculator, new ExpressionText(text, parameters, null, Bindings.NONE));
    }

    static CompiledExpression compile(StandardCalculator calculator, ExpressionText source) {
        String text = source.text();
        List<String> parameters = source.declared();
        try {
            Compilation compilation = source.compilation(calculator.environment, List.of());
            Tokens tokens = compilation.tokens(new Source(text, null));
            List<String> currencyNames = parameters.isEmpty() ? tokens.currencyNames() : List.of();
            Program program = compilation.link(compilation.parse(tokens), parameters, null);
            ExpressionText read = new ExpressionText(text, parameters, compilation.moment(), source.bindings());
            return new CompiledExpression(calculator, program, new Readings(program, compilation), read, currencyNames);
        } catch (CalculatorException e) {
            throw Failure.forHost(
                    Failure.from(e).at(new Source(text, null).span(0, 0)), calculator.environment.wording());
        }
    }

    @Override
    public Value evaluate() {
        return evaluate(Map.of());
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Objects.requireNonNull(variables, "variables");
        return direct
                ? program.run(new MapInputs(variables))
                : preferring(variables).runOn(variables);
    }

    private Value runOn(Map<String, ?> variables) {
        return programFor(readings.foundIn(variables)).run(inputsOf(variables));
    }

    private Inputs inputsOf(Map<String, ?> variables) {
        return source.bindings().then(readings.inputsOf(variables));
    }

    /** Returns the program for a host that has these names too. */
    private Program programFor(List<String> found) {
        if (found.isEmpty()) {
            return program;
        }
        return readings.program(found, () -> source.compileFor(calculator.environment, found))
                .withContexts(program.contexts());
    }

    @Override
    public Value evaluate(VariableSource variables) {
        Objects.requireNonNull(variables, "variables");
        return direct
                ? program.run(new SourceInputs(variables))
                : preferring(variables).runOn(variables);
    }

    private Value runOn(VariableSource variables) {
        if (readings.isSettled()) {
            return program.run(source.bindings().then(new SourceInputs(variables)));
        }
        OpenNames.Answers answers = readings.ask(variables, this::variables);
        return programFor(answers.found()).run(source.bindings().then(new SourceInputs(answers.source())));
    }

    @Override
    public Value evaluateOn(Object object) {
        return evaluate(fieldsOf(object));
    }

    private Map<String, ?> fieldsOf(Object object) {
        try {
            return ObjectVariables.of(Objects.requireNonNull(object, "object"), calculator.environment.newContext());
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    private CompiledExpression preferring(Map<String, ?> variables) {
        if (currencyNames.isEmpty()) {
            return this;
        }
        Budget budget = calculator.environment.newContext();
        return preferring(name -> HostMaps.variable(variables, name, budget));
    }

    /** Returns the reading of the text in which the host's variables win over the currency. */
    private CompiledExpression preferring(VariableSource variables) {
        if (currencyNames.isEmpty()) {
            return this;
        }
        Map<String, Object> found = new HashMap<>();
        for (String name : new HashSet<>(currencyNames)) {
            Object value;
            try {
                value = OpenNames.probe(variables, name);
            } catch (CalculatorException e) {
                throw forHost(e);
            }
            if (value != null) {
                found.put(name, value);
            }
        }
        return found.isEmpty()
                ? this
                : compile(calculator, source.with(source.bindings().withAll(found, calculator.environment)))
                        .withContexts(program.contexts());
    }

    @Override
    public Value apply(@Nullable Object... arguments) {
        // A lone null argument reaches a varargs method as a null array.
        @Nullable Object[] given = arguments == null ? new Object[1] : arguments;
        if (!positional || given.length != parameterCount) {
            return applyByName(given);
        }
        return program.run(new ArgumentInputs(given));
    }

    private Value applyByName(@Nullable Object[] given) {
        List<String> open = parameters();
        if (given.length != open.size()) {
            throw forHost(Failure.type(Message.of("call.apply-arguments")
                    .with("parameters", open)
                    .with("count", given.length)
                    .then(source.declared().isEmpty() ? Message.of("advice.name-parameters") : null)));
        }
        Map<String, @Nullable Object> variables = new HashMap<>();
        for (int i = 0; i < given.length; i++) {
            variables.put(open.get(i), given[i]);
        }
        return evaluate(variables);
    }

    @Override
    public Expression with(String name, @Nullable Object value) {
        String key = Names.key(name);
        if (!source.declared().isEmpty() && !hasKey(source.declared(), key)) {
            throw forHost(Failure.name(Message.of("name.unknown-parameter")
                    .with("name", Names.shorten(name))
                    .then(Names.suggestion(Names.nearest(name, source.declared())))));
        }
        Bindings more = source.bindings()
                .with(asDeclared(name), StandardEngine.copy(value, calculator.environment.newContext()));
        return hasKey(currencyNames, key) || readings.dependOn(key, name, more)
                ? compile(calculator, source.with(more)).withContexts(program.contexts())
                : new CompiledExpression(calculator, program, readings, source.with(more), currencyNames);
    }

    private String asDeclared(String name) {
        if (source.declared().isEmpty() || source.declared().contains(name)) {
            return name;
        }
        try {
            return Objects.requireNonNullElse(
                    Names.find(name, source.declared(), calculator.environment.newContext()), name);
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    @Override
    public Expression withContext(Object context) {
        return withContexts(program.contexts().with(Objects.requireNonNull(context, "context")));
    }

    CompiledExpression withContexts(CallContexts contexts) {
        return new CompiledExpression(calculator, program.withContexts(contexts), readings, source, currencyNames);
    }

    private Failure forHost(CalculatorException failure) {
        return Failure.forHost(failure, calculator.environment.wording());
    }

    private static boolean hasKey(List<String> names, String key) {
        for (String name : names) {
            if (Names.key(name).equals(key)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Explanation explain(Map<String, ?> variables) {
        CompiledExpression meant = preferring(variables);
        return meant.explain(meant.readings.foundIn(variables), meant.inputsOf(variables));
    }

    private Explanation explain(List<String> found, Inputs inputs) {
        return source.explain(calculator.environment.withContexts(program.contexts()), found, inputs);
    }

    @Override
    public Explanation explain() {
        return explain(Map.of());
    }

    @Override
    public Explanation explain(VariableSource variables) {
        CompiledExpression meant = preferring(variables);
        // Explaining may evaluate twice, and a source is asked for each name only once.
        Map<String, Optional<Object>> asked = new HashMap<>();
        VariableSource once = name -> asked.computeIfAbsent(name, key -> Optional.ofNullable(variables.lookup(key)))
                .orElse(null);
        return meant.explain(
                meant.readings.ask(once, meant::variables).found(),
                meant.source.bindings().then(new SourceInputs(once)));
    }

    @Override
    public Explanation explainOn(Object object) {
        return explain(fieldsOf(object));
    }

    @Override
    public String text() {
        return source.text();
    }

    @Override
    public List<String> parameters() {
        return source.parameters();
    }

    @Override
    public Set<String> variables() {
        return source.variables(calculator.environment);
    }

    @Override
    public Set<String> paths() {
        return source.paths(calculator.environment, currencyNames);
    }

    @Override
    public Set<String> functions() {
        Set<String> names = new LinkedHashSet<>();
        for (FunctionInfo function : program.functions()) {
            names.add(function.name());
        }
        return Collections.unmodifiableSet(names);
    }

    @Override
    public String toString() {
        return source.text();
    }

    boolean dependsOnMoment() {
        return source.moment() != null;
    }

    long estimatedBytes() {
        long bytes = FIXED_BYTES + (long) BYTES_PER_CHAR * text().length() + program.foldedBytes();
        return readings.isSettled() ? bytes : 2 * bytes;
    }

    private Object writeReplace() throws ObjectStreamException {
        return new ShippedExpression(
                new ShippedCalculator(calculator, program.functions()),
                source.text(),
                source.declared(),
                source.moment(),
                source.bindings(),
                program.contexts());
    }
}
