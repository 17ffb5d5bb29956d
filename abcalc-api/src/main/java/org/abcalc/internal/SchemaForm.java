package org.abcalc.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** What a {@link Schema} says, as the engine reads it. */
public sealed interface SchemaForm extends Serializable {
    /** Returns what a schema says. */
    static SchemaForm of(Schema schema) {
        Objects.requireNonNull(schema, "schema");
        SchemaForm form = Objects.requireNonNull(Access.reader).apply(schema);
        return form instanceof Enforced enforced ? of(enforced.schema()) : form;
    }

    /** Tells whether data is to be read as a schema says. */
    static boolean isEnforced(Schema schema) {
        return Objects.requireNonNull(Access.reader).apply(schema) instanceof Enforced;
    }

    /** Another schema, which the data has to follow. {@link #of} looks through it. */
    record Enforced(Schema schema) implements SchemaForm {
        @Override
        public String toString() {
            return of(schema) + ", enforced";
        }
    }

    /** The objects of a Java class. */
    record OfClass(Class<?> type) implements SchemaForm {
        @Override
        public String toString() {
            return type.getName();
        }
    }

    /** The values of a kind, or any value for the kind NULL. */
    record OfKind(Value.Kind kind) implements SchemaForm {
        @Override
        public String toString() {
            return kind == Value.Kind.NULL ? "any value" : "a " + kind.name().toLowerCase(Locale.ROOT);
        }
    }

    /** The strings that are one of some texts. */
    record Texts(List<String> all) implements SchemaForm {
        /** Refuses an empty list. */
        public Texts {
            if (all.isEmpty()) {
                throw new IllegalArgumentException("oneOf needs at least one text.");
            }
        }

        @Override
        public String toString() {
            return "one of " + all;
        }
    }

    /** A list, or a record with any names, whose parts all have one schema. */
    record Container(Value.Kind kind, Schema parts) implements SchemaForm {
        @Override
        public String toString() {
            return kind == Value.Kind.LIST ? "a list" : "a map";
        }
    }

    /** A field of a record. */
    record Field(String name, Schema value, String description) implements Serializable {}

    /** A record. It gets its fields after it is made, so that they can refer to it. */
    final class Fields implements SchemaForm {
        private static final long serialVersionUID = 1L;

        private volatile @Nullable List<Field> fields;

        /** Creates a record whose fields are still to come. */
        public Fields() {}

        /** Sets the fields. */
        public void complete(List<Field> all) {
            fields = all;
        }

        /** Tells whether the fields are set. */
        public boolean isComplete() {
            return fields != null;
        }

        /** Returns the fields in their order. */
        public List<Field> all() {
            List<Field> all = fields;
            if (all == null) {
                throw new IllegalStateException(
                        "A schema from self() is used before its builder's build() was called.");
            }
            return all;
        }

        @Override
        public String toString() {
            List<Field> all = fields;
            return all == null
                    ? "a record that is not built yet"
                    : all.stream().map(Field::name).toList().toString();
        }
    }

    /** Lets the engine into a schema, which has no public method for that. */
    final class Access {
        private static volatile @Nullable Function<Schema, SchemaForm> reader;

        private Access() {}

        /** Takes the way in. {@link Schema} calls this before its first instance exists. */
        public static void grant(Function<Schema, SchemaForm> way) {
            reader = way;
        }
    }
}
