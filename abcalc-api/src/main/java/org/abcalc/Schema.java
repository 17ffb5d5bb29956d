package org.abcalc;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.internal.SchemaForm;

/**
 * Describes the host's data, so that a formula can be checked and completed before it runs. The fields of the schema
 * given to {@link Calculator#check(String, Schema)} are the formula's variables. Immutable and thread-safe.
 *
 * <pre>{@code
 * Schema fromClass = Schema.of(Order.class);
 *
 * Schema line = Schema.builder().field("price", Value.Kind.NUMBER, "The net price of one.").build();
 * Schema byHand = Schema.builder().field("lines", Schema.listOf(line)).build();
 * }</pre>
 *
 * <p>Any value may also be null. The data is compared with a schema only if that is {@link #enforced()}. A schema is
 * serializable between JVMs that run the same version.
 */
public final class Schema implements Serializable {
    private static final long serialVersionUID = 1L;

    static {
        SchemaForm.Access.grant(schema -> schema.form);
    }

    final SchemaForm form;

    Schema(SchemaForm form) {
        this.form = form;
    }

    /**
     * Describes the objects of a class as formulas see them, with the generic types of its fields at any depth.
     *
     * <p>The class is read by each calculator that uses the schema, with that calculator's beans and converters. A
     * field whose type is converted, or is a class that is not listed as a bean, may hold any value.
     *
     * @param type usually a record or a bean class
     */
    public static Schema of(Class<?> type) {
        return new Schema(new SchemaForm.OfClass(Objects.requireNonNull(type, "type")));
    }

    /**
     * Describes a value by its kind alone. The items of such a list and the fields of such a record are not checked.
     *
     * @param kind the kind, or {@link Value.Kind#NULL} for a value of no fixed kind
     */
    public static Schema of(Value.Kind kind) {
        return new Schema(new SchemaForm.OfKind(Objects.requireNonNull(kind, "kind")));
    }

    /**
     * Describes a string that is one of some texts, as the name of an enum's constant is. A check warns of a comparison
     * with any other text, and completion offers these.
     *
     * @param texts the texts, whose letter case matters
     * @throws IllegalArgumentException if there are none
     */
    public static Schema oneOf(String... texts) {
        return new Schema(new SchemaForm.Texts(List.of(texts)));
    }

    /** Describes a list whose items all have one schema. */
    public static Schema listOf(Schema items) {
        return new Schema(new SchemaForm.Container(Value.Kind.LIST, Objects.requireNonNull(items, "items")));
    }

    /** Describes a record whose fields may have any names, and all have one schema. */
    public static Schema mapOf(Schema values) {
        return new Schema(new SchemaForm.Container(Value.Kind.RECORD, Objects.requireNonNull(values, "values")));
    }

    /** Returns a builder for the schema of a record, which has only the fields that you add. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns this schema in a form that also decides how the data is read, by an expression that is
     * {@linkplain Calculator#compile(String, Schema) compiled} with it or a {@linkplain Model#withSchema model} that has
     * it. Each variable, field and item is read as its declared kind when a formula reaches it.
     *
     * <ul>
     *   <li>A number, a percent or a boolean may be text in neutral notation, and a date or a period text in ISO 8601.
     *       Empty text is null for these.
     *   <li>What is declared and absent is null.
     *   <li>A text that an enum or {@link #oneOf} does not have is a VALUE error, and anything else that does not fit a
     *       TYPE error. Both name the path, such as {@code lines[2].price}.
     * </ul>
     *
     * <p>Call it on the outermost schema, where it holds for all depths. It has no effect on a part of another schema.
     */
    public Schema enforced() {
        return form instanceof SchemaForm.Enforced ? this : new Schema(new SchemaForm.Enforced(this));
    }

    /** Returns a short text for logs, which does not go into fields or items. Its form may change. */
    @Override
    public String toString() {
        return "Schema of " + form;
    }

    private Object writeReplace() {
        return new ShippedSchema(this);
    }

    /**
     * Collects the fields of one record. Not thread-safe. A name that is added twice is an {@link
     * IllegalArgumentException}, and a field that is added after {@link #build} an {@link IllegalStateException}.
     */
    public static final class Builder {
        private final Map<String, SchemaForm.Field> fields = new LinkedHashMap<>();
        private final SchemaForm.Fields form = new SchemaForm.Fields();
        private final Schema schema = new Schema(form);

        private Builder() {}

        /** Adds a field of a kind; {@link Value.Kind#NULL} stands for no fixed kind. */
        public Builder field(String name, Value.Kind kind) {
            return field(name, of(kind), "");
        }

        /** Adds a field of a kind, with a sentence that {@link Completion#description()} gives. */
        public Builder field(String name, Value.Kind kind, String description) {
            return field(name, of(kind), description);
        }

        /** Adds a field that has a schema of its own. */
        public Builder field(String name, Schema value) {
            return field(name, value, "");
        }

        /** Adds a field that has a schema of its own, with a sentence that {@link Completion#description()} gives. */
        public Builder field(String name, Schema value, String description) {
            SchemaForm.Field field = new SchemaForm.Field(
                    Objects.requireNonNull(name, "name"),
                    Objects.requireNonNull(value, "value"),
                    Objects.requireNonNull(description, "description"));
            if (form.isComplete()) {
                throw new IllegalStateException("The schema is built already, so '" + name + "' cannot be added.");
            }
            if (fields.putIfAbsent(name, field) != null) {
                throw new IllegalArgumentException("The schema has a field '" + name + "' already.");
            }
            return this;
        }

        /**
         * Returns the schema that {@link #build} will return, for a record that contains records of its own type, as in
         * {@code person.field("manager", person.self())}. It can also be nested in other schemas. If it is used before
         * {@link #build} is called, the calculator throws an {@link IllegalStateException}.
         */
        public Schema self() {
            return schema;
        }

        /** Ends the record, and returns its schema. */
        public Schema build() {
            form.complete(List.copyOf(fields.values()));
            return schema;
        }
    }
}
