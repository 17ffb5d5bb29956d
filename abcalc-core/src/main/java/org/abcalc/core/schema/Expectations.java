package org.abcalc.core.schema;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.core.host.Expected;
import org.abcalc.core.host.HostTypes;
import org.abcalc.internal.SchemaForm;
import org.jspecify.annotations.Nullable;

/** Works out what an enforced schema demands of the data. Evaluations on any thread ask it for more as they go deeper. */
public final class Expectations {
    /** A type is made once, so that a flat program can tell it by its identity. */
    private final Map<Set<DeclaredType>, Expected> known = new HashMap<>();

    private Expectations() {}

    /** Returns what a schema demands of the record of all variables. One that is not enforced demands nothing. */
    public static Expected ofVariables(@Nullable Schema schema, HostTypes types) {
        if (schema == null || !SchemaForm.isEnforced(schema)) {
            return Expected.ANY;
        }
        Set<DeclaredType> possible = alternatives(List.of(() -> new SchemaReader(types).read(schema)));
        possible.removeIf(type -> kindOf(type) != Value.Kind.RECORD);
        return new Expectations().of(possible);
    }

    private static Set<DeclaredType> alternatives(List<Supplier<DeclaredType>> sources) {
        Set<DeclaredType> all = new LinkedHashSet<>();
        sources.forEach(source -> add(source.get(), all));
        return all;
    }

    private static void add(DeclaredType type, Set<DeclaredType> all) {
        if (type instanceof DeclaredType.OneOf several) {
            several.types().forEach(one -> add(one, all));
        } else {
            all.add(type);
        }
    }

    /** The lock also guards the declared types, which are not thread-safe. */
    private synchronized Expected ofPart(List<Supplier<DeclaredType>> sources) {
        return of(alternatives(sources));
    }

    private synchronized Expected of(Set<DeclaredType> possible) {
        return known.computeIfAbsent(possible, this::common);
    }

    /** Of several types, as for a sealed interface, only what they agree on is demanded. */
    private Expected common(Set<DeclaredType> possible) {
        Set<Value.Kind> kinds = EnumSet.noneOf(Value.Kind.class);
        Set<String> texts = new LinkedHashSet<>();
        List<Supplier<DeclaredType>> parts = new ArrayList<>();
        Map<String, List<Supplier<DeclaredType>>> fields = new LinkedHashMap<>();
        for (DeclaredType type : possible) {
            kinds.add(kindOf(type));
            if (type instanceof DeclaredType.Texts some) {
                texts.addAll(some.all());
            } else if (type instanceof DeclaredType.Container container) {
                parts.add(container::parts);
            } else if (type instanceof DeclaredType.Fields record) {
                record.all()
                        .forEach(field -> fields.computeIfAbsent(field.name(), name -> new ArrayList<>())
                                .add(field.type()));
            }
        }
        if (kinds.size() != 1 || kinds.contains(Value.Kind.NULL)) {
            return Expected.ANY;
        }
        Value.Kind kind = kinds.iterator().next();
        if (possible.stream().allMatch(DeclaredType.Texts.class::isInstance)) {
            return Expected.oneOf(texts);
        }
        if (parts.size() == possible.size()) {
            return Expected.container(kind, () -> ofPart(parts));
        }
        if (possible.stream().allMatch(DeclaredType.Fields.class::isInstance)) {
            Map<String, Supplier<Expected>> demands = new LinkedHashMap<>();
            fields.forEach((name, sources) -> demands.put(name, () -> ofPart(sources)));
            return Expected.fields(demands);
        }
        return Expected.of(kind);
    }

    private static Value.Kind kindOf(DeclaredType type) {
        if (type instanceof DeclaredType.Plain plain) {
            return plain.kind();
        } else if (type instanceof DeclaredType.Container container) {
            return container.kind();
        } else if (type instanceof DeclaredType.Texts) {
            return Value.Kind.STRING;
        }
        return type instanceof DeclaredType.Fields ? Value.Kind.RECORD : Value.Kind.NULL;
    }
}
