package org.abcalc.core.host;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.abcalc.internal.ListedTypes;
import org.jspecify.annotations.Nullable;

/** Knows which of the host's classes one calculator converts, which are beans, and what properties those have. */
public final class HostTypes {
    /** The classes that an evaluation takes in without asking here, unless {@link #convertsScalars} says to. */
    private static final List<Class<?>> SCALARS = List.of(
            String.class, BigDecimal.class, Integer.class, Long.class, Double.class, Boolean.class, LocalDate.class);

    /** The types of a calculator that has neither beans nor converters. */
    public static final HostTypes NONE = new HostTypes(ListedTypes.NONE);

    private final BeanClasses beans;
    private final List<Class<?>> convertedTypes;
    private final List<Function<?, ? extends @Nullable Object>> converters;
    private final boolean isEmpty;
    private final boolean hasConverters;
    private final boolean convertsScalars;

    // What a ClassValue computes lives in the class asked about, which may be the JDK's. These hold JDK types alone,
    // and no handles but those to that class's own methods, so they keep no class loader alive.
    private final ClassValue<Integer> converterIndexes = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            return nearestConverter(type);
        }
    };

    private final ClassValue<Optional<Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>>>> getters =
            new ClassValue<>() {
                @Override
                protected Optional<Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>>> computeValue(
                        Class<?> type) {
                    List<Class<?>> shown = beans.shownBy(type);
                    return shown.isEmpty() ? Optional.empty() : Optional.of(Getters.handles(type, shown));
                }
            };

    private final ClassValue<Map<String, String>> secondNames = new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
            List<Class<?>> shown = beans.shownBy(type);
            return shown.isEmpty() ? Map.of() : Getters.secondNames(Getters.of(type, shown));
        }
    };

    private HostTypes(ListedTypes listed) {
        this.beans = new BeanClasses(listed.beans(), listed.beanPackages());
        this.convertedTypes = List.copyOf(listed.converters().keySet());
        this.converters = List.copyOf(listed.converters().values());
        this.isEmpty = listed.isEmpty();
        this.hasConverters = !converters.isEmpty();
        boolean scalars = false;
        for (Class<?> scalar : SCALARS) {
            scalars |= !isEmpty && (converts(scalar) || listed.beans().contains(scalar));
        }
        this.convertsScalars = scalars;
    }

    /** Returns the types that a builder listed. A class whose getters are out of reach fails now. */
    public static HostTypes of(ListedTypes listed) {
        if (listed.isEmpty()) {
            return NONE;
        }
        HostTypes types = new HostTypes(listed);
        listed.beans().forEach(types::gettersOf);
        return types;
    }

    /** Tells whether there are neither beans nor converters. */
    public boolean isEmpty() {
        return isEmpty;
    }

    /** Tells whether even strings, booleans, days or everyday numbers have a converter. */
    public boolean convertsScalars() {
        return convertsScalars;
    }

    /** Tells whether an enum's constant stands for its name, since it is neither converted, a bean, a map nor a collection. */
    public boolean readsAsName(Object constant) {
        return HostValues.isPlain(constant.getClass()) && !claims(constant.getClass());
    }

    /** Tells whether a converter takes the objects of a class. What it makes of them is known only when it runs. */
    public boolean converts(Class<?> type) {
        return converterIndex(type) >= 0;
    }

    /** Tells whether the objects of a class are beans: it is or extends a listed type, and is not converted. */
    public boolean isBean(Class<?> type) {
        return !isEmpty && !converts(type) && !beans.shownBy(type).isEmpty();
    }

    /**
     * Returns the fields that formulas see in a bean or a Java record, in their order, each with the method that reads
     * it. Any other class has none. This uses reflection, so it is not for evaluations.
     */
    public Map<String, Method> properties(Class<?> type) {
        if (isBean(type)) {
            return Getters.of(type, beans.shownBy(type));
        }
        return type.isRecord() && !converts(type) ? Getters.of(type, List.of()) : Map.of();
    }

    /** Returns the second names of a bean's fields, such as {@code isPaid}, each with the first. */
    public Map<String, String> secondNames(Class<?> type) {
        return isEmpty ? Map.of() : secondNames.get(type);
    }

    /** Returns the classes strictly below a type that were named as beans or given a converter. */
    public List<Class<?>> namedBelow(Class<?> type) {
        List<Class<?>> named = new ArrayList<>(beans.namedClasses());
        named.addAll(convertedTypes);
        named.removeIf(other -> other == type || !type.isAssignableFrom(other));
        return named;
    }

    /** Tells whether a class was itself named as a bean. */
    public boolean names(Class<?> type) {
        return beans.namedClasses().contains(type);
    }

    /** Tells whether whole packages are listed, whose classes cannot be counted. */
    public boolean listsPackages() {
        return beans.hasPackages();
    }

    /** Tells whether the objects of a class are converted or are beans, whatever else they may be. */
    public boolean claims(Class<?> type) {
        return !isEmpty && (converts(type) || gettersOf(type) != null);
    }

    /** Returns a bean's getters by name, each with the class that it reads, or null if the class is no bean's. */
    @Nullable
    Map<String, SimpleImmutableEntry<Class<?>, MethodHandle>> gettersOf(Class<?> type) {
        return isEmpty ? null : getters.get(type).orElse(null);
    }

    /** Returns the number of the converter that takes the objects of a class, or -1. */
    int converterIndex(Class<?> type) {
        return hasConverters ? converterIndexes.get(type) : -1;
    }

    int converterCount() {
        return converters.size();
    }

    @SuppressWarnings("unchecked") // A converter is given only objects of the type that it was listed for.
    Function<Object, ? extends @Nullable Object> converter(int index) {
        return (Function<Object, ? extends @Nullable Object>) converters.get(index);
    }

    /** The most specific type wins, and of unrelated ones the first. */
    private int nearestConverter(Class<?> type) {
        int nearest = -1;
        for (int i = 0; i < convertedTypes.size(); i++) {
            Class<?> converted = convertedTypes.get(i);
            if (converted.isAssignableFrom(type)
                    && (nearest < 0 || convertedTypes.get(nearest).isAssignableFrom(converted))
                    && !beans.hasListedClassBetween(converted, type)) {
                nearest = i;
            }
        }
        return nearest;
    }
}
