package org.abcalc.core.script;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/** A script. It keeps its latest program, and compiles again only for a scope in which the text means something else. */
final class FormulaScript extends CompiledScript {
    private final FormulaEngine engine;
    private final Source source;
    private final @Nullable String file;
    private final Environment environment;

    /** What {@code #now#} means, however often the text is compiled. */
    private final Instant compiledAt;

    private volatile @Nullable ScriptProgram latest;

    FormulaScript(FormulaEngine engine, Calculator calculator, String text, ScriptContext context)
            throws ScriptException {
        this.engine = engine;
        this.source = new Source(Objects.requireNonNull(text, "script"), null);
        this.file = Scopes.attribute(context, ScriptEngine.FILENAME) instanceof String name ? name : null;
        try {
            this.environment = HostCalculators.environment(calculator, text);
            this.compiledAt = environment.runSettings().readClock();
        } catch (CalculatorException e) {
            throw report(Failure.forHost(e, Wordings.of(calculator.settings())));
        }
    }

    /** Compiles for an empty scope, and fails for an error that no other scope would mend. */
    FormulaScript compile() throws ScriptException {
        try {
            latest = ScriptProgram.compile(environment, source, compiledAt, Map.of(), names -> List.of());
        } catch (CalculatorException e) {
            if (!ScriptProgram.mayDependOnScope(e)) {
                throw report(forHost(e));
            }
        }
        return this;
    }

    @Override
    public @Nullable Object eval(ScriptContext context) throws ScriptException {
        return run(context, Map.of()).toJava();
    }

    /** Runs with the context's variables and, before them, these. */
    Value run(ScriptContext context, Map<String, ?> arguments) throws ScriptException {
        Object lock = Scopes.lock(context);
        Scopes scopes = null;
        boolean hasTurn = false;
        try {
            ScriptProgram program;
            synchronized (lock) {
                scopes = new Scopes(context);
                program = programFor(scopes);
                if (program.changesScope()) {
                    hasTurn = WriterTurns.take(lock);
                    // Another script may have changed the scope while this one waited.
                    scopes = new Scopes(context);
                    program = programFor(scopes);
                }
                if (!program.changesScope()) {
                    engine.computing.add(scopes);
                }
            }
            ScriptRun run = new ScriptRun(program, scopes, arguments);
            return program.changesScope() ? run.runAndStore(environment.settings(), engine.computing) : run.compute();
        } catch (CalculatorException e) {
            throw report(forHost(e));
        } finally {
            if (scopes != null) {
                engine.computing.remove(scopes);
            }
            if (hasTurn) {
                synchronized (lock) {
                    WriterTurns.end(lock);
                }
            }
        }
    }

    private ScriptProgram programFor(Scopes scopes) {
        return scopes.memory.withFunctions(functions -> {
            ScriptProgram program = latest;
            if (program == null || !program.fits(functions, scopes::spellingsAmong)) {
                program = ScriptProgram.compile(environment, source, compiledAt, functions, scopes::spellingsAmong);
                latest = program;
            }
            return program;
        });
    }

    private Failure forHost(CalculatorException failure) {
        return Failure.forHost(
                failure.place().isPresent() ? failure : Failure.from(failure).at(source.span(0, 0)),
                environment.wording());
    }

    /** For a failure in another script's or a library's function, the place is that of the call in this script. */
    private ScriptException report(Failure failure) {
        Place place = failure.place().orElse(null);
        for (CalculatorException.CallSite call : failure.callChain()) {
            if (place == null || !Span.of(place).source().equals(source)) {
                place = call.place();
            }
        }
        ScriptException report = new ScriptException(
                failure.reason(),
                Objects.requireNonNullElse(file, "<eval>"),
                place == null ? -1 : place.line(),
                place == null ? -1 : place.column());
        report.initCause(failure);
        return report;
    }

    @Override
    public ScriptEngine getEngine() {
        return engine;
    }
}
