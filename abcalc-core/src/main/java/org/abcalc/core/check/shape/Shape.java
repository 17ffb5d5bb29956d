package org.abcalc.core.check.shape;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.abcalc.Value;
import org.abcalc.core.schema.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * What a value may be, down to its items and fields: one of some {@link Form forms}, or a value of some kinds whose
 * inside is not known. {@link ShapeRules} makes and takes apart shapes.
 */
public final class Shape {
    /** The shapes without forms, by their kinds. Threads may race to fill a place, as such a shape never changes. */
    private static final @Nullable Shape[] PLAIN = new Shape[KindSet.ANY + 1];

    /** Of what never yields a value. */
    public static final Shape NONE = of(KindSet.NONE);

    /** Of null. */
    public static final Shape NULL = of(KindSet.NULL);

    /** Of a value about which nothing is known. */
    public static final Shape ANY = of(KindSet.ANY);

    /** The kinds that the value may have apart from its forms. */
    final int plainKinds;

    final Set<Form> forms;

    /** All kinds that the value may have. */
    public final int kinds;

    /** How many forms and fields it has at all levels, which bounds the work of comparing it. */
    final long weight;

    final int depth;

    /** Whether all in it has been marked as read. The shapes that differ only in their plain kinds share this. */
    final AtomicBoolean isReadWhole;

    private final int formsHash;

    /** One thing that a value may be. */
    sealed interface Form {
        int kinds();

        /** Returns the shapes that it is made of. */
        default Collection<Shape> parts() {
            return List.of();
        }
    }

    /** A list or a record of the schema, or an object that the calculator cannot read. */
    record Declared(DeclaredType type) implements Form {
        @Override
        public int kinds() {
            if (type instanceof DeclaredType.Container container) {
                return KindSet.of(container.kind());
            }
            return type instanceof DeclaredType.Fields ? KindSet.RECORD : KindSet.ANY;
        }
    }

    /** A string that the schema limits to some texts. */
    record OneOfTexts(DeclaredType.Texts texts) implements Form {
        @Override
        public int kinds() {
            return KindSet.STRING;
        }
    }

    /** Whatever the host has at a path. */
    record Hosted(ReadPaths.Path path) implements Form {
        @Override
        public int kinds() {
            return KindSet.ANY;
        }
    }

    /** A list that the formula made. */
    record MadeList(Shape items) implements Form {
        @Override
        public int kinds() {
            return KindSet.LIST;
        }

        @Override
        public Collection<Shape> parts() {
            return List.of(items);
        }
    }

    /** A field that the formula gave a record. */
    record MadeField(String name, Shape value) {}

    /** A record that the formula made, or the fields that it assigned to another, by key. */
    static final class MadeRecord implements Form {
        private final Map<String, MadeField> fields;

        // Every union that the record is part of asks for these.
        private final List<Shape> parts;
        private final int hash;

        MadeRecord(Map<String, MadeField> fields) {
            this.fields = fields;
            this.parts = fields.values().stream().map(MadeField::value).toList();
            this.hash = fields.hashCode();
        }

        Map<String, MadeField> fields() {
            return fields;
        }

        @Override
        public int kinds() {
            return KindSet.RECORD;
        }

        @Override
        public Collection<Shape> parts() {
            return parts;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof MadeRecord record && hash == record.hash && fields.equals(record.fields);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** What the formula assigned to some item or field of the value's other forms. */
    record AssignedPart(Shape value) implements Form {
        @Override
        public int kinds() {
            return KindSet.NONE;
        }

        @Override
        public Collection<Shape> parts() {
            return List.of(value);
        }
    }

    Shape(int plainKinds, Set<Form> forms) {
        int allKinds = plainKinds;
        long allWeight = forms.size();
        int deepest = 0;
        for (Form form : forms) {
            allKinds |= form.kinds();
            for (Shape part : form.parts()) {
                allWeight += 1 + part.weight;
                deepest = Math.max(deepest, 1 + part.depth);
            }
        }
        this.plainKinds = plainKinds;
        this.forms = forms;
        this.kinds = allKinds;
        this.weight = allWeight;
        this.depth = deepest;
        this.formsHash = forms.hashCode();
        this.isReadWhole = new AtomicBoolean(forms.isEmpty());
    }

    private Shape(int plainKinds, Shape other, int formKinds) {
        this.plainKinds = plainKinds;
        this.forms = other.forms;
        this.kinds = plainKinds | formKinds;
        this.weight = other.weight;
        this.depth = other.depth;
        this.formsHash = other.formsHash;
        this.isReadWhole = other.isReadWhole;
    }

    /** Returns the shape of which only the kinds are known. */
    public static Shape of(int kinds) {
        Shape plain = PLAIN[kinds];
        if (plain == null) {
            plain = new Shape(kinds, Set.of());
            PLAIN[kinds] = plain;
        }
        return plain;
    }

    static Shape of(Form form) {
        return new Shape(KindSet.NONE, Set.of(form));
    }

    /** Returns the shape of a kind as a host names it, for whom NULL means any. */
    static Shape ofDeclared(Value.Kind kind) {
        return kind == Value.Kind.NULL ? ANY : of(KindSet.of(kind));
    }

    /** Returns the same forms with other plain kinds. */
    Shape withPlain(int otherKinds) {
        if (otherKinds == plainKinds) {
            return this;
        }
        if (forms.isEmpty()) {
            return of(otherKinds);
        }
        int formKinds = KindSet.NONE;
        for (Form form : forms) {
            formKinds |= form.kinds();
        }
        return new Shape(otherKinds, this, formKinds);
    }

    /** Returns its forms, with just these kinds where it has no form for them. */
    public Shape fittedTo(int someKinds) {
        return withPlain((plainKinds | ~kinds) & someKinds);
    }

    /** Returns its forms, with only those of its plain kinds that are among these. */
    public Shape limitedTo(int someKinds) {
        return withPlain(plainKinds & someKinds);
    }

    /** Returns what the schema declares, if that is its only form. */
    public @Nullable DeclaredType declaredType() {
        return forms.size() == 1 && forms.iterator().next() instanceof Declared declared ? declared.type() : null;
    }

    /** Returns the value's class, if that is sure to be one which the calculator cannot read. */
    public @Nullable Class<?> unreadableClass() {
        return plainKinds != KindSet.ANY
                        && declaredType() instanceof DeclaredType.Unlisted unlisted
                        && !unlisted.admitsRecords()
                ? unlisted.type()
                : null;
    }

    /** Tells whether the value is likely to have fields that the schema does not know. */
    public boolean mayHaveMoreFields() {
        return forms.stream()
                .anyMatch(form -> form instanceof Declared declared
                        && declared.type() instanceof DeclaredType.Fields fields
                        && fields.mayHaveMore());
    }

    /** Returns the sets of texts that the value is in one of, unless it is null. There are none if it may be another. */
    public List<Set<String>> possibleTexts() {
        return KindSet.has(plainKinds, ~KindSet.NULL) || !forms.stream().allMatch(OneOfTexts.class::isInstance)
                ? List.of()
                : forms.stream().map(form -> ((OneOfTexts) form).texts().all()).toList();
    }

    /** Tells whether two shapes differ in no more than their plain kinds. */
    public boolean hasSameForms(Shape other) {
        return forms.equals(other.forms);
    }

    /** Tells whether all of the host's data in it has been marked as read. */
    public boolean isReadWhole() {
        return isReadWhole.get();
    }

    /** Returns this shape or a value of some more kinds. */
    public Shape or(int moreKinds) {
        return withPlain(plainKinds | moreKinds);
    }

    /** Returns those of some kinds that fit this shape. Where none does, there was a failure, which counts as null. */
    public int narrow(int someKinds) {
        return someKinds == KindSet.NONE || KindSet.has(someKinds, kinds) ? someKinds & kinds : KindSet.NULL;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Shape shape
                        && plainKinds == shape.plainKinds
                        && formsHash == shape.formsHash
                        && forms.equals(shape.forms));
    }

    @Override
    public int hashCode() {
        return 31 * formsHash + plainKinds;
    }
}
