package org.abcalc.core.run;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Variable;
import org.jspecify.annotations.Nullable;

/** Gets a variable from the host, and keeps it if it may be read again. A map is asked for the name. */
public record Fetch(
        Variable variable, String name, int position, VariableNodes.Slot slot, HostVariables host, Span place)
        implements Node {
    @Override
    public long run(Frame frame) {
        Object found =
                host.mayAskDirectly() && frame.extension() == null ? ask(frame.variables) : HostVariables.NOT_ASKED;
        long packed = variable.uses().areOnlyFields() ? attemptHolder(found, frame) : Intake.take(found, frame);
        packed = packed == Packed.UNSET ? attemptNull(found, frame) : packed;
        packed = packed == Packed.UNSET ? finish(found, frame) : packed;
        if (!variable.uses().mayRepeat()) {
            return packed;
        }
        return packed == Packed.BOXED ? slot.keepBoxed(packed, frame) : slot.keepPacked(packed, frame);
    }

    /** Asks the holders of variables that need no more than one question. Classes are quicker to test for than interfaces. */
    private @Nullable Object ask(@Nullable Object variables) {
        if (variables instanceof HashMap<?, ?> map) {
            return fromHashMap(map);
        }
        if (variables instanceof Object[] arguments) {
            return fromArguments(arguments);
        }
        if (variables instanceof AbstractMap<?, ?> map) {
            return fromCommonMap(map);
        }
        if (variables instanceof Inputs inputs) {
            return fromInputs(inputs);
        }
        if (variables instanceof HostVariables.Layers layers) {
            return fromLayers(layers);
        }
        return variables instanceof Map<?, ?> map ? fromMap(map) : HostVariables.NOT_ASKED;
    }

    // Each kind of map has a call of its own, which the JIT can inline however many kinds an application has.

    @Nullable
    Object fromHashMap(HashMap<?, ?> map) {
        try {
            return map.get(name);
        } catch (Exception e) {
            throw failed(e);
        }
    }

    @Nullable
    Object fromCommonMap(AbstractMap<?, ?> map) {
        try {
            return map.get(name);
        } catch (Exception e) {
            throw failed(e);
        }
    }

    @Nullable
    Object fromMap(Map<?, ?> map) {
        try {
            return map.get(name);
        } catch (Exception e) {
            throw failed(e);
        }
    }

    @Nullable
    Object fromInputs(Inputs inputs) {
        try {
            return inputs.find(variable);
        } catch (Exception e) {
            throw failed(e);
        }
    }

    @Nullable
    Object fromLayers(HostVariables.Layers layers) {
        Object found = fromInputs(layers.inputs());
        if (found != null) {
            return found;
        }
        return layers.map() instanceof HashMap<?, ?> map ? fromHashMap(map) : fromMap(layers.map());
    }

    @Nullable
    Object fromArguments(@Nullable Object[] arguments) {
        return position < 0 ? HostVariables.NOT_ASKED : arguments[position];
    }

    /** Takes an object as it is, for the paths that start at it. */
    long attemptHolder(@Nullable Object found, Frame frame) {
        return found == null || found == HostVariables.NOT_ASKED ? Packed.UNSET : frame.box(found);
    }

    /** Takes a null that is sure to be the variable's value, and not a sign that the host lacks the name. */
    long attemptNull(@Nullable Object found, Frame frame) {
        Object variables = frame.variables;
        boolean isNull = found == null
                && variables != null
                && (variables.getClass() == HashMap.class
                        ? ((HashMap<?, ?>) variables).containsKey(name)
                        : variables instanceof Object[]);
        return isNull ? Packed.NULL : Packed.UNSET;
    }

    long finish(@Nullable Object found, Frame frame) {
        try {
            return frame.packObject(
                    found == null || found == HostVariables.NOT_ASKED
                            ? host.search(variable, found == null, place, frame)
                            : found,
                    1);
        } catch (Exception e) {
            throw failed(e);
        }
    }

    private Failure failed(Exception cause) {
        return HostVariables.failed(name, cause).at(place);
    }
}
