package org.abcalc.core.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.check.Checker;
import org.abcalc.core.check.problem.FoundProblem;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.SchemaScope;
import org.abcalc.core.complete.Completer;
import org.abcalc.core.complete.Highlighter;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;
import org.jspecify.annotations.Nullable;

/** What a formula editor asks about a text. */
public final class Editor {
    private final Environment environment;
    private final HostScope host;
    private final Map<String, Declaration> functions;

    private Editor(Environment environment, HostScope host, Map<String, Declaration> functions) {
        this.environment = environment;
        this.host = host;
        this.functions = functions;
    }

    /** Returns the editor for a host whose variables are not known. */
    public static Editor withOpenVariables(Environment environment) {
        return new Editor(environment, HostScope.OPEN, Map.of());
    }

    /** Returns the editor for a host with just these variables. */
    public static Editor withVariables(Environment environment, Map<String, Value.Kind> variables) {
        return new Editor(environment, HostScope.having(variables), Map.of());
    }

    /** Returns the editor for a session. That declares no names, so one that it lacks may well be meant as null. */
    public static Editor ofSession(
            Environment environment, Map<String, Value.Kind> variables, Map<String, Declaration> functions) {
        HostScope host = new HostScope(
                HostScope.having(variables).variables(), environment.settings().missingAsNull(), false);
        return new Editor(environment, host, functions);
    }

    /** Returns the editor for a host whose variables are the fields of a schema. */
    public static Editor withSchema(Environment environment, Schema schema) {
        try {
            return new Editor(environment, SchemaScope.of(schema, environment.types()), Map.of());
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    /** Fails with the first error that {@link #check} finds. */
    public void refuseErrors(String text) {
        for (Problem problem : check(text).problems()) {
            if (problem.isError()) {
                throw ((FoundProblem) problem).asFailure();
            }
        }
    }

    /** Returns the host's variables that a valid text names, which decide what it means by a name such as {@code e}. */
    public List<String> hostNamesIn(String text) {
        Compilation compilation = compilation();
        Tokens tokens = read(text);
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; tokens != null && i < tokens.size(); i++) {
            if (tokens.holdsWord(i)) {
                names.addAll(compilation.hostNames().spellingsOf(tokens.word(i).key()));
            }
        }
        return List.copyOf(names);
    }

    /** Finds the problems. */
    public CheckResult check(String text) {
        return Checker.check(source(text), compilation(), host);
    }

    /** Finds the names that fit at the cursor. */
    public List<Completion> complete(String text, int cursor) {
        Objects.checkIndex(cursor, text.length() + 1);
        Tokens tokens = read(text);
        return tokens == null ? List.of() : new Completer(tokens, environment, host, this::compilation).at(cursor);
    }

    /** Finds the stretches to highlight. */
    public List<TokenSpan> tokens(String text) {
        Tokens tokens = read(text);
        return tokens == null ? Highlighter.unreadable(text) : new Highlighter(tokens, environment).spans();
    }

    /** Returns null if a limit stops the reading. */
    private @Nullable Tokens read(String text) {
        try {
            return Syntax.tokens(source(text), compilation());
        } catch (CalculatorException limit) {
            return null;
        }
    }

    private Compilation compilation() {
        return new Compilation(environment)
                .knowing(host.variables().keySet())
                .hostedBy(HostNames.of(host.names()))
                .inheriting(functions);
    }

    private static Source source(String text) {
        return new Source(Objects.requireNonNull(text, "text"), null);
    }
}
