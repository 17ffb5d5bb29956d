package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** Finds the getters of a bean's class by reflection, once for each class. */
final class Getters {
    private Getters() {}

    /** Returns a class's record components in their order, then the getters of the types that it shows by name. */
    static Map<String, Method> of(Class<?> type, List<Class<?>> shown) {
        Map<String, Method> getters = new TreeMap<>();
        for (Class<?> listed : shown) {
            for (Method method : methodsOf(listed)) {
                String name = propertyOf(method);
                if (name != null) {
                    getters.merge(name, method, Getters::preferred);
                }
            }
        }
        Map<String, Method> properties = new LinkedHashMap<>();
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                properties.put(component.getName(), component.getAccessor());
            }
        }
        getters.forEach(properties::putIfAbsent);
        return properties;
    }

    /** Returns the same properties ready to be read, each with the class that it reads. */
    static Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> handles(Class<?> type, List<Class<?>> shown) {
        Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> handles = new LinkedHashMap<>();
        of(type, shown)
                .forEach((name, getter) -> handles.put(
                        name,
                        new SimpleImmutableEntry<>(
                                type, handle(getter, shown).asType(MethodType.genericMethodType(1)))));
        return handles;
    }

    /** Returns the properties that are also named like their getters, as {@code paid} is by {@code isPaid}, by that name. */
    static Map<String, String> secondNames(Map<String, Method> properties) {
        Set<String> taken = properties.keySet().stream().map(Names::key).collect(Collectors.toSet());
        Map<String, String> names = new TreeMap<>();
        properties.forEach((name, getter) -> {
            if (getter.getName().startsWith("is") && !taken.contains(Names.key(getter.getName()))) {
                names.put(getter.getName(), name);
            }
        });
        return names;
    }

    private static Method[] methodsOf(Class<?> type) {
        try {
            return type.getMethods();
        } catch (LinkageError e) {
            throw new Failure(
                    CalculatorException.Kind.HOST,
                    Message.of("host.getters-failed")
                            .with("type", type.getName())
                            .with("cause", e),
                    e);
        }
    }

    private static @Nullable String propertyOf(Method method) {
        Class<?> result = method.getReturnType();
        if (Modifier.isStatic(method.getModifiers())
                || method.getParameterCount() > 0
                || result == void.class
                || method.getDeclaringClass() == Object.class
                || method.getDeclaringClass() == Enum.class) {
            return null;
        }
        String name = method.getName();
        if (name.startsWith("get")) {
            return decapitalized(name.substring("get".length()));
        }
        return name.startsWith("is") && (result == boolean.class || result == Boolean.class)
                ? decapitalized(name.substring("is".length()))
                : null;
    }

    /** As in JavaBeans, {@code getURL} gives {@code URL}, and {@code getxCoord} gives {@code xCoord}. */
    private static @Nullable String decapitalized(String rest) {
        if (rest.isEmpty()) {
            return null;
        }
        boolean isAcronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return isAcronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }

    /** {@code getX} wins over {@code getx}, {@code isX} over {@code getX}, and an override over the bridge to it, whose type says less. */
    private static Method preferred(Method first, Method second) {
        if (goesOnInLowerCase(first) != goesOnInLowerCase(second)) {
            return goesOnInLowerCase(first) ? second : first;
        }
        if (!first.getName().equals(second.getName())) {
            return first.getName().startsWith("is") ? first : second;
        }
        if (first.getReturnType() == second.getReturnType()) {
            return first.isBridge() ? second : first;
        }
        return first.getReturnType().isAssignableFrom(second.getReturnType()) ? second : first;
    }

    private static boolean goesOnInLowerCase(Method getter) {
        return Character.isLowerCase(
                getter.getName().charAt(getter.getName().startsWith("is") ? "is".length() : "get".length()));
    }

    private static MethodHandle handle(Method getter, List<Class<?>> shown) {
        ReflectiveOperationException refusal;
        try {
            boolean unused = getter.trySetAccessible();
            return MethodHandles.lookup().unreflect(getter);
        } catch (IllegalAccessException e) {
            refusal = e;
        }
        // An exported class may inherit the getter from one that its module hides.
        for (Class<?> listed : shown) {
            try {
                return MethodHandles.publicLookup()
                        .findVirtual(listed, getter.getName(), MethodType.methodType(getter.getReturnType()));
            } catch (IllegalAccessException | NoSuchMethodException e) {
                refusal.addSuppressed(e);
            }
        }
        throw new Failure(
                CalculatorException.Kind.HOST,
                Message.of("host.closed-bean").with("type", shown.get(0).getName()),
                refusal);
    }
}
