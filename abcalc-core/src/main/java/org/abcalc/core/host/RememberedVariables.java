package org.abcalc.core.host;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a bean or a Java record for several evaluations, which run each getter once. Not thread-safe. */
public final class RememberedVariables extends LazyFields<Object> {
    private final ObjectVariables fields;
    private final Map<String, @Nullable Object> read = new HashMap<>();

    private RememberedVariables(ObjectVariables fields) {
        super(fields.keySet());
        this.fields = fields;
    }

    /** Returns the fields of whatever a formula would see as a record. None of them is read yet. */
    public static Map<String, ?> of(Object object, HostContext context) {
        Map<String, ?> variables = ObjectVariables.of(object, context);
        return variables instanceof ObjectVariables fields ? new RememberedVariables(fields) : variables;
    }

    @Override
    @Nullable
    Object read(String name) {
        if (!read.containsKey(name)) {
            read.put(name, fields.read(name));
        }
        return read.get(name);
    }
}
