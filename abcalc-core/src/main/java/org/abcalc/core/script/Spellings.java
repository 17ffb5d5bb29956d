package org.abcalc.core.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.script.Bindings;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** Finds out how one scope spells its names, for one run of a script. */
final class Spellings {
    /** So many searches of the keys take about as long as indexing them. */
    private static final int SEARCHES_BEFORE_INDEX = 4;

    final Bindings bindings;
    private int searches;
    private @Nullable Map<String, List<String>> index;

    Spellings(Bindings bindings) {
        this.bindings = bindings;
    }

    /** Tells whether the bindings answer for a name. Some compute values that they do not claim to contain, some throw. */
    boolean has(String name) {
        return OpenNames.probe(sought -> bindings.containsKey(sought) ? sought : bindings.get(sought), name) != null;
    }

    /** Returns the keys that are this name in another letter case. */
    List<String> otherThan(String name) {
        List<String> others = new ArrayList<>(of(Names.key(name)));
        others.remove(name);
        return others;
    }

    /** Tells whether the bindings answer for this spelling only because they have another. */
    boolean ignoresCaseOf(String name) {
        List<String> spellings = of(Names.key(name));
        return spellings.size() == 1 && has(name.toUpperCase(Locale.ROOT)) && has(name.toLowerCase(Locale.ROOT));
    }

    private List<String> of(String key) {
        if (bindings instanceof IndexedBindings indexed) {
            return indexed.spellingsOf(key);
        }
        if (index == null && ++searches > SEARCHES_BEFORE_INDEX) {
            index = listed().stream().collect(Collectors.groupingBy(Names::key));
        }
        if (index != null) {
            return index.getOrDefault(key, List.of());
        }
        List<String> spellings = new ArrayList<>(0);
        for (String name : listed()) {
            if (Names.key(name).equals(key)) {
                spellings.add(name);
            }
        }
        return spellings;
    }

    /** Returns the keys, or none if the bindings cannot be listed. */
    List<String> listed() {
        try {
            // A copy, which a synchronized map makes in one step.
            List<String> names = new ArrayList<>(bindings.keySet());
            names.removeIf(Objects::isNull);
            return names;
        } catch (RuntimeException cannotBeListed) {
            return List.of();
        }
    }
}
