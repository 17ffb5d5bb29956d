package org.abcalc.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The host's own types that a builder was told of. Not for applications.
 *
 * @param beans the classes that were listed as beans
 * @param beanPackages the packages whose classes are beans
 * @param converters the converter of each type, in the order given. Each takes objects of its own type.
 */
public record ListedTypes(
        List<Class<?>> beans,
        Set<String> beanPackages,
        Map<Class<?>, Function<?, ? extends @Nullable Object>> converters) {
    /** No types at all. */
    public static final ListedTypes NONE = new ListedTypes(List.of(), Set.of(), Map.of());

    /** Tells whether nothing is listed. */
    public boolean isEmpty() {
        return beans.isEmpty() && beanPackages.isEmpty() && converters.isEmpty();
    }
}
