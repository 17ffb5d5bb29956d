package org.abcalc.core.input;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.Budget;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.host.HostMaps;
import org.jspecify.annotations.Nullable;

/** The entries of a map. A key in another letter case will do if there is no exact one. */
public record MapInputs(Map<String, ?> map) implements Inputs {
    /** No variables. */
    public static final Inputs NONE = new MapInputs(Map.of());

    @Override
    public @Nullable Object find(Variable variable, Budget budget) {
        return HostMaps.variable(map, variable.name(), budget);
    }

    @Override
    public List<String> names() {
        // The host may have passed a raw map, with keys of any type.
        Set<?> keys = map.keySet();
        return keys.stream()
                .limit(MOST_NAMES)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    @Override
    public Object bare() {
        return map;
    }
}
