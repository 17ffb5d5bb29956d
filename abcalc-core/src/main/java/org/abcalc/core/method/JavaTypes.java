package org.abcalc.core.method;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.host.HostTypes;
import org.jspecify.annotations.Nullable;

/** Reads the types in a method's signature. */
final class JavaTypes {
    /** An overload that takes anything is the last choice. */
    private static final int LAST_RANK = 1000;

    private static final JavaType VALUE =
            new JavaType(ValueType.ANY, "value", LAST_RANK, true, value -> true, (value, index, call) -> value);

    private static final JavaType OBJECT =
            new JavaType(ValueType.ANY, "value", LAST_RANK, true, value -> true, (value, index, call) -> {
                call.chargeFor(value);
                return value.toJava();
            });

    private JavaTypes() {}

    /** Returns what a parameter of this type takes, or null if no value can become such an object. */
    static @Nullable JavaType of(Type type, HostTypes types) {
        Class<?> raw = erased(type);
        if (raw == Value.class || raw == Object.class) {
            return raw == Value.class ? VALUE : OBJECT;
        }
        JavaType scalar = types.isBean(raw) ? null : ScalarTypes.of(raw);
        if (scalar != null) {
            return scalar;
        }
        if (raw.isArray()) {
            return list(of(componentOf(type), types), items -> array(raw.getComponentType(), items));
        }
        if (raw == List.class || raw == Collection.class || raw == Iterable.class || raw == Set.class) {
            return list(of(argument(type, 0), types), items -> raw == Set.class ? new LinkedHashSet<>(items) : items);
        }
        if (raw == Map.class) {
            return erased(argument(type, 0)).isAssignableFrom(String.class) ? map(of(argument(type, 1), types)) : null;
        }
        if (raw == Optional.class) {
            return optional(of(argument(type, 0), types));
        }
        return mayBeRecord(raw, types) ? HostObjectType.of(raw) : null;
    }

    /** Returns what a formula gets from a method of this result type, as far as that is certain. */
    static ValueType resultOf(Class<?> type, HostTypes types) {
        if (types.converts(ScalarTypes.boxed(type))) {
            return ValueType.ANY;
        }
        if (types.isBean(type) || Map.class.isAssignableFrom(type)) {
            return ValueType.RECORD;
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return ValueType.LIST;
        }
        JavaType scalar = ScalarTypes.of(type);
        if (scalar != null) {
            return scalar.declared();
        }
        return type.isRecord() && type.getInterfaces().length == 0 ? ValueType.RECORD : ValueType.ANY;
    }

    /** A class of the host's that is not listed may have subclasses that are. */
    private static boolean mayBeRecord(Class<?> type, HostTypes types) {
        ClassLoader loader = type.getClassLoader();
        boolean isJdk = loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
        return !types.converts(type)
                && (type.isRecord() || types.isBean(type) || !(isJdk || Modifier.isFinal(type.getModifiers())));
    }

    private static @Nullable JavaType list(@Nullable JavaType item, Function<List<@Nullable Object>, Object> finish) {
        if (item == null) {
            return null;
        }
        return JavaType.of(
                ValueType.LIST, "list", item.rank(), value -> value.kind() == Value.Kind.LIST, (value, index, call) -> {
                    List<@Nullable Object> items = new ArrayList<>();
                    for (Value part : value.asList()) {
                        items.add(item.readPart(part, index, call));
                    }
                    return finish.apply(items);
                });
    }

    private static Object array(Class<?> itemClass, List<@Nullable Object> items) {
        Object array = Array.newInstance(itemClass, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    private static @Nullable JavaType map(@Nullable JavaType field) {
        if (field == null) {
            return null;
        }
        return JavaType.of(
                ValueType.RECORD,
                "record",
                LAST_RANK - 1,
                value -> value.kind() == Value.Kind.RECORD,
                (value, index, call) -> {
                    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                    value.asMap().forEach((name, part) -> fields.put(name, field.readPart(part, index, call)));
                    return fields;
                });
    }

    private static @Nullable JavaType optional(@Nullable JavaType content) {
        if (content == null) {
            return null;
        }
        return new JavaType(
                content.declared(),
                content.noun(),
                content.rank(),
                true,
                content.fits(),
                (value, index, call) -> value.isNull()
                        ? Optional.empty()
                        : Optional.ofNullable(content.reader().read(value, index, call)));
    }

    /** Returns a class's name as that of a parameter. */
    static String nounFor(Class<?> type) {
        String name = type.getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** Returns the type of an array's items. */
    static Type componentOf(Type array) {
        return array instanceof GenericArrayType generic
                ? generic.getGenericComponentType()
                : erased(array).getComponentType();
    }

    private static Type argument(Type type, int index) {
        if (type instanceof WildcardType wildcard) {
            return argument(wildcard.getUpperBounds()[0], index);
        }
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }

    private static Class<?> erased(Type type) {
        if (type instanceof ParameterizedType generic) {
            return erased(generic.getRawType());
        }
        if (type instanceof GenericArrayType array) {
            return erased(array.getGenericComponentType()).arrayType();
        }
        if (type instanceof WildcardType wildcard) {
            return erased(wildcard.getUpperBounds()[0]);
        }
        return type instanceof TypeVariable<?> variable ? erased(variable.getBounds()[0]) : (Class<?>) type;
    }
}
