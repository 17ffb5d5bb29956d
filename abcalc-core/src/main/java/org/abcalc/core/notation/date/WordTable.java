package org.abcalc.core.notation.date;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Words with their meanings. It is filled once, and only read after it is shared. */
final class WordTable<V> {
    /** A word in the form of {@link DatePhrase#key}, and one of its meanings. */
    record Entry<V>(String key, V meaning) {}

    private final Map<Integer, List<Entry<V>>> byInitial = new HashMap<>();

    /** Adds a meaning, beside any that the word has. */
    void add(String word, V meaning) {
        String key = DatePhrase.key(word);
        if (!key.isEmpty()) {
            List<Entry<V>> entries = byInitial.computeIfAbsent((int) key.charAt(0), initial -> new ArrayList<>());
            Entry<V> entry = new Entry<>(key, meaning);
            if (!entries.contains(entry)) {
                entries.add(entry);
            }
        }
    }

    /** Adds a meaning unless the word has one. */
    void addIfNew(String word, V meaning) {
        if (!contains(word)) {
            add(word, meaning);
        }
    }

    boolean contains(String word) {
        return !meanings(word).isEmpty();
    }

    List<V> meanings(String word) {
        String key = DatePhrase.key(word);
        return byInitial.getOrDefault(key.isEmpty() ? -1 : (int) key.charAt(0), List.of()).stream()
                .filter(entry -> entry.key().equals(key))
                .map(Entry::meaning)
                .toList();
    }

    /** The entries that start as the phrase's next part does. */
    List<Entry<V>> candidates(DatePhrase phrase, int at) {
        return byInitial.getOrDefault(phrase.at(phrase.skipGaps(at)), List.of());
    }
}
