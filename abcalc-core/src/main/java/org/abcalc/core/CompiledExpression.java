package org.abcalc.core;

import java.io.ObjectStreamException;
import java.time.Instant;
import java.util.ArrayList;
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
import org.abcalc.core.check.FreeVariables;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.explain.Explainer;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.ObjectVariables;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.OpenNames;
import org.abcalc.core.resolve.HostNames;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.run.HostVariables;
import org.abcalc.core.run.Inputs;
import org.abcalc.core.run.Program;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.value.Names;
import org.jspecify.annotations.Nullable;

/** A compiled text with the variables bound to it. It keeps no syntax tree: the few methods that need one parse again. */
final class CompiledExpression implements Expression {
    private static final long serialVersionUID = 1L;
    private static final int FIXED_BYTES = 1200;
    private static final int BYTES_PER_CHAR = 80;

    private final transient StandardCalculator calculator;
    private final transient Program program;

    private final String text;
    private final List<String> declared;
    private final @Nullable Instant moment;
    private final Bindings bindings;

    /** Names such as {@code R5} that were read as money. If the host has such a variable, the text is read again. */
    private final List<String> currencyNames;

    private final transient Readings readings;

    /** Whether the program can take the host's variables by position. */
    private final boolean positional;

    /** Whether the program can take the host's map as it comes. */
    private final boolean direct;

    private final int parameterCount;

    private CompiledExpression(CompiledExpression original, Bindings bindings) {
        this(
                original.calculator,
                original.program,
                original.readings,
                original.text,
                original.declared,
                original.moment,
                original.currencyNames,
                bindings);
    }

    private CompiledExpression(
            StandardCalculator calculator,
            Program program,
            Readings readings,
            String text,
            List<String> declared,
            @Nullable Instant moment,
            List<String> currencyNames,
            Bindings bindings) {
        this.calculator = calculator;

        this.program = program;
        this.text = text;
        this.declared = declared;
        this.moment = moment;
        this.currencyNames = currencyNames;
        this.bindings = bindings;
        this.readings = readings;
        this.positional = bindings.isEmpty() && currencyNames.isEmpty();
        this.direct = positional && readings.isSettled();
        this.parameterCount = declared.size();
    }

    static CompiledExpression compile(StandardCalculator calculator, String text, List<String> parameters) {
        return compile(calculator, text, parameters, null, Bindings.NONE);
    }

    static CompiledExpression compile(
            StandardCalculator calculator,
            String text,
            List<String> parameters,
            @Nullable Instant moment,
            Bindings bindings) {
        try {
            Compilation compilation = compilation(calculator.environment, parameters, moment, bindings, List.of());
            Tokens tokens = compilation.tokens(new Source(text, null));
            List<String> currencyNames = parameters.isEmpty() ? tokens.currencyNames() : List.of();
            Program program = compilation.link(compilation.parse(tokens), parameters, null);
            return new CompiledExpression(
                    calculator,
                    program,
                    new Readings(program, compilation),
                    text,
                    parameters,
                    compilation.moment(),
                    currencyNames,
                    bindings);
        } catch (CalculatorException e) {
            throw Failure.forHost(
                    Failure.from(e).at(new Source(text, null).span(0, 0)), calculator.environment.wording());
        }
    }

    private static Compilation compilation(
            Environment environment,
            List<String> parameters,
            @Nullable Instant moment,
            Bindings bindings,
            List<String> found) {
        // The bound names come first, as that is how they are filed.
        List<String> names = new ArrayList<>(bindings.names());
        names.addAll(parameters);
        names.addAll(bindings.expected());
        names.addAll(found);
        Compilation compilation = new Compilation(environment).at(moment).hostedBy(HostNames.of(names));
        return compilation.knowing(compilation.hostNames().spellings().keySet());
    }

    @Override
    public Value evaluate() {
        return evaluate(Map.of());
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Objects.requireNonNull(variables, "variables");
        return direct ? program.run(null, variables) : preferring(variables).runOn(variables);
    }

    private Value runOn(Map<String, ?> variables) {
        return programFor(readings.foundIn(variables)).run(inputsBefore(variables), variables);
    }

    private @Nullable Inputs inputsBefore(Map<String, ?> variables) {
        VariableSource guard = readings.twinsGuard(variables);
        return guard == null && bindings.isEmpty() ? null : bindings.before(guard);
    }

    /** Returns the program for a host that has these names too. */
    private Program programFor(List<String> found) {
        if (found.isEmpty()) {
            return program;
        }
        Program reading = readings.program(found, () -> {
            Compilation compilation = compilation(calculator.environment, declared, moment, bindings, found);
            return compilation.link(compilation.parse(new Source(text, null)), declared, null);
        });
        return reading.withContexts(program.contexts());
    }

    @Override
    public Value evaluate(VariableSource variables) {
        Objects.requireNonNull(variables, "variables");
        return direct
                ? program.run(Inputs.of(variables), null)
                : preferring(variables).runOn(variables);
    }

    private Value runOn(VariableSource variables) {
        if (readings.isSettled()) {
            return program.run(bindings.before(variables), null);
        }
        OpenNames.Answers answers = readings.ask(variables, this::variables);
        return programFor(answers.found()).run(bindings.before(answers.source()), null);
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
                value = HostVariables.lookUp(variables, name);
            } catch (CalculatorException e) {
                throw forHost(e);
            }
            if (value != null) {
                found.put(name, value);
            }
        }
        return found.isEmpty()
                ? this
                : compile(calculator, text, declared, moment, bindings.withAll(found, calculator.environment))
                        .withContexts(program.contexts());
    }

    @Override
    public Value apply(@Nullable Object... arguments) {
        // A lone null argument reaches a varargs method as a null array.
        @Nullable Object[] given = arguments == null ? new Object[1] : arguments;
        if (!positional || given.length != parameterCount) {
            return applyByName(given);
        }
        return program.run(given);
    }

    private Value applyByName(@Nullable Object[] given) {
        List<String> open = parameters();
        if (given.length != open.size()) {
            throw forHost(Failure.type(Message.of("call.apply-arguments")
                    .with("parameters", open)
                    .with("count", given.length)
                    .then(declared.isEmpty() ? Message.of("advice.name-parameters") : null)));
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
        if (!declared.isEmpty() && !hasKey(declared, key)) {
            throw forHost(Failure.name(Message.of("name.unknown-parameter")
                    .with("name", Names.shorten(name))
                    .then(Names.suggestion(Names.nearest(name, declared, null)))));
        }
        Bindings more =
                bindings.with(asDeclared(name), StandardEngine.copy(value, calculator.environment.newContext()));
        return hasKey(currencyNames, key) || readings.dependOn(key, name, more)
                ? compile(calculator, text, declared, moment, more).withContexts(program.contexts())
                : new CompiledExpression(this, more);
    }

    private String asDeclared(String name) {
        if (declared.isEmpty() || declared.contains(name)) {
            return name;
        }
        try {
            return Objects.requireNonNullElse(Names.find(name, declared, calculator.environment.newContext()), name);
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    @Override
    public Expression withContext(Object context) {
        return withContexts(program.contexts().with(Objects.requireNonNull(context, "context")));
    }

    CompiledExpression withContexts(CallContexts contexts) {
        return new CompiledExpression(
                calculator, program.withContexts(contexts), readings, text, declared, moment, currencyNames, bindings);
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
        return meant.explain(
                meant.readings.foundIn(variables),
                meant.bindings.before(meant.readings.twinsGuard(variables)),
                variables);
    }

    private Explanation explain(List<String> found, Inputs inputs, @Nullable Map<String, ?> map) {
        Environment environment = calculator.environment.withContexts(program.contexts());
        return Explainer.explain(
                compilation(environment, declared, moment, bindings, found), text, declared, inputs, map);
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
        return meant.explain(meant.readings.ask(once, meant::variables).found(), meant.bindings.before(once), null);
    }

    @Override
    public Explanation explainOn(Object object) {
        return explain(fieldsOf(object));
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public List<String> parameters() {
        List<String> open = new ArrayList<>(declared);
        open.removeAll(bindings.names());
        return Collections.unmodifiableList(open);
    }

    @Override
    public Set<String> variables() {
        Compilation compilation = compilation(calculator.environment, declared, moment, bindings, List.of());
        Set<String> names = new LinkedHashSet<>(FreeVariables.of(compilation, text, hidingConstants()));
        names.removeIf(name -> bindings.keys().contains(compilation.hostNames().identity(name)));
        return Collections.unmodifiableSet(names);
    }

    @Override
    public Set<String> paths() {
        if (!currencyNames.isEmpty()) {
            try {
                return paths(currencyNames);
            } catch (CalculatorException e) {
                // A text that cannot be read with such variables never reads them.
                if (e.kind() != CalculatorException.Kind.SYNTAX) {
                    throw e;
                }
            }
        }
        return paths(List.of());
    }

    /** Returns the names that are the host's even if a constant has them. */
    private List<String> hidingConstants() {
        return declared.isEmpty() ? bindings.expected() : declared;
    }

    private Set<String> paths(List<String> hostNames) {
        Compilation compilation = compilation(calculator.environment, declared, moment, bindings, hostNames);
        return Collections.unmodifiableSet(
                new LinkedHashSet<>(FreeVariables.paths(compilation, text, hidingConstants(), bindings.keys())));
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
        return text;
    }

    boolean dependsOnMoment() {
        return moment != null;
    }

    long estimatedBytes() {
        long bytes = FIXED_BYTES + (long) BYTES_PER_CHAR * text.length() + program.foldedBytes();
        return readings.isSettled() ? bytes : 2 * bytes;
    }

    private Object writeReplace() throws ObjectStreamException {
        return new ShippedExpression(
                new ShippedCalculator(calculator, program.functions()),
                text,
                declared,
                moment,
                bindings,
                program.contexts());
    }
}
