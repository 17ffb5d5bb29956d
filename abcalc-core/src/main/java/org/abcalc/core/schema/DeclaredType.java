package org.abcalc.core.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Value;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a schema says of one value. Its parts are worked out only when they are asked for, since types may hold
 * themselves, and generic ones may unfold without end. Not thread-safe.
 */
public sealed interface DeclaredType {
    /** A value that may be anything. */
    DeclaredType ANY = new Plain(Value.Kind.NULL);

    /** A value of which only the kind is known. NULL stands for any kind. */
    record Plain(Value.Kind kind) implements DeclaredType {}

    /** An object of a class that the calculator cannot read, although it might read a subclass. */
    record Unlisted(Class<?> type) implements DeclaredType {
        /** Tells whether it may well be a Java record, a list or another object that needs no listing. */
        public boolean admitsRecords() {
            return type.isInterface() || type == Record.class;
        }
    }

    /** A value of one of several types, as for a sealed interface. */
    record OneOf(List<DeclaredType> types) implements DeclaredType {}

    /** A field of a record, with the host's sentence about it or an empty string. */
    record Field(String name, String description, Supplier<DeclaredType> type) {}

    /** A string that is one of some texts, such as the names of an enum's constants. */
    final class Texts implements DeclaredType {
        private final Set<String> all;

        Texts(List<String> all) {
            this.all = Collections.unmodifiableSet(new LinkedHashSet<>(all));
        }

        /** Returns the texts in their order. */
        public Set<String> all() {
            return all;
        }
    }

    /** A list, or a record with any names, whose parts are all of one type. */
    final class Container implements DeclaredType {
        private final Value.Kind kind;
        private final Supplier<DeclaredType> parts;

        Container(Value.Kind kind, Supplier<DeclaredType> parts) {
            this.kind = kind;
            this.parts = parts;
        }

        /** Returns LIST or RECORD. */
        public Value.Kind kind() {
            return kind;
        }

        /** Returns the type of the items or fields. */
        public DeclaredType parts() {
            return parts.get();
        }
    }

    /** A record with known fields. */
    final class Fields implements DeclaredType {
        private final Supplier<List<Field>> source;
        private final boolean mayHaveMore;
        private final Map<String, List<Field>> byKey = new HashMap<>();
        private final Map<String, Field> bySpelling = new HashMap<>();
        private @Nullable List<Field> all;

        Fields(Supplier<List<Field>> source, boolean mayHaveMore) {
            this.source = source;
            this.mayHaveMore = mayHaveMore;
        }

        /** Returns the fields in their order. */
        public List<Field> all() {
            if (all == null) {
                all = source.get();
                for (Field field : all) {
                    bySpelling.put(field.name(), field);
                    byKey.computeIfAbsent(Names.key(field.name()), key -> new ArrayList<>())
                            .add(field);
                }
            }
            return all;
        }

        /** Returns the field that is spelled exactly so, or else those that have the name in another letter case. */
        public List<Field> named(String name) {
            if (all().isEmpty()) {
                return List.of();
            }
            Field exact = bySpelling.get(name);
            return exact != null ? List.of(exact) : byKey.getOrDefault(Names.key(name), List.of());
        }

        /** Tells whether the object is likely to be of a subclass that shows fields which are not known here. */
        public boolean mayHaveMore() {
            return mayHaveMore;
        }
    }
}
