package org.abcalc.core.check.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.schema.DeclaredType;
import org.abcalc.core.schema.SchemaReader;

/** Takes the fields of a schema as a text's variables. */
public final class SchemaScope {
    private SchemaScope() {}

    /** Returns the scope for one request to a calculator with these types. It is not thread-safe. */
    public static HostScope of(Schema schema, HostTypes types) {
        DeclaredType root = new SchemaReader(types).read(schema);
        List<DeclaredType> possible = root instanceof DeclaredType.OneOf several ? several.types() : List.of(root);
        List<DeclaredType.Field> fields = new ArrayList<>();
        boolean isOpen = false;
        boolean isRecord = false;
        for (DeclaredType type : possible) {
            if (type instanceof DeclaredType.Fields record) {
                fields.addAll(record.all());
                isRecord = true;
            } else if (type instanceof DeclaredType.Unlisted) {
                isOpen |= possible.size() > 1;
            } else {
                isOpen |= mayBeRecord(type);
            }
        }
        if (!isRecord && !isOpen) {
            throw new IllegalArgumentException(
                    root instanceof DeclaredType.Unlisted unlisted
                            ? "The calculator cannot read a " + unlisted.type().getName()
                                    + ". List the class with the builder's beans or convert."
                            : "Only the fields of a record can be variables, and this is a " + schema + ".");
        }
        return new HostScope(variables(fields), isOpen, true);
    }

    private static boolean mayBeRecord(DeclaredType type) {
        return type instanceof DeclaredType.Container container
                ? container.kind() == Value.Kind.RECORD
                : type instanceof DeclaredType.Plain plain
                        && KindSet.has(Shape.ofDeclared(plain.kind()).kinds, KindSet.RECORD);
    }

    private static Map<String, HostScope.Supplied> variables(List<DeclaredType.Field> fields) {
        HostNames names =
                HostNames.of(fields.stream().map(DeclaredType.Field::name).toList());
        Map<String, HostScope.Supplied> variables = new LinkedHashMap<>();
        ShapeRules rules = new ShapeRules();
        for (DeclaredType.Field field : fields) {
            variables.merge(
                    names.identity(field.name()),
                    new HostScope.Supplied(
                            field.name(), rules.declared(field.type().get()), field.description()),
                    (first, second) -> new HostScope.Supplied(
                            first.name(), rules.join(first.shape(), second.shape()), first.description()));
        }
        return variables;
    }
}
