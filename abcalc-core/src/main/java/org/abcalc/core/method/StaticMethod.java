package org.abcalc.core.method;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.host.HostTypes;
import org.jspecify.annotations.Nullable;

/** One static method, ready to be called with a formula's arguments. */
final class StaticMethod {
    /**
     * A parameter that takes a formula's argument.
     *
     * @param name its name, or null if the class was compiled without the names
     * @param type what it takes; for variable arguments, what each of them is
     */
    record Input(@Nullable String name, JavaType type) {}

    final Method method;
    final List<Input> inputs = new ArrayList<>();
    final ValueType resultType;

    /** How many arguments a call must give: not those for variable arguments, or for the last {@code Optional}s. */
    final int required;

    private final MethodHandle handle;

    /** For each of the method's parameters, whether it takes the {@link Call} itself. */
    private final boolean[] takesCall;

    private final @Nullable Class<?> restClass;

    StaticMethod(Method method, HostTypes types) {
        this.method = method;
        Parameter[] parameters = method.getParameters();
        this.takesCall = new boolean[parameters.length];
        this.restClass =
                method.isVarArgs() ? parameters[parameters.length - 1].getType().getComponentType() : null;
        int needed = 0;
        for (int i = 0; i < parameters.length; i++) {
            Parameter parameter = parameters[i];
            takesCall[i] = parameter.getType() == Call.class;
            if (!takesCall[i]) {
                inputs.add(new Input(parameter.isNamePresent() ? parameter.getName() : null, typeOf(parameter, types)));
                needed = parameter.isVarArgs() || parameter.getType() == Optional.class ? needed : inputs.size();
            }
        }
        this.required = needed;
        this.resultType = JavaTypes.resultOf(method.getReturnType(), types);
        this.handle = handleOf(method);
    }

    private JavaType typeOf(Parameter parameter, HostTypes types) {
        JavaType type = JavaTypes.of(
                parameter.isVarArgs()
                        ? JavaTypes.componentOf(parameter.getParameterizedType())
                        : parameter.getParameterizedType(),
                types);
        if (type == null) {
            throw new Failure(
                    CalculatorException.Kind.HOST,
                    Message.of("method.unusable-parameter")
                            .with("class", method.getDeclaringClass().getName())
                            .with("method", method.getName())
                            .with("type", parameter.getParameterizedType().getTypeName()),
                    null);
        }
        boolean isNullable = isNullable(parameter) || isNullable(parameter.getAnnotatedType());
        return isNullable && !parameter.getType().isPrimitive() && !parameter.isVarArgs() ? type.orNull() : type;
    }

    /** Each library has a {@code Nullable} of its own. */
    private static boolean isNullable(AnnotatedElement element) {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation.annotationType().getSimpleName().equals("Nullable")) {
                return true;
            }
        }
        return false;
    }

    private static MethodHandle handleOf(Method method) {
        try {
            method.setAccessible(true);
            int count = method.getParameterCount();
            return MethodHandles.lookup()
                    .unreflect(method)
                    .asFixedArity()
                    .asType(MethodType.genericMethodType(count))
                    .asSpreader(Object[].class, count);
        } catch (IllegalAccessException | RuntimeException e) {
            throw new Failure(
                    CalculatorException.Kind.HOST,
                    Message.of("method.closed-class")
                            .with("type", method.getDeclaringClass().getName()),
                    e);
        }
    }

    boolean hasRest() {
        return restClass != null;
    }

    /** Returns the parameter that takes an argument, if any does. */
    @Nullable
    Input inputAt(int index) {
        if (index < inputs.size()) {
            return inputs.get(index);
        }
        return hasRest() ? inputs.get(inputs.size() - 1) : null;
    }

    boolean takes(int count) {
        return count >= required && (hasRest() || count <= inputs.size());
    }

    /** Calls the method with as many arguments as it {@link #takes}. */
    @Nullable
    Object call(Call call) {
        @Nullable Object[] arguments = new Object[takesCall.length];
        int index = 0;
        for (int i = 0; i < arguments.length; i++) {
            if (takesCall[i]) {
                arguments[i] = call;
            } else if (restClass != null && i == arguments.length - 1) {
                arguments[i] = rest(restClass, index, call);
            } else {
                arguments[i] = index < call.count() ? read(inputs.get(index), index, call) : Optional.empty();
                index++;
            }
        }
        try {
            return (Object) handle.invokeExact(arguments);
        } catch (Throwable e) {
            throw Failure.rethrown(e);
        }
    }

    private Object rest(Class<?> itemClass, int first, Call call) {
        int count = Math.max(0, call.count() - first);
        Object items = Array.newInstance(itemClass, count);
        for (int i = 0; i < count; i++) {
            Array.set(items, i, read(inputs.get(first), first + i, call));
        }
        return items;
    }

    private static @Nullable Object read(Input input, int index, Call call) {
        Value value = call.value(index);
        return input.type().reader().read(value, index, call);
    }
}
