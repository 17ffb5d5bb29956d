package org.abcalc.core.script;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.abcalc.Calculator;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Wording;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/** The JSR-223 engine. What scripts leave behind lies in their context's engine scope, and not here. */
final class FormulaEngine extends AbstractScriptEngine implements Compilable, Invocable {
    /** The attribute under which a host may put a calculator with settings of its own. */
    private static final String CALCULATOR = "org.abcalc.calculator";

    private static final int CHARS_PER_READ = 8192;

    final FunctionCalls calls = new FunctionCalls(this);

    /** The scopes of the scripts that are under way and change nothing.  They run beside one that does. */
    final Set<Scopes> computing = ConcurrentHashMap.newKeySet();

    private final EngineFactory factory;
    private final Calculator standard = Calculator.create();

    FormulaEngine(EngineFactory factory) {
        this.factory = factory;
        context.setBindings(createBindings(), ScriptContext.ENGINE_SCOPE);
    }

    Calculator calculator(ScriptContext scopes) {
        Object chosen = Scopes.attribute(scopes, CALCULATOR);
        return (Calculator)
                (chosen == null ? Objects.requireNonNullElse(Scopes.attribute(context, CALCULATOR), standard) : chosen);
    }

    Wording wording() {
        return Wordings.of(calculator(context).settings());
    }

    @Override
    public @Nullable Object eval(String script, ScriptContext scopes) throws ScriptException {
        return new FormulaScript(this, calculator(scopes), script, scopes).eval(scopes);
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext scopes) throws ScriptException {
        return eval(read(reader, scopes), scopes);
    }

    @Override
    public CompiledScript compile(String script) throws ScriptException {
        return new FormulaScript(this, calculator(context), script, context).compile();
    }

    @Override
    public CompiledScript compile(Reader reader) throws ScriptException {
        return compile(read(reader, context));
    }

    /** Reads at most one char more than a text may have, which is enough for the compiler to refuse it. */
    private String read(Reader reader, ScriptContext scopes) throws ScriptException {
        long most = calculator(scopes).settings().maxTextLength() + 1L;
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[CHARS_PER_READ];
        try {
            while (text.length() < most) {
                int count = reader.read(buffer, 0, (int) Math.min(buffer.length, most - text.length()));
                if (count < 0) {
                    break;
                }
                text.append(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return text.toString();
    }

    @Override
    public Bindings createBindings() {
        return new IndexedBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
            throws ScriptException, NoSuchMethodException {
        @Nullable Object[] given = arguments == null ? new Object[0] : arguments;
        Message refusal = calls.refusal(Objects.requireNonNull(name, "name"), given.length);
        if (refusal != null) {
            throw new NoSuchMethodException(wording().text(refusal));
        }
        return calls.call(name, given).toJava();
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException(type + " is no interface.");
        }
        return InterfaceHandler.implement(type, this);
    }

    @Override
    public Object invokeMethod(Object target, String name, Object... arguments) {
        throw noObjects();
    }

    @Override
    public <T> T getInterface(Object target, Class<T> type) {
        throw noObjects();
    }

    private static IllegalArgumentException noObjects() {
        return new IllegalArgumentException("The language has no objects with methods. Use its functions.");
    }
}
