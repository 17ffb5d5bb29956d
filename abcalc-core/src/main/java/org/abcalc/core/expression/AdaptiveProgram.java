package org.abcalc.core.expression;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.SourceInputs;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.Program;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A program with all that it takes to fit it to a host. It puts the bound variables before the host's, and compiles the
 * text again for a host whose names change what the text means. Failures are ready for the host.
 *
 * @param program for the usual host
 * @param moneyNames names such as {@code R5}, which the program takes for money
 * @param variants for hosts that hide a constant, or tell names apart by letter case
 */
record AdaptiveProgram(
        Environment environment,
        ExpressionText source,
        Program program,
        List<String> moneyNames,
        ProgramVariants variants) {

    static AdaptiveProgram compile(Environment environment, ExpressionText source) {
        Source text = new Source(source.text(), null);
        try {
            Compilation compilation = source.compilation(environment, List.of());
            Tokens tokens = compilation.tokens(text);
            List<String> moneyNames = source.declared().isEmpty() ? tokens.currencyNames() : List.of();
            Program program = compilation.link(compilation.parse(tokens), source.declared(), null);
            return new AdaptiveProgram(
                    environment,
                    source.at(compilation.moment()),
                    program,
                    moneyNames,
                    ProgramVariants.of(program.openNames(), compilation.hostNames()));
        } catch (CalculatorException e) {
            throw Failure.forHost(Failure.from(e).at(text.span(0, 0)), environment.wording());
        }
    }

    /** Makes one that {@linkplain #isPlain is plain} again. */
    static AdaptiveProgram plain(Environment environment, Program program, List<String> declared) {
        ExpressionText source = new ExpressionText(program.text(), declared, null, BoundVariables.NONE, null);
        return new AdaptiveProgram(environment, source, program, List.of(), ProgramVariants.NONE);
    }

    /** Tells whether it holds nothing that the program and the parameters do not tell. */
    boolean isPlain() {
        return takesVariablesAsTheyAre()
                && source.moment() == null
                && source.enforced() == null
                && source.bound().expected().isEmpty();
    }

    /** Tells whether the program can run on the host's arguments by position. */
    boolean takesArgumentsAsTheyAre() {
        return source.bound().isEmpty() && moneyNames.isEmpty();
    }

    /** Tells whether the program can run on any map or source of the host's. */
    boolean takesVariablesAsTheyAre() {
        return takesArgumentsAsTheyAre() && variants.isEmpty();
    }

    Value run(Map<String, ?> variables) {
        try {
            AdaptiveProgram meant = withMoneyNamesOf(variables);
            return meant.programFor(meant.variants.foundIn(variables)).run(meant.inputsOf(variables));
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    Value run(VariableSource variables) {
        try {
            AdaptiveProgram meant = withMoneyNamesOf(variables);
            if (meant.variants.isEmpty()) {
                return meant.program.run(meant.inputsOf(variables));
            }
            OpenNames.Answers answers = meant.variants.ask(variables, meant::variables);
            return meant.programFor(answers.found()).run(meant.inputsOf(answers.source()));
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    Explanation explain(Map<String, ?> variables) {
        try {
            AdaptiveProgram meant = withMoneyNamesOf(variables);
            return meant.explain(meant.variants.foundIn(variables), meant.inputsOf(variables));
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    Explanation explain(VariableSource variables) {
        // Explaining may evaluate twice, and a source is asked for each name only once.
        Map<String, Optional<Object>> asked = new HashMap<>();
        VariableSource once = name -> asked.computeIfAbsent(name, key -> Optional.ofNullable(variables.lookup(key)))
                .orElse(null);
        try {
            AdaptiveProgram meant = withMoneyNamesOf(variables);
            return meant.explain(meant.variants.ask(once, meant::variables).found(), meant.inputsOf(once));
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    private Explanation explain(List<String> hostNames, Inputs inputs) {
        return source.explain(environment.withContexts(program.contexts()), hostNames, inputs);
    }

    private Inputs inputsOf(Map<String, ?> variables) {
        return source.bound()
                .then(variants.inputsOf(
                        variables,
                        source.enforced() != null || environment.settings().missingAsNull()));
    }

    private Inputs inputsOf(VariableSource variables) {
        return source.bound().then(new SourceInputs(variables));
    }

    /** Returns the program for a host that has these names too. */
    private Program programFor(List<String> hostNames) {
        if (hostNames.isEmpty()) {
            return program;
        }
        return variants.program(hostNames, () -> source.compileFor(environment, hostNames))
                .withContexts(program.contexts());
    }

    private AdaptiveProgram withMoneyNamesOf(Map<String, ?> variables) {
        if (moneyNames.isEmpty()) {
            return this;
        }
        Budget budget = environment.newContext();
        return withMoneyNamesOf(name -> HostMaps.variable(variables, name, budget));
    }

    /** Binds the host's variables whose names could be money, as a variable wins over the currency. */
    private AdaptiveProgram withMoneyNamesOf(VariableSource variables) {
        if (moneyNames.isEmpty()) {
            return this;
        }
        Map<String, Object> found = new HashMap<>();
        for (String name : new HashSet<>(moneyNames)) {
            Object value = OpenNames.probe(variables, name);
            if (value != null) {
                found.put(name, value);
            }
        }
        return found.isEmpty() ? this : compiledWith(source.bound().with(found, environment.newContext()));
    }

    private AdaptiveProgram compiledWith(BoundVariables bound) {
        return compile(environment, source.with(bound)).withContexts(program.contexts());
    }

    /** Gives arguments the names of the parameters that are not bound. */
    Map<String, ?> byName(@Nullable Object[] arguments) {
        List<String> open = source.parameters();
        if (arguments.length != open.size()) {
            throw forHost(Failure.type(Message.of("call.apply-arguments")
                    .with("parameters", open)
                    .with("count", arguments.length)
                    .then(source.declared().isEmpty() ? Message.of("advice.name-parameters") : null)));
        }
        Map<String, @Nullable Object> variables = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            variables.put(open.get(i), arguments[i]);
        }
        return variables;
    }

    /** Binds a variable. The text is compiled again only if having that name changes its meaning. */
    AdaptiveProgram with(String name, @Nullable Object value) {
        String key = Names.key(name);
        try {
            BoundVariables more = source.bound()
                    .with(Collections.singletonMap(asDeclared(name, key), value), environment.newContext());
            return hasKey(moneyNames, key) || variants.dependOn(key, name, more)
                    ? compiledWith(more)
                    : new AdaptiveProgram(environment, source.with(more), program, moneyNames, variants);
        } catch (CalculatorException e) {
            throw forHost(e);
        }
    }

    /** Returns a name as its parameter is spelled. Fails if there are parameters, and it is none of them. */
    private String asDeclared(String name, String key) {
        List<String> declared = source.declared();
        if (declared.isEmpty() || declared.contains(name)) {
            return name;
        }
        if (!hasKey(declared, key)) {
            throw Failure.name(Message.of("name.unknown-parameter")
                    .with("name", Names.shorten(name))
                    .then(Names.suggestion(Names.nearest(name, declared))));
        }
        return Objects.requireNonNullElse(Names.find(name, declared, environment.newContext()), name);
    }

    private static boolean hasKey(List<String> names, String key) {
        for (String name : names) {
            if (Names.key(name).equals(key)) {
                return true;
            }
        }
        return false;
    }

    AdaptiveProgram withContexts(CallContexts contexts) {
        return new AdaptiveProgram(environment, source, program.withContexts(contexts), moneyNames, variants);
    }

    Set<String> variables() {
        return source.variables(environment);
    }

    Set<String> paths() {
        return source.paths(environment, moneyNames);
    }

    private Failure forHost(CalculatorException failure) {
        return Failure.forHost(failure, environment.wording());
    }
}
