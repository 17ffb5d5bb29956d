package org.abcalc.core.check.shape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;

/**
 * What is known of a text's surroundings.
 *
 * @param variables the host's or the session's variables, by {@linkplain HostNames#identity identity}
 * @param isOpen whether the host may have other variables too
 * @param hasSchema whether items and fields are checked too
 */
public record HostScope(Map<String, Supplied> variables, boolean isOpen, boolean hasSchema) {

    /** A variable as the host spells it, with the shape of its value and the schema's sentence about it, if any. */
    public record Supplied(String name, Shape shape, String description) {
        /** Creates a variable of which only the {@link KindSet} is known. */
        public Supplied(String name, int kinds) {
            this(name, Shape.of(kinds), "");
        }

        /** Returns the {@link KindSet} of its value. */
        public int kinds() {
            return shape.kinds;
        }
    }

    /** The scope of a host whose variables are not known. */
    public static final HostScope OPEN = new HostScope(Map.of(), true, false);

    /** Returns the scope of a host with just these variables. */
    public static HostScope having(Map<String, Value.Kind> kinds) {
        Map<String, Supplied> variables = new LinkedHashMap<>();
        HostNames names = HostNames.of(kinds.keySet());
        kinds.forEach((name, kind) -> variables.put(
                names.identity(name),
                new Supplied(name, kind == null || kind == Value.Kind.NULL ? KindSet.ANY : KindSet.of(kind))));
        return new HostScope(variables, false, false);
    }

    /** Returns this scope for a model, whose formulas are variables too. The map is not copied. */
    public HostScope with(Map<String, Supplied> allVariables) {
        return new HostScope(allVariables, isOpen, hasSchema);
    }

    /** Returns the shape of what the host may supply for a name. */
    public Shape shapeOf(String key) {
        Supplied variable = variables.get(key);
        return variable == null ? Shape.of(kindsOf(key)) : variable.shape();
    }

    /** Returns the kinds that the host may supply for a name; none if it has no such variable. */
    public int kindsOf(String key) {
        Supplied variable = variables.get(key);
        if (variable != null) {
            return variable.kinds();
        }
        return isOpen ? KindSet.ANY : KindSet.NONE;
    }

    /** Returns the variables' names as the host spells them. */
    public List<String> names() {
        return variables.values().stream().map(Supplied::name).toList();
    }
}
