package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.core.error.Failure;
import org.abcalc.core.name.Names;

/**
 * The names that a host is known to have, which decide what a name in a text means. Each takes the place of a constant.
 * Twins, which differ only in letter case, are variables of their own.
 *
 * @param spellings the host's spellings by key, in the order in which it gave them
 */
public record HostNames(Map<String, List<String>> spellings) {
    /** Of a host about which nothing is known. */
    public static final HostNames NONE = new HostNames(Map.of());

    /** Groups names by their keys. */
    public static HostNames of(Collection<String> names) {
        if (names.isEmpty()) {
            return NONE;
        }
        Map<String, List<String>> spellings = new HashMap<>();
        for (String name : names) {
            List<String> twins = spellings.computeIfAbsent(Names.key(name), key -> new ArrayList<>(1));
            if (!twins.contains(name)) {
                twins.add(name);
            }
        }
        return new HostNames(spellings);
    }

    /** Returns the identity of a twin that is not the first. No name has such a key, as none can hold a bracket. */
    public static String ofLaterTwin(String key, String spelling) {
        return key + "]" + spelling;
    }

    /** Tells whether the host has a name in any letter case. */
    public boolean has(String key) {
        return spellings.containsKey(key);
    }

    /** Returns the host's spellings of a key. */
    public List<String> spellingsOf(String key) {
        return spellings.getOrDefault(key, List.of());
    }

    /** Returns what tells the variable of a name from all others: its key, unless it is a later twin. */
    public String identity(String name) {
        return identity(Names.key(name), name);
    }

    /** Returns the identity of a name whose key is known, or fails if it is spelled like none of its twins. */
    public String identity(String key, String spelling) {
        if (isAmbiguous(key, spelling)) {
            throw ambiguity(key, spelling);
        }
        return spellingsOf(key).indexOf(spelling) > 0 ? ofLaterTwin(key, spelling) : key;
    }

    boolean isAmbiguous(String key, String spelling) {
        return spellingsOf(key).size() > 1 && !spellingsOf(key).contains(spelling);
    }

    Failure ambiguity(String key, String spelling) {
        return Names.ambiguous(
                spelling, spellingsOf(key).get(0), spellingsOf(key).get(1));
    }
}
