package org.abcalc.core.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Wording;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/** The JSR-223 engine. It uses nothing but the public API. */
final class FormulaEngine extends AbstractScriptEngine implements Compilable, Invocable {
    /** The attribute under which a host may put a calculator with settings of its own. */
    private static final String CALCULATOR = "org.abcalc.calculator";

    private final EngineFactory factory;
    private final Calculator standard = Calculator.create();

    FormulaEngine(EngineFactory factory) {
        this.factory = factory;
        context.setBindings(createBindings(), ScriptContext.ENGINE_SCOPE);
    }

    private Calculator calculator(ScriptContext scopes) {
        Object chosen = Scopes.attribute(scopes, CALCULATOR);
        return (Calculator)
                (chosen == null ? Objects.requireNonNullElse(Scopes.attribute(context, CALCULATOR), standard) : chosen);
    }

    @Override
    public @Nullable Object eval(String script, ScriptContext scopes) throws ScriptException {
        return new FormulaScript(this, calculator(scopes), script, scopes).eval(scopes);
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext scopes) throws ScriptException {
        return eval(read(reader), scopes);
    }

    @Override
    public CompiledScript compile(String script) throws ScriptException {
        return new FormulaScript(this, calculator(context), script, context);
    }

    @Override
    public CompiledScript compile(Reader reader) throws ScriptException {
        return compile(read(reader));
    }

    private static String read(Reader reader) throws ScriptException {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return text.toString();
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings(Collections.synchronizedMap(new HashMap<>()));
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
            throws ScriptException, NoSuchMethodException {
        if (!hasFunction(Objects.requireNonNull(name, "name"))) {
            throw new NoSuchMethodException(
                    wording().text(Message.of("script.unknown-function").with("name", name)));
        }
        return call(name, arguments == null ? new Object[0] : arguments).toJava();
    }

    private boolean hasFunction(String name) {
        ScopeMemory memory = ScopeMemory.of(context);
        return memory.declares(name)
                || calculator(context).functions().stream()
                        .flatMap(function -> Stream.concat(Stream.of(function.name()), function.aliases().stream()))
                        .anyMatch(name::equalsIgnoreCase);
    }

    private Value call(String name, @Nullable Object[] arguments) throws ScriptException {
        Map<String, @Nullable Object> named = new HashMap<>();
        StringJoiner call = new StringJoiner("; ", name + "(", ")");
        for (Object argument : arguments) {
            String variable = "argument " + (named.size() + 1);
            named.put(variable, argument);
            call.add("[" + variable + "]");
        }
        return new FormulaScript(this, calculator(context), call.toString(), context).run(context, named);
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

    @Override
    public <T> @Nullable T getInterface(@Nullable Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException(type + " is no interface.");
        }
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method) && !hasFunction(method.getName())) {
                return null;
            }
        }
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this::dispatch));
    }

    /** An interface may declare a method of Object again, as Comparator does equals. */
    private static boolean isOfObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private @Nullable Object dispatch(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        Object[] given = arguments == null ? new Object[0] : arguments;
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? proxy == given[0] : method.invoke(this, given);
        }
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, given);
        }
        Value result = call(method.getName(), given);
        try {
            return ReturnTypes.convert(method, result);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, wording());
        }
    }

    private Wording wording() {
        return Wordings.of(calculator(context).settings());
    }
}
