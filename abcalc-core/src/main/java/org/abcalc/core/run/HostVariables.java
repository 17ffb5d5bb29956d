package org.abcalc.core.run;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.VariableSource;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Gets a variable from the host when a formula first reads it.
 *
 * @param isLibrary whether the formula is a library's, which sees nothing of the host's
 * @param mayAskDirectly whether a node may ask the host itself, and take an everyday number or text as it comes
 * @param unknown what explains a name that the host does not have
 */
public record HostVariables(boolean isLibrary, boolean mayAskDirectly, UnknownNames unknown) {
    /** Stands for the answer of a host that has not been asked yet. */
    static final Object NOT_ASKED = new Object();

    private static final int MOST_SUGGESTIONS = 1000;

    /** Creates the variables of a formula whose calculator has these types. */
    public HostVariables(boolean isLibrary, HostTypes types, UnknownNames unknown) {
        this(isLibrary, !isLibrary && !types.convertsScalars(), unknown);
    }

    /** Explains that there is no such variable. */
    public interface UnknownNames {
        /** Returns the failure, given the names that the host does have. It may add to the list. */
        Failure failure(Variable variable, Span place, List<String> hostNames, Budget budget);
    }

    /** Inputs, and a map for the names that they lack. */
    record Layers(Inputs inputs, Map<String, ?> map) {}

    /** Returns the variable's Java object. */
    Object find(Variable variable, Span place, Frame frame) {
        try {
            return search(variable, false, place, frame);
        } catch (Exception e) {
            throw failed(variable.name(), e);
        }
    }

    /** Does the same. If the host was asked already and gave null, a map may still hold null or another spelling. */
    Object search(Variable variable, boolean wasAsked, Span place, Frame frame) {
        Object variables = isLibrary ? null : frame.variables;
        if (variables instanceof Object[] arguments && variable.position() >= 0) {
            return Objects.requireNonNullElse(arguments[variable.position()], Null.VALUE);
        }
        if (frame.isOnHelperThread()) {
            return frame.onCallerThread(() -> search(variable, wasAsked, place, frame));
        }
        Inputs inputs = isLibrary || wasAsked ? null : inputs(frame);
        Object found = inputs == null ? null : inputs.find(variable);
        Map<String, ?> map = found == null && !isLibrary ? map(frame) : null;
        if (map != null) {
            found = wasAsked ? null : map.get(variable.name());
            found = found == null ? HostMaps.nullOrRespelled(map, variable.name(), frame) : found;
        }
        if (found == null) {
            throw unknown.failure(variable, place, isLibrary ? new ArrayList<>() : names(frame), frame);
        }
        return found;
    }

    /** Returns what a frame holds as its variables. */
    static @Nullable Object of(@Nullable Inputs inputs, @Nullable Map<String, ?> map) {
        if (inputs == null) {
            return map;
        }
        return map == null ? inputs : new Layers(inputs, map);
    }

    static @Nullable Inputs inputs(Frame frame) {
        if (frame.variables instanceof Layers layers) {
            return layers.inputs;
        }
        return frame.variables instanceof Inputs inputs ? inputs : null;
    }

    @SuppressWarnings("unchecked") // A program takes only maps with string keys.
    private static @Nullable Map<String, ?> map(Frame frame) {
        Object variables = frame.variables instanceof Layers layers ? layers.map : frame.variables;
        return variables instanceof AbstractMap<?, ?> || variables instanceof Map<?, ?>
                ? (Map<String, ?>) variables
                : null;
    }

    private static List<String> names(Frame frame) {
        List<String> names = new ArrayList<>();
        Map<String, ?> map = map(frame);
        Inputs inputs = inputs(frame);
        if (map != null) {
            Set<?> keys = map.keySet();
            keys.stream()
                    .limit(MOST_SUGGESTIONS)
                    .filter(String.class::isInstance)
                    .forEach(key -> names.add((String) key));
        }
        if (inputs != null) {
            inputs.names().limit(MOST_SUGGESTIONS).forEach(names::add);
        }
        return names;
    }

    static Failure failed(String name, Exception cause) {
        return cause instanceof CalculatorException failure
                ? Failure.from(failure)
                : Failure.host(Message.of("host.lookup-failed").with("name", Names.shorten(name)), cause);
    }

    /** Asks a source for a name outside an evaluation. */
    public static @Nullable Object lookUp(VariableSource source, String name) {
        try {
            return source.lookup(name);
        } catch (RuntimeException e) {
            throw failed(name, e);
        }
    }
}
