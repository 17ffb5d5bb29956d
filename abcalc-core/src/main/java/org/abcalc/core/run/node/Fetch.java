package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.bind.UnknownVariables;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.DataPlace;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Reads a variable that may have no value yet, and then gets it from the host. The host is asked only once.
 *
 * @param variable the variable
 * @param unknown what explains that the host lacks it
 * @param place where its name stands
 * @param declared its place in the data, if an enforced schema has it
 */
public record Fetch(
        Variable variable,
        UnknownVariables unknown,
        Span place,
        @Nullable DataPlace declared) implements Node {
    @Override
    public long run(Frame frame) {
        if (!variable.needsSlot()) {
            return fromHost(frame);
        }
        int index = frame.memoryBase + variable.slot();
        long value = frame.load(index);
        if (value == Packed.UNSET) {
            value = fromHost(frame);
            frame.keep(index, value);
        }
        return value;
    }

    private long fromHost(Frame frame) {
        try {
            return frame.pack(view(find(frame), frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /** Returns the host's object for the variable, or fails. */
    public Object find(Frame frame) {
        Inputs inputs = unknown.isLibrary() ? MapInputs.NONE : frame.inputs;
        Object found = unknown.isLibrary() ? null : frame.find(variable);
        if (found == null && mayBeAbsent(frame.settings())) {
            return Null.VALUE;
        }
        if (found == null) {
            throw unknown.failure(variable, place, inputs::names);
        }
        return found;
    }

    /** Tells whether the variable is null if the host lacks it. */
    public boolean mayBeAbsent(Settings settings) {
        return declared != null || (settings.missingAsNull() && !unknown.isLibrary());
    }

    /** Converts the host's object for the variable. */
    public Value view(Object found, Frame frame) {
        return declared == null ? HostValues.view(found, frame) : declared.view(found, 1, frame);
    }
}
