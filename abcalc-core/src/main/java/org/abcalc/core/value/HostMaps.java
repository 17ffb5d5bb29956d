package org.abcalc.core.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.abcalc.core.error.Failure;

/** What the engine finds out about a map of variables, apart from their values. */
public final class HostMaps {
    /** A map up to this size is searched for a name in any letter case, a larger one only for the usual spellings. */
    private static final int SEARCHED_MAP = 64;

    private static final Set<Class<?>> PLAIN = Set.copyOf(Arrays.asList(
            LinkedHashMap.class,
            TreeMap.class,
            Map.of().getClass(),
            Map.of(0, 0).getClass(),
            Map.of(0, 0, 1, 1).getClass(),
            Collections.emptyMap().getClass(),
            Collections.singletonMap(0, 0).getClass()));

    private HostMaps() {}

    /**
     * Tells whether a map may be asked twice for one name. Any other might compute its values, at any cost, or be
     * changed by another thread.
     */
    public static boolean isPlain(Map<String, ?> map) {
        return map.getClass() == HashMap.class || PLAIN.contains(map.getClass());
    }

    /** Tells whether a map has a name in any letter case. */
    public static boolean hasName(Map<String, ?> map, String name) {
        try {
            if (map.size() > SEARCHED_MAP) {
                String lower = name.toLowerCase(Locale.ROOT);
                String upper = name.toUpperCase(Locale.ROOT);
                return map.containsKey(name)
                        || map.containsKey(lower)
                        || map.containsKey(upper)
                        || map.containsKey(upper.charAt(0) + lower.substring(1));
            }
            for (String key : map.keySet()) {
                if (name.equalsIgnoreCase(key)) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's variables failed", e);
        }
    }
}
