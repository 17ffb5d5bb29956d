package org.abcalc.core.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.SimpleBindings;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** The engine's own bindings. They are thread-safe, and find a name in another letter case without a search. */
final class IndexedBindings extends SimpleBindings {
    private static final int SPARE_ENTRIES = 64;

    /**
     * The names that differ from their keys. Removals are not tracked, since they can come through any view of the map: a
     * name is checked when it is found, and the index is rebuilt when it has outgrown the bindings.
     */
    private final Map<String, Set<String>> index = new HashMap<>();

    private int indexed;

    IndexedBindings() {
        super(Collections.synchronizedMap(new HashMap<>()));
    }

    @Override
    public @Nullable Object put(String name, @Nullable Object value) {
        synchronized (index) {
            Object old = super.put(name, value);
            if (indexed > 2 * size() + SPARE_ENTRIES) {
                index.clear();
                indexed = 0;
                new ArrayList<>(keySet()).forEach(this::addToIndex);
            }
            addToIndex(name);
            return old;
        }
    }

    private void addToIndex(String name) {
        String key = Names.key(name);
        if (!key.equals(name)
                && index.computeIfAbsent(key, unused -> new LinkedHashSet<>(2)).add(name)) {
            indexed++;
        }
    }

    /** Returns the names that have a key. */
    List<String> spellingsOf(String key) {
        List<String> spellings = new ArrayList<>(List.of(key));
        synchronized (index) {
            spellings.addAll(index.getOrDefault(key, Set.of()));
        }
        spellings.removeIf(name -> !containsKey(name));
        return spellings;
    }
}
