package org.abcalc.core.host;

import java.lang.reflect.Proxy;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which listed types an object's class shows. */
final class BeanClasses {
    /** What formulas can read without being told. Listing a package or a supertype does not change how they do. */
    private static final List<Class<?>> BUILT_IN = List.of(
            Enum.class,
            Number.class,
            CharSequence.class,
            Map.class,
            Collection.class,
            TemporalAccessor.class,
            TemporalAmount.class,
            Date.class,
            Calendar.class);

    private final List<Class<?>> classes;
    private final Set<String> packages;

    BeanClasses(List<Class<?>> classes, Set<String> packages) {
        this.classes = classes;
        this.packages = packages;
    }

    List<Class<?>> namedClasses() {
        return classes;
    }

    boolean hasPackages() {
        return !packages.isEmpty();
    }

    /** Returns the listed types among a class and its supertypes. If there are none, it is no bean's class. */
    List<Class<?>> shownBy(Class<?> type) {
        if (type.isArray() || isMachinery(type) || (isBuiltIn(type) && !isListedInSpiteOfThat(type))) {
            return List.of();
        }
        Set<Class<?>> supertypes = new LinkedHashSet<>();
        collect(type, supertypes);
        List<Class<?>> shown = new ArrayList<>();
        for (Class<?> supertype : supertypes) {
            if (classes.contains(supertype) || isInListedPackage(supertype)) {
                shown.add(supertype);
            }
        }
        return shown;
    }

    /** Tells whether a class that was listed by name lies strictly below one type, and is or lies above another. */
    boolean hasListedClassBetween(Class<?> above, Class<?> below) {
        for (Class<?> listed : classes) {
            if (listed != above && above.isAssignableFrom(listed) && listed.isAssignableFrom(below)) {
                return true;
            }
        }
        return false;
    }

    private static void collect(@Nullable Class<?> type, Set<Class<?>> supertypes) {
        if (type != null && type != Object.class && supertypes.add(type)) {
            collect(type.getSuperclass(), supertypes);
            for (Class<?> implemented : type.getInterfaces()) {
                collect(implemented, supertypes);
            }
        }
    }

    private static boolean isMachinery(Class<?> type) {
        return type == Class.class || type == Module.class || ClassLoader.class.isAssignableFrom(type);
    }

    private static boolean isBuiltIn(Class<?> type) {
        return BUILT_IN.stream().anyMatch(kind -> kind.isAssignableFrom(type));
    }

    /** An enum or a collection is a bean if the host named its class, and that has getters to show. */
    private boolean isListedInSpiteOfThat(Class<?> type) {
        return classes.stream()
                .anyMatch(listed -> listed.isAssignableFrom(type)
                        && isBuiltIn(listed)
                        && !Getters.of(listed, List.of(listed)).isEmpty());
    }

    private boolean isInListedPackage(Class<?> type) {
        return packages.contains(type.getPackageName()) && !isGenerated(type);
    }

    /**
     * Hibernate, Spring and Mockito define their proxies in the package of the class that they extend. Such a class has
     * a {@code $} in its name without being declared in another.
     */
    private static boolean isGenerated(Class<?> type) {
        return type.isSynthetic()
                || type.isHidden()
                || Proxy.isProxyClass(type)
                || (type.getName().indexOf('$') >= 0 && !type.isMemberClass());
    }
}
