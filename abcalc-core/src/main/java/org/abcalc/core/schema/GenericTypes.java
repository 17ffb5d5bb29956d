package org.abcalc.core.schema;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what the type variables and wildcards in Java's signatures stand for. Not thread-safe. */
final class GenericTypes {
    private final Map<Key, Applied> known = new HashMap<>();
    private final Applied object = applied(Object.class, List.of());

    /**
     * A class with its type arguments, which are missing for a raw type. An array has its component as the argument.
     * Equal types are one object, because comparing arguments such as those of {@code Pair<T, T>} takes exponential time.
     */
    static final class Applied {
        private final Class<?> raw;
        private final List<Applied> arguments;

        /** What the variables of the class and of all its supertypes stand for. */
        private @Nullable Map<Type, Applied> variables;

        private Applied(Class<?> raw, List<Applied> arguments) {
            this.raw = raw;
            this.arguments = arguments;
        }

        Class<?> raw() {
            return raw;
        }
    }

    private record Key(Class<?> raw, List<Applied> arguments) {}

    /** Returns a class without type arguments. A primitive type becomes its wrapper. */
    Applied of(Class<?> type) {
        return type.isArray()
                ? applied(type, List.of(of(type.getComponentType())))
                : applied(MethodType.methodType(type).wrap().returnType(), List.of());
    }

    /** Returns the type of an array's items. */
    Applied component(Applied array) {
        return array.arguments.get(0);
    }

    /** Returns what a type gives a supertype as an argument, such as the second one of {@code Map}. */
    Applied argument(Applied type, Class<?> supertype, int index) {
        return resolved(supertype.getTypeParameters()[index], variables(type));
    }

    /** Returns what a getter gives for an object of a type. */
    Applied result(Applied owner, Method getter) {
        return resolved(unbridged(getter).getGenericReturnType(), variables(owner));
    }

    /** Returns a subclass with the arguments that it hands on unchanged, as {@code Ok<T>} does to {@code Result<T>}. */
    Applied narrowed(Applied type, Class<?> subclass) {
        if (subclass == type.raw) {
            return type;
        }
        List<Applied> arguments = new ArrayList<>();
        for (TypeVariable<?> variable : subclass.getTypeParameters()) {
            Applied argument = object;
            for (Type supertype : supertypes(subclass)) {
                if (supertype instanceof ParameterizedType direct && direct.getRawType() == type.raw) {
                    int index = List.of(direct.getActualTypeArguments()).indexOf(variable);
                    argument = index < 0 ? object : argument(type, type.raw, index);
                }
            }
            arguments.add(argument);
        }
        return arguments.isEmpty() ? of(subclass) : applied(subclass, arguments);
    }

    /** A public class repeats the getters of a hidden superclass as bridges, which have no generic signature. */
    private static Method unbridged(Method getter) {
        if (getter.isBridge()) {
            for (Class<?> type = getter.getDeclaringClass(); type != null; type = type.getSuperclass()) {
                for (Method method : type.getDeclaredMethods()) {
                    if (!method.isBridge()
                            && method.getParameterCount() == 0
                            && method.getName().equals(getter.getName())) {
                        return method;
                    }
                }
            }
        }
        return getter;
    }

    private Applied applied(Class<?> raw, List<Applied> arguments) {
        return known.computeIfAbsent(new Key(raw, arguments), key -> new Applied(raw, arguments));
    }

    private Map<Type, Applied> variables(Applied type) {
        if (type.variables == null) {
            Map<Type, Applied> variables = new HashMap<>();
            TypeVariable<?>[] own = type.raw.getTypeParameters();
            for (int i = 0; i < Math.min(own.length, type.arguments.size()); i++) {
                // For a bare wildcard, the variable's bound says more.
                if (type.arguments.get(i) != object) {
                    variables.put(own[i], type.arguments.get(i));
                }
            }
            for (Type supertype : supertypes(type.raw)) {
                variables(resolved(supertype, variables)).forEach(variables::putIfAbsent);
            }
            type.variables = variables;
        }
        return type.variables;
    }

    private static List<Type> supertypes(Class<?> type) {
        List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getGenericSuperclass() != null) {
            supertypes.add(type.getGenericSuperclass());
        }
        return supertypes;
    }

    private Applied resolved(Type type, Map<Type, Applied> variables) {
        if (type instanceof Class<?> raw) {
            return of(raw);
        }
        if (type instanceof ParameterizedType parameterized) {
            List<Applied> arguments = new ArrayList<>();
            for (Type argument : parameterized.getActualTypeArguments()) {
                arguments.add(resolved(argument, variables));
            }
            return applied((Class<?>) parameterized.getRawType(), arguments);
        }
        if (type instanceof GenericArrayType array) {
            Applied component = resolved(array.getGenericComponentType(), variables);
            // A class can have only 255 dimensions, and a generic type may unfold further.
            return applied(component.raw.isArray() ? Object[][].class : component.raw.arrayType(), List.of(component));
        }
        if (type instanceof WildcardType wildcard) {
            return resolved(wildcard.getUpperBounds()[0], variables);
        }
        Applied given = variables.get(type);
        if (given != null) {
            return given;
        }
        // A bound may name its own variable, as in T extends Comparable<T>.
        Map<Type, Applied> inBound = new HashMap<>(variables);
        inBound.put(type, object);
        return resolved(((TypeVariable<?>) type).getBounds()[0], inBound);
    }
}
