package org.abcalc.core.host;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Value;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/**
 * What an enforced schema demands of one value. Its parts are worked out when they are first read, since a type may hold
 * itself. Thread-safe.
 */
public final class Expected {
    /** Demands nothing. */
    public static final Expected ANY = of(Value.Kind.NULL);

    private final Value.Kind kind;
    private final Set<String> texts;
    private final @Nullable Part parts;
    private final Map<String, Part> fields = new HashMap<>();
    private final Map<String, String> namesByKey = new HashMap<>();

    private static final class Part {
        private final Supplier<Expected> source;
        private volatile @Nullable Expected known;

        Part(Supplier<Expected> source) {
            this.source = source;
        }

        Expected get() {
            Expected expected = known;
            if (expected == null) {
                expected = source.get();
                known = expected;
            }
            return expected;
        }
    }

    private Expected(Value.Kind kind, Set<String> texts, @Nullable Part parts, Map<String, Supplier<Expected>> named) {
        this.kind = kind;
        this.texts = texts;
        this.parts = parts;
        for (Map.Entry<String, Supplier<Expected>> field : named.entrySet()) {
            fields.put(field.getKey(), new Part(field.getValue()));
            namesByKey.putIfAbsent(Names.key(field.getKey()), field.getKey());
        }
    }

    /** Demands a kind, and nothing of its parts. */
    public static Expected of(Value.Kind kind) {
        return new Expected(kind, Set.of(), null, Map.of());
    }

    /** Demands one of some texts. */
    public static Expected oneOf(Set<String> texts) {
        return new Expected(Value.Kind.STRING, texts, null, Map.of());
    }

    /** Demands a list, or a record with any names, whose parts are all alike. */
    public static Expected container(Value.Kind kind, Supplier<Expected> parts) {
        return new Expected(kind, Set.of(), new Part(parts), Map.of());
    }

    /** Demands a record. A field that is not among these may be anything. */
    public static Expected fields(Map<String, Supplier<Expected>> fields) {
        return new Expected(Value.Kind.RECORD, Set.of(), null, fields);
    }

    /** Returns the kind, or NULL for any. */
    public Value.Kind kind() {
        return kind;
    }

    /** Tells whether it demands nothing. */
    public boolean isAny() {
        return kind == Value.Kind.NULL;
    }

    /** Tells whether it demands a list or a record. */
    public boolean isContainer() {
        return kind == Value.Kind.LIST || kind == Value.Kind.RECORD;
    }

    /** Tells whether a text is to be read as a value of the kind. */
    public boolean parsesText() {
        return switch (kind) {
            case NUMBER, PERCENT, BOOLEAN, DATE, PERIOD -> true;
            default -> false;
        };
    }

    /** Returns the only texts that are allowed, or none if all are. */
    public Set<String> texts() {
        return texts;
    }

    /** Returns what it demands of each item. */
    public Expected item() {
        return parts == null ? ANY : parts.get();
    }

    /** Returns what it demands of a field, in any letter case. */
    public Expected field(String name) {
        Part field = find(name);
        return field == null ? ANY : field.get();
    }

    /** Tells whether it has a field, which is then null where the data lacks it. */
    public boolean declares(String name) {
        return find(name) != null;
    }

    /** Returns a name as its field is spelled, or as it is if there is no such field. */
    public String spellingOf(String name) {
        return fields.isEmpty() || fields.containsKey(name) ? name : namesByKey.getOrDefault(Names.key(name), name);
    }

    boolean tellsApart(String one, String other) {
        return !one.equals(other) && fields.containsKey(one) && fields.containsKey(other);
    }

    private @Nullable Part find(String name) {
        if (fields.isEmpty()) {
            return parts;
        }
        Part field = fields.get(name);
        return field == null ? fields.get(spellingOf(name)) : field;
    }
}
