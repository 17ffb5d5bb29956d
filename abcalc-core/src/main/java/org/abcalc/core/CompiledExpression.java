package org.abcalc.core;

import java.io.ObjectStreamException;
import java.io.Serializable;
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
import org.abcalc.core.eval.HostVariables;
import org.abcalc.core.eval.Program;
import org.abcalc.core.eval.Reading;
import org.abcalc.core.explain.Explainer;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.shortcut.Shortcut;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.value.Names;
import org.jspecify.annotations.Nullable;

/** A compiled text with the variables bound to it. It keeps no syntax tree: the few methods that need one parse again. */
final class CompiledExpression implements Expression {
    private static final long serialVersionUID = 1L;
    private static final int FIXED_BYTES = 1200;
    private static final int BYTES_PER_CHAR = 80;

    private final transient StandardCalculator calculator;
    private final transient @Nullable Shortcut shortcut;

    /** Null while the shortcut has sufficed. Threads may race to compile it; it is immutable. */
    private transient @Nullable Program program;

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
                null,
                original.program(),
                original.text,
                original.declared,
                original.moment,
                original.currencyNames,
                bindings);
    }

    private CompiledExpression(
            StandardCalculator calculator,
            @Nullable Shortcut shortcut,
            @Nullable Program program,
            String text,
            List<String> declared,
            @Nullable Instant moment,
            List<String> currencyNames,
            Bindings bindings) {
        this.calculator = calculator;
        this.shortcut = shortcut;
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

    private static CompiledExpression compile(
            StandardCalculator calculator,
            String text,
            List<String> parameters,
            @Nullable Instant moment,
            Bindings bindings) {
        try {
            Reading reading = reading(calculator, parameters, moment, bindings);
            Tokens tokens = reading.tokens(new Source(text, null));
            List<String> currencyNames = parameters.isEmpty() ? tokens.currencyNames() : List.of();
            Shortcut shortcut =
                    bindings.isEmpty() && currencyNames.isEmpty() ? reading.shortcut(tokens, parameters) : null;
            Program program = shortcut == null ? reading.link(reading.parse(tokens), parameters, null) : null;
            return new CompiledExpression(
                    calculator, shortcut, program, text, parameters, reading.moment(), currencyNames, bindings);
        } catch (CalculatorException e) {
            throw forHost(e, text);
        }
    }

    private Program program() {
        Program known = program;
        if (known == null) {
            try {
                Reading reading = reading(calculator, declared, moment, bindings);
                known = reading.link(reading.parse(new Source(text, null)), declared, null);
            } catch (CalculatorException e) {
                throw forHost(e, text);
            }
            program = known;
        }
        return known;
    }

    private static CalculatorException forHost(CalculatorException failure, String text) {
        return Failure.forHost(Failure.from(failure).at(new Source(text, null).span(0, 0)));
    }

    private static Reading reading(
            StandardCalculator calculator, List<String> parameters, @Nullable Instant moment, Bindings bindings) {
        Reading reading = new Reading(calculator.environment).at(moment);
        if (parameters.isEmpty()) {
            return reading.knowing(bindings.keys());
        }
        Set<String> keys = new HashSet<>();
        for (String parameter : parameters) {
            keys.add(Names.key(parameter));
        }
        return reading.knowing(keys);
    }

    @Override
    public Value evaluate() {
        return evaluate(Map.of());
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Objects.requireNonNull(variables, "variables");
        Value value = shortcut == null ? null : shortcut.run(variables);
        return value == null ? evaluateInGeneral(variables) : value;
    }

    private Value evaluateInGeneral(Map<String, ?> variables) {
        if (direct) {
            return program().run(variables);
        }
        CompiledExpression meant = preferring(variables);
        return meant.program().run(meant.bindings.before(null), variables);
    }

    @Override
    public Value evaluate(VariableSource variables) {
        Objects.requireNonNull(variables, "variables");
        CompiledExpression meant = preferring(variables);
        return meant.program().run(meant.bindings.before(variables), null);
    }

    private CompiledExpression preferring(Map<String, ?> variables) {
        return currencyNames.isEmpty() ? this : preferring(HostVariables.asSource(variables, calculator.environment));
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
                : compile(calculator, text, declared, moment, bindings.withAll(found, calculator.environment));
    }

    @Override
    public Value apply(@Nullable Object... arguments) {
        // A lone null argument reaches a varargs method as a null array.
        @Nullable Object[] given = arguments == null ? new Object[1] : arguments;
        if (!direct || given.length != parameterCount) {
            return applyByName(given);
        }
        Value value = shortcut == null ? null : shortcut.run(given);
        return value == null ? program().run(given) : value;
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
        Span constant = program().constantRead(key);
        if (constant != null) {
            throw Failure.forHost(Misuse.constantCollides(name).at(constant));
        }
        if (!declared.isEmpty() && !hasKey(declared, key)) {
            throw Failure.forHost(Failure.name("The expression has no parameter " + Names.quote(name) + "."
                    + Names.hint(Names.nearest(name, declared, null))));
        }
        Bindings more = bindings.with(name, StandardEngine.copy(value, calculator.environment.newContext()));
        return hasKey(currencyNames, key)
                ? compile(calculator, text, declared, moment, more)
                : new CompiledExpression(this, more);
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
        return Explainer.explain(
                reading(calculator, declared, moment, meant), text, declared, meant.before(null), variables);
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
        return Explainer.explain(
                reading(calculator, declared, moment, meant), text, declared, meant.before(once), null);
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
        Reading reading = reading(calculator, declared, moment, bindings);
        Set<String> names = new LinkedHashSet<>(FreeVariables.of(reading, text, declared));
        names.removeIf(name -> bindings.keys().contains(Names.key(name)));
        return Collections.unmodifiableSet(names);
    }

    @Override
    public Set<String> functions() {
        Set<String> names = new LinkedHashSet<>();
        for (FunctionInfo function : program().functions()) {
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
        return FIXED_BYTES + (long) BYTES_PER_CHAR * text.length() + (program == null ? 0 : program.foldedBytes());
    }

    private Object writeReplace() throws ObjectStreamException {
        return new ShippedExpression(
                new ShippedCalculator(calculator, program().functions()), text, declared, moment, bindings);
    }

    /** What travels in an expression's place. */
    private record ShippedExpression(
            ShippedCalculator calculator,
            String text,
            List<String> parameters,
            @Nullable Instant moment,
            Bindings bindings)
            implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            return compile(calculator.rebuild(), text, parameters, moment, bindings);
        }
    }
}
