package org.abcalc.core.host;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Budget;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** Looks names up in a host's maps. */
public final class HostMaps {
    /** Stands for a field that a map or an object does not have. */
    public static final Object NO_FIELD = new Object();

    /** A map up to this size is searched for a name in any letter case, a larger one only for the usual spellings. */
    private static final int SEARCHED_MAP = 64;

    private static final int LONGEST_SHARED_KEY = 64;

    // Threads may race to replace an entry. Any string in it is interned.
    private static final @Nullable String[] SHARED_KEYS = new String[1024];

    private HostMaps() {}

    /**
     * Returns a name as the very string that a Java literal would be, which a map finds without comparing characters.
     * Interning takes longer than the rest of compiling a name, so the latest are remembered.
     */
    public static String asKey(String name) {
        if (name.length() > LONGEST_SHARED_KEY) {
            return name;
        }
        int index = name.hashCode() & (SHARED_KEYS.length - 1);
        String key = SHARED_KEYS[index];
        if (key == null || !key.equals(name)) {
            key = name.intern();
            SHARED_KEYS[index] = key;
        }
        return key;
    }

    /** Returns a variable in any letter case: its object, the null value for null, or Java's null if there is none. */
    public static @Nullable Object variable(Map<String, ?> map, String name, Budget budget) {
        Object found = map.get(name);
        return found == null ? nullOrRespelled(map, name, budget) : found;
    }

    /** Does the same for a name that the map has answered with null. */
    public static @Nullable Object nullOrRespelled(Map<String, ?> map, String name, Budget budget) {
        if (map.containsKey(name)) {
            return Null.VALUE;
        }
        String spelling = surelyLacks(map, name) ? null : Names.find(name, map.keySet(), budget);
        return spelling == null ? null : Objects.requireNonNullElse(map.get(spelling), Null.VALUE);
    }

    /** Returns the field that is spelled exactly so, or {@link #NO_FIELD}. */
    static @Nullable Object field(Map<?, ?> map, String name) {
        try {
            Object field = map.get(name);
            return field != null || map.containsKey(name) ? field : NO_FIELD;
        } catch (ClassCastException keysAreNotStrings) {
            return NO_FIELD;
        } catch (RuntimeException e) {
            throw Failure.host(Message.of("host.map-failed"), e);
        }
    }

    /** Does the same, but returns null for a field that the map {@linkplain #surelyLacks surely lacks}. */
    static @Nullable Object fieldOrNull(Map<?, ?> map, String name) {
        Object field = field(map, name);
        return field == NO_FIELD && surelyLacks(map, name) ? null : field;
    }

    /** Tells whether a look that is too quick to charge for shows that a map lacks a name in every letter case. */
    public static boolean surelyLacks(Map<?, ?> map, String name) {
        if (!HostValues.runsNoHostCode(map)
                || map.size() > SEARCHED_MAP
                || name.length() > LONGEST_SHARED_KEY
                || !Names.isAscii(name)) {
            return false;
        }
        for (Object other : map.keySet()) {
            if (!(other instanceof String key) || Names.mayBeSame(name, key)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a map has a name in any letter case. */
    public static boolean hasName(Map<String, ?> map, String name) {
        if (map.size() > SEARCHED_MAP) {
            String lower = name.toLowerCase(Locale.ROOT);
            String upper = name.toUpperCase(Locale.ROOT);
            return map.containsKey(name)
                    || map.containsKey(lower)
                    || map.containsKey(upper)
                    || map.containsKey(upper.charAt(0) + lower.substring(1));
        }
        for (Object other : map.keySet()) {
            if (other instanceof String key && name.equalsIgnoreCase(key)) {
                return true;
            }
        }
        return false;
    }
}
