package org.abcalc.core.script;

import java.time.Instant;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.Place;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** A script. One that only computes runs as a compiled expression; one that leaves something behind needs a session. */
final class FormulaScript extends CompiledScript {
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<=", ">=");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_]*");

    final Calculator calculator;
    final String text;

    /** What {@code #now#} means, however often the text is read again. */
    final Instant compiledAt;

    /** The variables and constants, as the text spells them. */
    final Set<String> names = new HashSet<>();

    /** The keys of the functions that the text declares. */
    final Set<String> declared = new HashSet<>();

    private final ScriptEngine engine;
    private final @Nullable String file;
    private final @Nullable Expression expression;

    FormulaScript(ScriptEngine engine, Calculator calculator, String text, ScriptContext context)
            throws ScriptException {
        this.engine = engine;
        this.calculator = calculator;
        this.text = Objects.requireNonNull(text, "script");
        this.file = Scopes.attribute(context, ScriptEngine.FILENAME) instanceof String name ? name : null;
        this.compiledAt = calculator.settings().clock().instant();
        Expression compiled = compile();
        boolean assigns = scan();
        this.expression = assigns || !declared.isEmpty() ? null : compiled;
    }

    static String key(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    private @Nullable Expression compile() throws ScriptException {
        try {
            return calculator.compile(text);
        } catch (CalculatorException e) {
            // A call that is wrong now may be right for a function that another script declares.
            if (e.kind() == CalculatorException.Kind.NAME || e.kind() == CalculatorException.Kind.TYPE) {
                return null;
            }
            throw report(e);
        }
    }

    /** Collects the names, and tells whether the text assigns. */
    private boolean scan() {
        boolean assigns = false;
        String before = "";
        for (TokenSpan token : calculator.tokens(text)) {
            String spelling = text.substring(token.offset(), token.offset() + token.length());
            switch (token.kind()) {
                case COMMENT -> {
                    continue;
                }
                case VARIABLE, CONSTANT -> names.add(unbracketed(spelling));
                // Money such as R5 is a variable if the host has one of that name.
                case NUMBER -> WORD.matcher(spelling).results().forEach(word -> names.add(word.group()));
                case OPERATOR -> assigns |= isAssignment(spelling);
                default -> {}
            }
            if (before.equalsIgnoreCase("fn")) {
                declared.add(key(unbracketed(spelling)));
            }
            before = spelling;
        }
        return assigns;
    }

    private static String unbracketed(String name) {
        return name.startsWith("[") ? name.substring(1, name.length() - 1) : name;
    }

    private boolean isAssignment(String operator) {
        return operator.equals("=")
                ? calculator.settings().assignWithEquals()
                : operator.endsWith("=") && !COMPARISONS.contains(operator);
    }

    @Override
    public @Nullable Object eval(ScriptContext context) throws ScriptException {
        return run(context, Map.of()).toJava();
    }

    /** Runs with the context's variables and, before them, these. */
    Value run(ScriptContext context, Map<String, ?> arguments) throws ScriptException {
        try {
            Map<String, @Nullable Object> variables;
            synchronized (Scopes.lock(context)) {
                ScopeMemory memory = ScopeMemory.of(context);
                if (expression == null || memory.hasFunctions()) {
                    return memory.run(this, context, arguments);
                }
                variables = memory.variables(this, context, arguments);
            }
            return expression.evaluate(variables);
        } catch (CalculatorException e) {
            throw report(e);
        }
    }

    /** For a failure in another script's or a library's function, the place is that of the call in this script. */
    private ScriptException report(CalculatorException failure) {
        Place place = failure.place().orElse(null);
        for (CalculatorException.CallSite call : failure.callChain()) {
            if (declared.contains(key(call.function()))) {
                break;
            }
            place = call.place();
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
