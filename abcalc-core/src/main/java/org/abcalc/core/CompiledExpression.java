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
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.explain.Explainer;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.ObjectVariables;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.run.HostVariables;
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

    /** Whether the program can take the host's variables as they come. */
    private final boolean direct;

    private final int parameterCount;

    private CompiledExpression(CompiledExpression original, Bindings bindings) {
        this(
                original.calculator,
                original.program,
                original.text,
                original.declared,
                original.moment,
                original.currencyNames,
                bindings);
    }

    private CompiledExpression(
            StandardCalculator calculator,
            Program program,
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
        this.direct = bindings.isEmpty() && currencyNames.isEmpty();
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
            Compilation compilation = compilation(calculator.environment, parameters, moment, bindings);
            Tokens tokens = compilation.tokens(new Source(text, null));
            List<String> currencyNames = parameters.isEmpty() ? tokens.currencyNames() : List.of();
            Program program = compilation.link(compilation.parse(tokens), parameters, null);
            return new CompiledExpression(
                    calculator, program, text, parameters, compilation.moment(), currencyNames, bindings);
        } catch (CalculatorException e) {
            throw Failure.forHost(Failure.from(e).at(new Source(text, null).span(0, 0)));
        }
    }

    private static Compilation compilation(
            Environment environment, List<String> parameters, @Nullable Instant moment, Bindings bindings) {
        Compilation compilation = new Compilation(environment).at(moment);
        if (parameters.isEmpty()) {
            return compilation.knowing(bindings.keys());
        }
        Set<String> keys = new HashSet<>();
        for (String parameter : parameters) {
            keys.add(Names.key(parameter));
        }
        return compilation.knowing(keys);
    }

    @Override
    public Value evaluate() {
        return evaluate(Map.of());
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Objects.requireNonNull(variables, "variables");
        if (direct) {
            return program.run(null, variables);
        }
        CompiledExpression meant = preferring(variables);
        return meant.program.run(meant.bindings.before(null), variables);
    }

    @Override
    public Value evaluate(VariableSource variables) {
        Objects.requireNonNull(variables, "variables");
        CompiledExpression meant = preferring(variables);
        return meant.program.run(meant.bindings.before(variables), null);
    }

    @Override
    public Value evaluateOn(Object object) {
        return evaluate(fieldsOf(object));
    }

    private Map<String, ?> fieldsOf(Object object) {
        try {
            return ObjectVariables.of(Objects.requireNonNull(object, "object"), calculator.environment.newContext());
        } catch (CalculatorException e) {
            throw Failure.forHost(e);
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
            Object value = HostVariables.lookUp(variables, name);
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
        if (!direct || given.length != parameterCount) {
            return applyByName(given);
        }
        return program.run(given);
    }

    private Value applyByName(@Nullable Object[] given) {
        List<String> open = parameters();
        if (given.length != open.size()) {
            throw Failure.forHost(
                    Failure.type("The expression has the parameters " + open + ", but apply got " + given.length
                            + " arguments." + (declared.isEmpty() ? " Name the parameters when compiling." : "")));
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
        Span constant = program.constantRead(key);
        if (constant != null) {
            throw Failure.forHost(Misuse.constantCollides(name).at(constant));
        }
        if (!declared.isEmpty() && !hasKey(declared, key)) {
            throw Failure.forHost(Failure.name("The expression has no parameter " + Names.quote(name) + "."
                    + Names.hint(Names.nearest(name, declared, null))));
        }
        Bindings more = bindings.with(name, StandardEngine.copy(value, calculator.environment.newContext()));
        return hasKey(currencyNames, key)
                ? compile(calculator, text, declared, moment, more).withContexts(program.contexts())
                : new CompiledExpression(this, more);
    }

    @Override
    public Expression withContext(Object context) {
        return withContexts(program.contexts().with(Objects.requireNonNull(context, "context")));
    }

    CompiledExpression withContexts(CallContexts contexts) {
        return new CompiledExpression(
                calculator, program.withContexts(contexts), text, declared, moment, currencyNames, bindings);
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
        Bindings meant = preferring(variables).bindings;
        return Explainer.explain(toExplain(meant), text, declared, meant.before(null), variables);
    }

    @Override
    public Explanation explain() {
        return explain(Map.of());
    }

    @Override
    public Explanation explain(VariableSource variables) {
        Bindings meant = preferring(variables).bindings;
        // Explaining may evaluate twice, and a source is asked for each name only once.
        Map<String, Optional<Object>> asked = new HashMap<>();
        VariableSource once = name -> asked.computeIfAbsent(name, key -> Optional.ofNullable(variables.lookup(key)))
                .orElse(null);
        return Explainer.explain(toExplain(meant), text, declared, meant.before(once), null);
    }

    @Override
    public Explanation explainOn(Object object) {
        return explain(fieldsOf(object));
    }

    private Compilation toExplain(Bindings meant) {
        return compilation(calculator.environment.withContexts(program.contexts()), declared, moment, meant);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public List<String> parameters() {
        List<String> open = new ArrayList<>(declared);
        open.removeIf(name -> bindings.keys().contains(Names.key(name)));
        return Collections.unmodifiableList(open);
    }

    @Override
    public Set<String> variables() {
        Compilation compilation = compilation(calculator.environment, declared, moment, bindings);
        Set<String> names = new LinkedHashSet<>(FreeVariables.of(compilation, text, declared));
        names.removeIf(name -> bindings.keys().contains(Names.key(name)));
        return Collections.unmodifiableSet(names);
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
        return FIXED_BYTES + (long) BYTES_PER_CHAR * text.length() + program.foldedBytes();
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
