package org.abcalc;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.abcalc.internal.SchemaForm;

/** What travels in a schema's place. It is flat, since a long chain of records would overflow the stack. */
final class ShippedSchema implements Serializable {
    private static final long serialVersionUID = 1L;

    /** One for each schema. An entry refers to others by their index, and only a field may refer to a later one. */
    private final List<Serializable> entries = new ArrayList<>();

    private final int root;

    private record EnforcedEntry(int schema) implements Serializable {}

    private record ContainerEntry(Value.Kind kind, int parts) implements Serializable {}

    private record RecordEntry(List<FieldEntry> fields) implements Serializable {}

    private record FieldEntry(String name, int value, String description) implements Serializable {}

    ShippedSchema(Schema schema) {
        IdentityHashMap<Schema, Integer> indexes = new IdentityHashMap<>();
        Deque<Runnable> waiting = new ArrayDeque<>();
        root = indexOf(schema, indexes, waiting);
        while (!waiting.isEmpty()) {
            waiting.pop().run();
        }
    }

    private int indexOf(Schema schema, IdentityHashMap<Schema, Integer> indexes, Deque<Runnable> waiting) {
        Integer known = indexes.get(schema);
        if (known != null) {
            return known;
        }
        Serializable entry = schema.form;
        if (schema.form instanceof SchemaForm.Enforced enforced) {
            entry = new EnforcedEntry(indexOf(enforced.schema(), indexes, waiting));
        } else if (schema.form instanceof SchemaForm.Container container) {
            entry = new ContainerEntry(container.kind(), indexOf(container.parts(), indexes, waiting));
        } else if (schema.form instanceof SchemaForm.Fields record) {
            List<FieldEntry> fields = new ArrayList<>();
            entry = new RecordEntry(fields);
            waiting.push(() -> {
                for (SchemaForm.Field field : record.all()) {
                    fields.add(new FieldEntry(
                            field.name(), indexOf(field.value(), indexes, waiting), field.description()));
                }
            });
        }
        indexes.put(schema, entries.size());
        entries.add(entry);
        return entries.size() - 1;
    }

    private Object readResolve() {
        List<Schema> schemas = new ArrayList<>();
        for (Serializable entry : entries) {
            schemas.add(new Schema(formOf(entry, schemas)));
        }
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i) instanceof RecordEntry entry
                    && schemas.get(i).form instanceof SchemaForm.Fields record) {
                record.complete(entry.fields().stream()
                        .map(field ->
                                new SchemaForm.Field(field.name(), schemas.get(field.value()), field.description()))
                        .toList());
            }
        }
        return schemas.get(root);
    }

    private static SchemaForm formOf(Serializable entry, List<Schema> earlier) {
        if (entry instanceof EnforcedEntry enforced) {
            return new SchemaForm.Enforced(earlier.get(enforced.schema()));
        } else if (entry instanceof ContainerEntry container) {
            return new SchemaForm.Container(container.kind(), earlier.get(container.parts()));
        }
        return entry instanceof RecordEntry ? new SchemaForm.Fields() : (SchemaForm) entry;
    }
}
