package org.abcalc.core.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.VariableSource;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.HostValues;
import org.abcalc.core.value.Names;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Fetches a variable from the host when a formula first reads it, or explains that there is none. */
public final class HostVariables {
    private static final int MOST_SUGGESTIONS = 1000;

    private final Environment environment;
    private final MemoryLayout layout;
    private final boolean isLibrary;

    HostVariables(Environment environment, MemoryLayout layout, boolean isLibrary) {
        this.environment = environment;
        this.layout = layout;
        this.isLibrary = isLibrary;
    }

    /** Returns the variable's packed value. */
    long fetch(Variable variable, Span place, Frame frame) {
        try {
            Object found = isLibrary ? null : direct(variable, frame);
            return pack(found == null ? search(variable, place, frame) : found, frame);
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        } catch (RuntimeException e) {
            throw failed(variable.name(), e).at(place);
        }
    }

    static Failure failed(String name, Exception cause) {
        return Failure.host("Looking up " + Names.quote(name) + " failed", cause);
    }

    private static @Nullable Object direct(Variable variable, Frame frame) {
        @Nullable Object[] arguments = frame.arguments;
        if (arguments != null) {
            return variable.position() < 0 ? null : arguments[variable.position()];
        }
        Map<String, ?> map = frame.map;
        return map == null || frame.inputs() != null || frame.extension() != null ? null : map.get(variable.name());
    }

    private static long pack(Object object, Frame frame) {
        if (object instanceof String string) {
            return frame.box(new Text(string));
        }
        long packed = HostPacking.pack(object);
        return packed == Packed.UNSET ? frame.pack(HostValues.view(object, frame)) : packed;
    }

    private Object search(Variable variable, Span place, Frame frame) {
        Object found;
        try {
            if (isLibrary) {
                found = null;
            } else if (frame.extension() == null) {
                found = find(variable, frame);
            } else {
                found = StackExtension.onHostThread(frame, () -> find(variable, frame));
            }
        } catch (CalculatorException e) {
            throw e;
        } catch (Exception e) {
            throw failed(variable.name(), e);
        }
        if (found == null) {
            throw unknown(variable, place, frame);
        }
        return found;
    }

    private static @Nullable Object find(Variable variable, Frame frame) {
        @Nullable Object[] arguments = frame.arguments;
        if (arguments != null && variable.position() >= 0) {
            return Null.VALUE;
        }
        Inputs inputs = frame.inputs();
        Object found = inputs == null ? null : inputs.find(variable);
        Map<String, ?> map = frame.map;
        return found != null || map == null ? found : inMap(map, variable.name(), frame);
    }

    private static @Nullable Object inMap(Map<String, ?> map, String name, Budget budget) {
        String spelling = map.containsKey(name) ? name : Names.find(name, map.keySet(), budget);
        // A map may compute values that it has no key for.
        Object value = map.get(spelling == null ? name : spelling);
        return value == null && spelling != null ? Null.VALUE : value;
    }

    /** Returns a map as a source that ignores letter case. */
    public static VariableSource asSource(Map<String, ?> map, Environment environment) {
        Budget budget = environment.newContext();
        return name -> inMap(map, name, budget);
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

    private Failure unknown(Variable variable, Span place, Frame frame) {
        String name = variable.name();
        frame.charge(Names.stepsForKey(name));
        List<String> candidates = new ArrayList<>();
        Inputs inputs = frame.inputs();
        if (!isLibrary && frame.map != null) {
            frame.map.keySet().stream().limit(MOST_SUGGESTIONS).forEach(candidates::add);
        }
        if (!isLibrary && inputs != null) {
            inputs.names().limit(MOST_SUGGESTIONS).forEach(candidates::add);
        }
        candidates.addAll(layout.boundNames());
        candidates.addAll(environment.constants().namesLike(name));
        frame.charge(200L + 4L * (candidates.size() + layout.size()));
        if (variable.isAssigned() || isLibrary) {
            String reason = variable.isAssigned()
                    ? " It is read before it is assigned."
                    : Names.hint(Names.nearest(name, candidates, frame));
            return Failure.name("Unknown name " + Names.quote(name) + "." + reason
                    + (isLibrary
                            ? " A library does not see its caller's variables; pass the value as an argument."
                            : ""));
        }
        return Misuse.unknownName(name, place, candidates, environment.function(variable.key()) != null, frame);
    }
}
