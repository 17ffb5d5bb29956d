package org.abcalc.core.script;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.script.ScriptException;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** Implements a host's interface by calling, for each abstract method, the function of its name. */
final class InterfaceHandler implements InvocationHandler {
    private final FormulaEngine engine;
    private final Class<?> type;

    private InterfaceHandler(FormulaEngine engine, Class<?> type) {
        this.engine = engine;
        this.type = type;
    }

    /** Returns null if a method has no function that takes its number of arguments. */
    static <T> @Nullable T implement(Class<T> type, FormulaEngine engine) {
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())
                    && declarations(Object.class, method).findAny().isEmpty()
                    && engine.calls.refusal(method.getName(), method.getParameterCount()) != null) {
                return null;
            }
        }
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new InterfaceHandler(engine, type)));
    }

    /** Returns a type's methods with this signature. It may inherit several, and Comparator repeats one of Object's. */
    private static Stream<Method> declarations(Class<?> owner, Method method) {
        return Stream.of(owner.getMethods())
                .filter(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        Object[] given = arguments == null ? new Object[0] : arguments;
        if (method.getDeclaringClass() == Object.class) {
            return ofObject(proxy, method, given);
        }
        try {
            return method.isDefault() ? runDefault(proxy, method, given) : callFunction(method, given);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception checked) {
            throw mayThrow(method, checked) ? checked : unchecked(method, checked);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A proxy is equal only to itself.
    private Object ofObject(Object proxy, Method method, Object[] arguments) {
        return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> type.getName() + " in " + engine.getFactory().getLanguageName();
        };
    }

    private @Nullable Object callFunction(Method method, Object[] arguments) throws ScriptException {
        Value result = engine.calls.call(method.getName(), arguments);
        try {
            return ReturnTypes.convert(method, result);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, engine.wording());
        }
    }

    private static @Nullable Object runDefault(Object proxy, Method method, Object[] arguments) throws Throwable {
        Class<?> owner = method.getDeclaringClass();
        Module core = InterfaceHandler.class.getModule();
        if (Modifier.isPublic(owner.getModifiers()) && owner.getModule().isExported(owner.getPackageName(), core)) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        // The call above refuses an interface that this class could not name.
        core.addReads(owner.getModule());
        return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectSpecial(method, owner)
                .asFixedArity()
                .bindTo(proxy)
                .invokeWithArguments(arguments);
    }

    private boolean mayThrow(Method method, Exception checked) {
        return declarations(type, method)
                .allMatch(declared ->
                        Stream.of(declared.getExceptionTypes()).anyMatch(thrown -> thrown.isInstance(checked)));
    }

    /** The proxy would wrap a checked exception that the method does not declare in one that tells the host nothing. */
    private CalculatorException unchecked(Method method, Exception checked) {
        if (checked instanceof ScriptException && checked.getCause() instanceof CalculatorException failure) {
            return failure;
        }
        return Failure.forHost(
                Failure.host(Message.of("host.function-failed").with("function", method.getName()), checked),
                engine.wording());
    }
}
