package org.abcalc.core.schema;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.core.host.HostKinds;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.schema.GenericTypes.Applied;
import org.abcalc.internal.SchemaForm;

/** Reads schemas for one calculator. It lasts for one request, so it keeps no class alive. Not thread-safe. */
public final class SchemaReader {
    private final HostTypes types;
    private final GenericTypes generics = new GenericTypes();

    // A type is made once, so that a walk that meets it again can tell.
    private final IdentityHashMap<Schema, DeclaredType> ofSchemas = new IdentityHashMap<>();
    private final IdentityHashMap<Applied, DeclaredType> withSubtypes = new IdentityHashMap<>();
    private final IdentityHashMap<Applied, DeclaredType> withoutSubtypes = new IdentityHashMap<>();

    /** Starts with the calculator's beans and converters. */
    public SchemaReader(HostTypes types) {
        this.types = types;
    }

    /** Returns what a schema means to the calculator. */
    public DeclaredType read(Schema schema) {
        return ofSchemas.computeIfAbsent(schema, unused -> ofForm(SchemaForm.of(schema)));
    }

    private DeclaredType ofForm(SchemaForm form) {
        if (form instanceof SchemaForm.OfClass java) {
            return ofJava(generics.of(java.type()));
        }
        if (form instanceof SchemaForm.Texts texts) {
            return new DeclaredType.Texts(texts.all());
        }
        if (form instanceof SchemaForm.Container container) {
            return new DeclaredType.Container(container.kind(), () -> read(container.parts()));
        }
        if (form instanceof SchemaForm.Fields record) {
            return new DeclaredType.Fields(
                    () -> record.all().stream()
                            .map(field -> new DeclaredType.Field(
                                    field.name(), field.description(), () -> read(field.value())))
                            .toList(),
                    false);
        }
        return new DeclaredType.Plain(((SchemaForm.OfKind) form).kind());
    }

    private DeclaredType ofJava(Applied declared) {
        Applied type = declared;
        // A type variable that is bounded by an Optional of itself ends in Object, so this ends too.
        while (type.raw() == Optional.class && !types.converts(Optional.class)) {
            type = generics.argument(type, Optional.class, 0);
        }
        return withSubtypes.computeIfAbsent(type, this::orSubtypes);
    }

    /** Evaluation goes by an object's own class, so the subtypes that the calculator knows of count too. */
    private DeclaredType orSubtypes(Applied type) {
        Class<?> raw = type.raw();
        if (raw == Object.class) {
            return DeclaredType.ANY;
        }
        Set<Class<?>> classes = new LinkedHashSet<>();
        addPermitted(raw, classes);
        classes.addAll(types.namedBelow(raw));
        List<DeclaredType> all = new ArrayList<>();
        for (Class<?> possible : classes) {
            DeclaredType one = withoutSubtypes.computeIfAbsent(generics.narrowed(type, possible), this::exactly);
            // Where a subclass is listed, objects of the unlisted class itself only fail, and add nothing.
            boolean onlyFails = one instanceof DeclaredType.Unlisted unlisted
                    && !unlisted.admitsRecords()
                    && !types.listsPackages();
            if (!(onlyFails && possible == raw && classes.size() > 1)) {
                all.add(one);
            }
        }
        return all.size() == 1 ? all.get(0) : new DeclaredType.OneOf(all);
    }

    private static void addPermitted(Class<?> type, Set<Class<?>> classes) {
        boolean isClosed = type.isSealed() && HostKinds.of(type) == null;
        if (!isClosed || !Modifier.isAbstract(type.getModifiers())) {
            classes.add(type);
        }
        if (isClosed) {
            for (Class<?> permitted : type.getPermittedSubclasses()) {
                addPermitted(permitted, classes);
            }
        }
    }

    private DeclaredType exactly(Applied type) {
        Class<?> raw = type.raw();
        if (types.converts(raw) || Value.class.isAssignableFrom(raw)) {
            return DeclaredType.ANY;
        }
        Value.Kind kind = HostKinds.of(raw);
        if (types.isBean(raw) || (kind == null && raw.isRecord())) {
            boolean mayHaveMore = Modifier.isAbstract(raw.getModifiers()) && types.listsPackages();
            DeclaredType fields = new DeclaredType.Fields(() -> fields(type), mayHaveMore);
            return raw.isEnum() ? new DeclaredType.OneOf(List.of(fields, constantsOf(raw))) : fields;
        }
        if (kind == Value.Kind.RECORD) {
            return new DeclaredType.Container(kind, () -> ofJava(generics.argument(type, Map.class, 1)));
        }
        if (kind == Value.Kind.LIST) {
            return new DeclaredType.Container(
                    kind,
                    () -> ofJava(
                            raw.isArray() ? generics.component(type) : generics.argument(type, Collection.class, 0)));
        }
        if (raw.isEnum()) {
            return constantsOf(raw);
        }
        if (kind != null) {
            return new DeclaredType.Plain(kind);
        }
        return new DeclaredType.Unlisted(raw);
    }

    private static DeclaredType constantsOf(Class<?> raw) {
        // From its fields, since asking for the constants would initialize the host's class.
        return new DeclaredType.Texts(Arrays.stream(raw.getDeclaredFields())
                .filter(Field::isEnumConstant)
                .map(Field::getName)
                .toList());
    }

    private List<DeclaredType.Field> fields(Applied owner) {
        List<DeclaredType.Field> fields = new ArrayList<>();
        for (Map.Entry<String, Method> property : types.properties(owner.raw()).entrySet()) {
            fields.add(new DeclaredType.Field(
                    property.getKey(), "", () -> ofJava(generics.result(owner, property.getValue()))));
        }
        for (Map.Entry<String, String> second : types.secondNames(owner.raw()).entrySet()) {
            fields.add(new DeclaredType.Field(second.getKey(), "", () -> new DeclaredType.Plain(Value.Kind.BOOLEAN)));
        }
        return fields;
    }
}
