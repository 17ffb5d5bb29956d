package org.abcalc.core.plan;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.Schema;
import org.abcalc.Settings;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.BindingContext;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.Vocabulary;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.host.Expected;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.limit.Meter;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.run.Trace;
import org.abcalc.core.schema.Expectations;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;
import org.jspecify.annotations.Nullable;

/** One compilation of a text, or of a library's files, in a calculator. Not thread-safe. */
public final class Compilation implements BindingContext {
    /** A host that allows little work for evaluating does not mean to forbid literals. */
    private static final long LEAST_STEPS = 250_000_000;

    private final Environment environment;
    private final Meter meter;
    private Notation notation;
    private Set<String> variables = Set.of();
    private HostNames hostNames = HostNames.NONE;
    private Expected expected = Expected.ANY;
    private Map<String, Declaration> inherited = Map.of();
    private Map<String, Arity> siblings = Map.of();
    private @Nullable Instant moment;
    private long spent;
    private boolean folds = true;

    /** Starts a compilation in the calculator's notation. */
    public Compilation(Environment environment) {
        this.environment = environment;
        this.notation = environment.notation();
        this.meter = new Meter(environment.settings(), 0);
    }

    /** Reads in another notation. */
    public Compilation in(Notation other) {
        this.notation = other;
        return this;
    }

    /** Takes the names of these keys to be variables. */
    public Compilation knowing(Set<String> variableKeys) {
        this.variables = variableKeys;
        return this;
    }

    /** Reads names as they are meant for a host that has these. */
    public Compilation hostedBy(HostNames names) {
        this.hostNames = names;
        return this;
    }

    @Override
    public HostNames hostNames() {
        return hostNames;
    }

    /** Has the host's variables read as a schema says, if there is one and it is enforced. */
    public Compilation following(@Nullable Schema schema) {
        this.expected = Expectations.ofVariables(schema, environment.types());
        return this;
    }

    @Override
    public Expected expected() {
        return expected;
    }

    /** Lets the text call a session's functions. */
    public Compilation inheriting(Map<String, Declaration> functions) {
        this.inherited = functions;
        return this;
    }

    /** Tells how many arguments the functions in a library's other files take. */
    public Compilation beside(Map<String, Arity> functions) {
        this.siblings = functions;
        return this;
    }

    /** Leaves all the work to the evaluation, where it is charged. */
    public Compilation withoutFolding() {
        this.folds = false;
        return this;
    }

    boolean folds() {
        return folds;
    }

    /** Fixes what {@code #now#} means; null leaves it to the clock. */
    public Compilation at(@Nullable Instant now) {
        this.moment = now;
        return this;
    }

    @Override
    public Map<String, Declaration> inherited() {
        return inherited;
    }

    @Override
    public Vocabulary vocabulary() {
        return environment;
    }

    /** Returns the calculator. */
    public Environment environment() {
        return environment;
    }

    /** Returns what {@code #now#} meant, or null if the text did not ask. */
    public @Nullable Instant moment() {
        return moment;
    }

    /** Parses a text, and fails at its first error. */
    public Script parse(Source source) {
        return parse(tokens(source));
    }

    /** Cuts a text into tokens. */
    public Tokens tokens(Source source) {
        try {
            return Syntax.tokens(source, this);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(source.span(0, 0));
        }
    }

    /** Parses tokens, and fails at their first error. */
    public Script parse(Tokens tokens) {
        try {
            return Syntax.parse(tokens, this);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(tokens.source().span(0, 0));
        }
    }

    /**
     * Compiles a parsed text.
     *
     * @param script the text
     * @param parameters the variables that come by position; if there are any, the host supplies no others
     * @param trace what watches the evaluation, if anything does
     */
    public Program link(Script script, List<String> parameters, @Nullable Trace trace) {
        if (script.statements().isEmpty() && script.functions().isEmpty()) {
            throw Failure.syntax(Message.of("syntax.empty")).at(script.source().span(0, 0));
        }
        try {
            return Linker.program(this, Binder.bind(script, this, parameters, trace != null), trace);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(script.source().span(0, 0));
        }
    }

    @Override
    public Settings settings() {
        return environment.settings();
    }

    @Override
    public Notation notation() {
        return notation;
    }

    @Override
    public ZonedDateTime now() {
        if (moment == null) {
            moment = environment.runSettings().readClock();
        }
        return moment.atZone(settings().zone());
    }

    @Override
    public boolean isVariable(String key) {
        return variables.contains(key) || environment.constants().get(key) != null;
    }

    @Override
    public @Nullable Arity arity(String key) {
        Declaration declaration = inherited.get(key);
        if (declaration != null) {
            return declaration.arity();
        }
        return siblings.containsKey(key) ? siblings.get(key) : environment.arity(key);
    }

    @Override
    public void checkpoint() {
        meter.checkTime();
    }

    @Override
    public void charge(long steps) {
        spent += steps;
        long limit = Math.max(settings().maxSteps(), LEAST_STEPS);
        if (spent > limit) {
            throw Failure.limit(Message.of("limit.reading").with("limit", limit), "maxSteps");
        }
    }
}
