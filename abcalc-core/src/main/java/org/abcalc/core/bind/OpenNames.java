package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.abcalc.VariableSource;
import org.abcalc.core.error.Failure;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.resolve.NamedConstants;
import org.jspecify.annotations.Nullable;

/**
 * The names in a text whose meaning is open until the host's variables are seen: constants, and variables that are
 * spelled in several ways. A text is compiled for the usual host, and again for one that has such names. Immutable.
 */
public final class OpenNames {
    /** Of a text that means the same to every host. */
    public static final OpenNames NONE = new OpenNames(List.of());

    /** A name up to this length has so few spellings that a map is asked for them, and not searched. */
    private static final int SHORT = 3;

    private final Open[] names;

    /**
     * One name.
     *
     * @param spellings as the text has it
     * @param probes the keys under which a map may have a constant's name
     */
    private record Open(String key, boolean isConstant, List<String> spellings, List<String> probes) {}

    /** The names that a source has, and the source to go on with, which is not asked for any of them again. */
    public record Answers(List<String> found, VariableSource source) {}

    private OpenNames(List<Open> names) {
        this.names = names.toArray(new Open[0]);
    }

    /** Takes the open spellings by key. */
    public static OpenNames of(Map<String, Set<String>> spellings, NamedConstants constants) {
        if (spellings.isEmpty()) {
            return NONE;
        }
        List<Open> names = new ArrayList<>();
        spellings.forEach((key, written) -> {
            Set<String> probes = new LinkedHashSet<>(written);
            String upper = key.toUpperCase(Locale.ROOT);
            probes.addAll(List.of(key, upper, upper.charAt(0) + key.substring(1)));
            names.add(new Open(key, constants.get(key) != null, asKeys(written), asKeys(probes)));
        });
        return new OpenNames(names);
    }

    private static List<String> asKeys(Set<String> spellings) {
        return spellings.stream().map(HostMaps::asKey).toList();
    }

    /** Tells whether there are none. */
    public boolean isEmpty() {
        return names.length == 0;
    }

    /** Returns them in all the spellings that the text has. */
    public List<String> spellings() {
        List<String> spellings = new ArrayList<>(0);
        for (Open name : names) {
            spellings.addAll(name.spellings);
        }
        return spellings;
    }

    /** Tells whether the name of a key is open. */
    public boolean has(String key) {
        for (Open name : names) {
            if (name.key.equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the names in a map that change what the text means. */
    public List<String> foundIn(Map<String, ?> map, HostNames known) {
        List<String> found = List.of();
        for (Open name : names) {
            try {
                if (name.isConstant ? hasAnySpelling(map, name) : mayHaveTwin(name, known)) {
                    found = with(found, name, exactlyIn(map, name.spellings), known);
                }
            } catch (Exception | AssertionError e) {
                takeAsNo(e);
            }
        }
        return found;
    }

    /** Asks a source only to find out whether it has a name. Returns its answer, or null if it has none or throws. */
    public static @Nullable Object probe(VariableSource source, String name) {
        try {
            return source.lookup(name);
        } catch (Exception | AssertionError e) {
            takeAsNo(e);
            return null;
        }
    }

    /** Many hosts throw for a name that they lack. Only what the engine itself has found, such as an ambiguity, goes on. */
    private static void takeAsNo(Throwable thrown) {
        if (thrown instanceof Failure failure && failure.isUnderWay()) {
            throw failure;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean hasAnySpelling(Map<String, ?> map, Open name) {
        for (int i = 0; i < name.probes.size(); i++) {
            if (map.containsKey(name.probes.get(i))) {
                return true;
            }
        }
        return name.key.length() > SHORT && HostMaps.hasName(map, name.key);
    }

    /** If the host has bound a name in a spelling that the text lacks, all spellings in the text mean that variable. */
    private static boolean mayHaveTwin(Open name, HostNames known) {
        return name.spellings.containsAll(known.spellingsOf(name.key));
    }

    private static List<String> exactlyIn(Map<String, ?> map, List<String> spellings) {
        List<String> present = new ArrayList<>(spellings.size());
        for (String spelling : spellings) {
            if (map.containsKey(spelling)) {
                present.add(spelling);
            }
        }
        // A map that ignores letter case says yes to every spelling, so its own keys have to tell.
        if (present.size() > 1 && map.getClass() != HashMap.class && map.getClass() != LinkedHashMap.class) {
            Set<String> sought = Set.copyOf(present);
            present.clear();
            for (Object other : map.keySet()) {
                if (other instanceof String key && sought.contains(key)) {
                    present.add(key);
                }
            }
        }
        return present;
    }

    private static List<String> with(List<String> found, Open name, List<String> present, HostNames known) {
        List<String> bound = known.spellingsOf(name.key);
        boolean hasTwins = bound.isEmpty() ? present.size() > 1 : !bound.containsAll(present);
        if (!hasTwins && !name.isConstant) {
            return found;
        }
        List<String> more = new ArrayList<>(found);
        more.addAll(hasTwins ? present : List.of(name.key));
        return more;
    }

    /**
     * Asks a source for the names. It has twins if it gives unequal answers for them.
     *
     * @param isNeeded tells whether the text may read a variable before it assigns it
     */
    public Answers ask(VariableSource source, HostNames known, Predicate<String> isNeeded) {
        List<String> found = List.of();
        Map<String, Optional<Object>> answers = null;
        for (Open name : names) {
            boolean asks = name.isConstant
                    ? !name.key.equals("pi")
                    : mayHaveTwin(name, known) && (known.has(name.key) || isNeeded.test(name.key));
            if (!asks) {
                continue;
            }
            List<String> present = List.of();
            Object first = null;
            boolean differ = false;
            for (int i = 0; i < name.spellings.size(); i++) {
                String spelling = name.spellings.get(i);
                if (known.spellingsOf(name.key).contains(spelling)) {
                    continue;
                }
                Object answer;
                try {
                    answer = source.lookup(spelling);
                } catch (Exception | AssertionError e) {
                    // Not remembered, so that a text which needs the variable fails with the host's exception.
                    takeAsNo(e);
                    continue;
                }
                if (answer != null || name.spellings.size() > 1) {
                    answers = answers == null ? new HashMap<>() : answers;
                    answers.put(spelling, Optional.ofNullable(answer));
                }
                if (answer != null) {
                    present = present.isEmpty() ? new ArrayList<>() : present;
                    present.add(spelling);
                    first = first == null ? answer : first;
                    differ |= !first.equals(answer);
                }
            }
            if (first != null) {
                // A source that ignores letter case gives the same for a bound spelling, and so has no twin of it.
                for (String bound : known.spellingsOf(name.key)) {
                    differ = differ || !first.equals(probe(source, bound));
                }
                found = with(found, name, differ ? present : List.of(), known);
            }
        }
        return new Answers(found, answers == null ? source : remembering(answers, source));
    }

    private static VariableSource remembering(Map<String, Optional<Object>> answers, VariableSource source) {
        return name -> {
            Optional<Object> answer = answers.get(name);
            return answer == null ? source.lookup(name) : answer.orElse(null);
        };
    }
}
