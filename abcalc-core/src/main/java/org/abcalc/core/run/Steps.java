package org.abcalc.core.run;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the methods of nodes as handles, and joins handles by branches. The JIT keeps a count for each such branch, and
 * leaves out a side that was never taken at that place in that formula.
 */
final class Steps {
    private static final ClassValue<Map<String, MethodHandle>> FOUND = new ClassValue<>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Steps() {}

    /** Returns the method of this name, which must be the only one. Unless it is static, its object comes first. */
    static MethodHandle of(Class<?> type, String name) {
        return FOUND.get(type).computeIfAbsent(name, key -> find(type, name));
    }

    /** Returns a method of an object. */
    static MethodHandle on(Object node, String name) {
        return of(node.getClass(), name).bindTo(node);
    }

    static MethodHandle newFrame() {
        try {
            return MethodHandles.lookup()
                    .unreflectConstructor(Frame.class.getDeclaredConstructor(
                            long[].class, Object[].class, int.class, RunSettings.class, Object.class));
        } catch (ReflectiveOperationException e) {
            throw shrunk(e);
        }
    }

    private static LinkageError shrunk(ReflectiveOperationException cause) {
        return new LinkageError("A shrinker has renamed the engine's methods", cause);
    }

    private static MethodHandle find(Class<?> type, String name) {
        try {
            for (Method[] methods : List.of(type.getDeclaredMethods(), type.getMethods())) {
                for (Method method : methods) {
                    if (method.getName().equals(name)) {
                        return MethodHandles.lookup().unreflect(method);
                    }
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw shrunk(e);
        }
    }

    /** Takes the result of an attempt, unless that is {@link Packed#UNSET} or null. The attempt may lack the last parameters. */
    static MethodHandle orElse(MethodHandle attempt, MethodHandle otherwise) {
        Class<?> result = attempt.type().returnType();
        MethodHandle failed = result == long.class
                ? of(Steps.class, "isUnset")
                : of(Steps.class, "isNull").asType(MethodType.methodType(boolean.class, result));
        MethodHandle done = dropArguments(
                MethodHandles.identity(result), 1, otherwise.type().parameterList());
        return foldArguments(guardWithTest(failed, dropArguments(otherwise, 0, result), done), attempt);
    }

    /** Takes one step if a test holds, and otherwise another. The first two may lack the last parameters. */
    static MethodHandle when(MethodHandle test, MethodHandle then, MethodHandle otherwise) {
        return guardWithTest(test, widened(then, otherwise), otherwise);
    }

    /** Takes a step if the first argument is of the class that the step takes. */
    static MethodHandle ifFits(MethodHandle then, MethodHandle otherwise) {
        return when(isInstance(then.type().parameterType(0)), then, otherwise);
    }

    /** Takes an attempt if the first argument is of the class that the attempt takes. */
    static MethodHandle attemptIfFits(MethodHandle attempt, MethodHandle otherwise) {
        return when(
                isInstance(attempt.type().parameterType(0)), orElse(widened(attempt, otherwise), otherwise), otherwise);
    }

    static MethodHandle isInstance(Class<?> type) {
        return of(Steps.class, "fits").bindTo(type);
    }

    /** Returns a step with the type of another, which may have more parameters and wider ones. */
    static MethodHandle widened(MethodHandle step, MethodHandle model) {
        List<Class<?>> all = model.type().parameterList();
        int count = step.type().parameterCount();
        return dropArguments(step, count, all.subList(count, all.size())).asType(model.type());
    }

    static boolean fits(Class<?> type, @Nullable Object object) {
        return type.isInstance(object);
    }

    static boolean isUnset(long packed) {
        return packed == Packed.UNSET;
    }

    static boolean isNull(@Nullable Object object) {
        return object == null;
    }
}
