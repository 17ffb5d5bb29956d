package org.abcalc.core.check.shape;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.core.check.shape.Shape.AssignedPart;
import org.abcalc.core.check.shape.Shape.Declared;
import org.abcalc.core.check.shape.Shape.Form;
import org.abcalc.core.check.shape.Shape.Hosted;
import org.abcalc.core.check.shape.Shape.MadeField;
import org.abcalc.core.check.shape.Shape.MadeList;
import org.abcalc.core.check.shape.Shape.MadeRecord;
import org.abcalc.core.name.Names;
import org.abcalc.core.schema.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Makes shapes and takes them apart. A shape that gets too large, or comes after too much work, is given up: only its
 * kinds are kept, and all of the host's data in it counts as read. So no error is found that is none, and no path is lost.
 */
public final class ShapeRules {
    private static final int MOST_FORMS = 64;
    private static final int MOST_WEIGHT = 2000;
    private static final int DEEPEST = 16;
    private static final long MOST_WORK = 5_000_000;

    private long work;

    Shape declared(DeclaredType type) {

        if (type instanceof DeclaredType.Plain plain) {
            return Shape.ofDeclared(plain.kind());
        }
        if (type instanceof DeclaredType.OneOf several) {
            Shape all = Shape.NONE;
            for (DeclaredType one : several.types()) {
                all = join(all, declared(one));
            }
            return all;
        }
        return Shape.of(type instanceof DeclaredType.Texts texts ? new Shape.OneOfTexts(texts) : new Declared(type));
    }

    /** Returns the shape of a value that has one of two. */
    public Shape join(Shape a, Shape b) {
        if (a.forms.isEmpty()) {
            return b.or(a.plainKinds);
        }
        if (b.forms.isEmpty()) {
            return a.or(b.plainKinds);
        }
        if (!affords(a.weight + b.weight) && a.weight + b.weight > 2) {
            return givenUp(a).or(givenUp(b).kinds);
        }
        // Lists become one, so that a list that grows in a loop keeps one shape.
        Set<Form> forms = new LinkedHashSet<>();
        Shape items = null;
        for (Shape shape : List.of(a, b)) {
            for (Form form : shape.forms) {
                if (form instanceof MadeList list) {
                    items = items == null ? list.items() : join(items, list.items());
                } else {
                    forms.add(form);
                }
            }
        }
        if (items != null) {
            forms.add(new MadeList(items));
        }
        return bounded(new Shape(a.plainKinds | b.plainKinds, forms));
    }

    /** Returns the shape of a list that the formula makes. */
    public Shape listOf(Shape items) {
        return bounded(Shape.of(new MadeList(items)));
    }

    /** Returns the shape of a record that the formula makes. */
    public Shape recordOf(List<String> names, List<Shape> values) {
        Map<String, MadeField> fields = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            fields.merge(
                    Names.key(names.get(i)),
                    new MadeField(names.get(i), values.get(i)),
                    (first, second) -> new MadeField(first.name(), join(first.value(), second.value())));
        }
        return bounded(Shape.of(new MadeRecord(fields)));
    }

    /** Returns what assigning a field, or for a null name any part, adds to the shape of a list or a record. */
    public Shape assigned(@Nullable String name, Shape value) {
        if (name != null) {
            return recordOf(List.of(name), List.of(value));
        }
        return Shape.of(new AssignedPart(value.depth < DEEPEST ? value : givenUp(value)));
    }

    /**
     * Returns the shape of a field that is read at an offset of the text, or null if no form can have it. That of a list
     * is the list of its items' fields, which may also have some more kinds.
     */
    public @Nullable Shape field(Shape record, String name, int offset, int moreKinds) {
        return field(record, name, offset, moreKinds, 0);
    }

    private @Nullable Shape field(Shape record, String name, int offset, int moreKinds, int level) {
        if ((!affords(record.forms.size() * (1L + name.length() / 8)) && (record.forms.size() > 1 || level > 0))
                || level > DEEPEST) {
            readWhole(record);
            return Shape.ANY;
        }
        Shape found = KindSet.has(record.plainKinds, KindSet.RECORD | KindSet.LIST) ? Shape.ANY : null;
        for (Form form : record.forms) {
            Shape field = field(form, name, offset);
            if (form.kinds() == KindSet.LIST
                    || (form instanceof AssignedPart && KindSet.has(record.kinds, KindSet.LIST))) {
                Shape column = column(part(form, offset), name, offset, moreKinds, level);
                field = field == null || column == null ? (field == null ? column : field) : join(field, column);
            }
            if (field != null) {
                found = found == null ? field : join(found, field);
            }
        }
        return found;
    }

    private @Nullable Shape column(Shape items, String name, int offset, int moreKinds, int level) {
        // With numbersFromText, such a name may be a position.
        if (name.codePoints().anyMatch(Character::isDigit) && !Names.isPlain(name)) {
            readWhole(items);
            return Shape.ANY;
        }
        Shape cells =
                KindSet.has(items.kinds, ~KindSet.NULL) ? field(items, name, offset, moreKinds, level + 1) : Shape.NONE;
        return cells == null ? null : listOf(cells.or(moreKinds | (items.kinds & KindSet.NULL)));
    }

    private @Nullable Shape field(Form form, String name, int offset) {
        if (form instanceof MadeRecord made) {
            MadeField field = made.fields().get(Names.key(name));
            return field == null ? null : field.value();
        }
        if (form instanceof Hosted hosted) {
            return hosted(hosted.path().field(name, offset));
        }
        if (form instanceof Declared declared && declared.type() instanceof DeclaredType.Fields record) {
            List<DeclaredType.Field> fields = record.named(name);
            return fields.isEmpty() ? null : anyOf(fields);
        }
        return form.kinds() == KindSet.LIST || form.kinds() == KindSet.STRING ? null : part(form, offset);
    }

    /** Returns the shape of any item, char or field. */
    public Shape part(Shape whole, int offset) {
        if (!affords(whole.weight) && whole.weight > 2) {
            readWhole(whole);
            return Shape.ANY;
        }
        Shape parts = KindSet.has(whole.plainKinds, KindSet.LIST | KindSet.RECORD)
                ? Shape.ANY
                : Shape.of(KindSet.has(whole.plainKinds, KindSet.TEXT) ? KindSet.CHAR : KindSet.NONE);
        for (Form form : whole.forms) {
            parts = join(parts, part(form, offset));
        }
        return parts;
    }

    private Shape part(Form form, int offset) {
        if (form instanceof Shape.OneOfTexts) {
            return Shape.of(KindSet.CHAR);
        }
        if (form instanceof Hosted hosted) {
            return hosted(hosted.path().parts(offset));
        }
        if (form instanceof Declared declared) {
            if (declared.type() instanceof DeclaredType.Container container) {
                return declared(container.parts());
            }
            return declared.type() instanceof DeclaredType.Fields record ? anyOf(record.all()) : Shape.ANY;
        }
        Shape parts = Shape.NONE;
        for (Shape part : form.parts()) {
            parts = join(parts, part);
        }
        return parts;
    }

    /** Returns the fields that some form of a shape is known to have. A list has those of its records. */
    public Stream<KnownField> fieldsOf(Shape holder) {
        Stream<KnownField> columns = ownFields(innermostItems(holder))
                .map(field -> new KnownField(field.name(), field.description(), () -> KindSet.LIST));
        return Stream.concat(ownFields(holder), columns);
    }

    /** Returns the shape of the items that are no lists, in the lists that a value is known to be. */
    public Shape innermostItems(Shape value) {
        Shape found = Shape.NONE;
        Shape outer = value;
        for (int level = 0; level < DEEPEST && !outer.forms.isEmpty(); level++) {
            Shape items = Shape.NONE;
            for (Form form : outer.forms) {
                items = form.kinds() == KindSet.LIST ? join(items, part(form, Integer.MAX_VALUE)) : items;
            }
            found = found.or(items.plainKinds);
            for (Form form : items.forms) {
                found = form.kinds() == KindSet.LIST ? found : join(found, Shape.of(form));
            }
            outer = items;
        }
        return found;
    }

    private Stream<KnownField> ownFields(Shape record) {
        return record.forms.stream().flatMap(form -> {
            if (form instanceof MadeRecord made) {
                return made.fields().values().stream()
                        .map(field -> new KnownField(field.name(), "", () -> field.value().kinds));
            }
            if (form instanceof Declared declared && declared.type() instanceof DeclaredType.Fields fields) {
                return fields.all().stream()
                        .map(field -> new KnownField(
                                field.name(),
                                field.description(),
                                () -> declared(field.type().get()).kinds));
            }
            return Stream.empty();
        });
    }

    private Shape anyOf(List<DeclaredType.Field> fields) {
        if (fields.size() > MOST_FORMS || (!affords(fields.size()) && fields.size() > 1)) {
            return Shape.ANY;
        }
        Shape all = Shape.NONE;
        for (DeclaredType.Field field : fields) {
            all = join(all, declared(field.type().get()));
        }
        return all;
    }

    private static Shape hosted(ReadPaths.@Nullable Path path) {
        return path == null ? Shape.ANY : Shape.of(new Hosted(path));
    }

    /** Returns the shape of a value's items if it is a list, and of the value itself if it is not. */
    public Shape spread(Shape value, int offset) {
        if (!affords(value.weight) && value.weight > 2) {
            readWhole(value);
            return Shape.ANY;
        }
        Shape spread = Shape.of(KindSet.has(value.plainKinds, KindSet.LIST) ? KindSet.ANY : value.plainKinds);
        for (Form form : value.forms) {
            if (form.kinds() != KindSet.RECORD && form.kinds() != KindSet.STRING) {
                spread = join(spread, part(form, offset));
            }
            if (form.kinds() != KindSet.LIST) {
                spread = join(spread, Shape.of(form));
            }
        }
        return spread;
    }

    /** Returns the shape of what is no list in a value and in the lists in it, at any depth. */
    public Shape leaves(Shape value) {
        // The host's lists may be nested to any depth, which no path can say.
        readWhole(value);
        Shape leaves = value;
        for (int level = 0; level < DEEPEST && KindSet.has(leaves.kinds, KindSet.LIST); level++) {
            if (leaves.kinds == KindSet.ANY) {
                return Shape.ANY;
            }
            leaves = spread(leaves, Integer.MAX_VALUE);
        }
        return KindSet.has(leaves.kinds, KindSet.LIST) ? Shape.ANY : leaves;
    }

    /** Notes that all of the host's data in a value may be read. */
    public void readWhole(Shape shape) {
        if (shape.isReadWhole.get()) {
            return;
        }
        shape.isReadWhole.set(true);
        for (Form form : shape.forms) {
            if (form instanceof Hosted hosted) {
                hosted.path().readWhole();
            }
            form.parts().forEach(this::readWhole);
        }
    }

    /** Stops following a value. */
    Shape givenUp(Shape shape) {
        readWhole(shape);
        boolean hasAssignedPart = shape.forms.stream().anyMatch(AssignedPart.class::isInstance);
        return Shape.of(shape.kinds | (hasAssignedPart ? KindSet.LIST | KindSet.RECORD : KindSet.NONE));
    }

    private Shape bounded(Shape shape) {
        boolean fits = shape.forms.size() <= MOST_FORMS && shape.weight <= MOST_WEIGHT && shape.depth <= DEEPEST;
        return fits ? shape : givenUp(shape);
    }

    private boolean affords(long steps) {
        work += steps;
        return work <= MOST_WORK;
    }
}
