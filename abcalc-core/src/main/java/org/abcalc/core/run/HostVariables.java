package org.abcalc.core.run;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.VariableSource;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostMaps;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Names;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Gets a variable from the host when a formula first reads it.
 *
 * @param isLibrary whether the formula is a library's, which sees nothing of the host's
 * @param unknown what explains a name that the host does not have
 */
public record HostVariables(boolean isLibrary, UnknownNames unknown) {
    private static final int MOST_SUGGESTIONS = 1000;

    /** Explains that there is no such variable. */
    public interface UnknownNames {
        /** Returns the failure, given the names that the host does have. It may add to the list. */
        Failure failure(Variable variable, Span place, List<String> hostNames, Budget budget);
    }

    /** Returns the variable's Java object. */
    Object find(Variable variable, String name, Span place, Frame frame) {
        Object found = isLibrary ? null : lookUp(variable, name, frame);
        if (found == null) {
            throw unknown.failure(variable, place, isLibrary ? new ArrayList<>() : names(frame), frame);
        }
        return found;
    }

    private static @Nullable Object lookUp(Variable variable, String name, Frame frame) {
        @Nullable Object[] arguments = frame.arguments;
        if (arguments != null) {
            return variable.position() < 0 ? null : orNull(arguments[variable.position()]);
        }
        if (frame.isOnHelperThread()) {
            return frame.onCallerThread(() -> lookUp(variable, name, frame));
        }
        try {
            Object found = frame.inputs == null ? null : frame.inputs.find(variable);
            return found != null || frame.map == null ? found : HostMaps.variable(frame.map, name, frame);
        } catch (CalculatorException e) {
            throw e;
        } catch (Exception e) {
            throw failed(name, e);
        }
    }

    private static Object orNull(@Nullable Object argument) {
        return argument == null ? Null.VALUE : argument;
    }

    private static List<String> names(Frame frame) {
        if (frame.isOnHelperThread()) {
            return frame.onCallerThread(() -> names(frame));
        }
        List<String> names = new ArrayList<>();
        try {
            if (frame.map != null) {
                frame.map.keySet().stream().limit(MOST_SUGGESTIONS).forEach(names::add);
            }
        } catch (RuntimeException e) {
            throw Failure.host("Reading the host's variables failed", e);
        }
        if (frame.inputs != null) {
            frame.inputs.names().limit(MOST_SUGGESTIONS).forEach(names::add);
        }
        return names;
    }

    private static Failure failed(String name, Exception cause) {
        return Failure.host("Looking up " + Names.quote(name) + " failed", cause);
    }

    /** Asks a source for a name outside an evaluation. */
    public static @Nullable Object lookUp(VariableSource source, String name) {
        try {
            return source.lookup(name);
        } catch (CalculatorException e) {
            throw Failure.forHost(e);
        } catch (RuntimeException e) {
            throw failed(name, e).leaving();
        }
    }
}
