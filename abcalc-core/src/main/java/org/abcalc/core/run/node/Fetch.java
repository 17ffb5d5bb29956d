package org.abcalc.core.run.node;

import org.abcalc.CalculatorException;
import org.abcalc.core.bind.UnknownVariables;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;

/** Reads a variable that may have no value yet, and then gets it from the host. The host is asked only once. */
public record Fetch(Variable variable, UnknownVariables unknown, Span place) implements Node {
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
            return frame.pack(HostValues.view(find(frame), frame));
        } catch (CalculatorException e) {
            throw Failure.from(e).at(place);
        }
    }

    /** Returns the host's object for the variable, or fails. */
    public Object find(Frame frame) {
        Inputs inputs = unknown.isLibrary() ? MapInputs.NONE : frame.inputs;
        Object found = unknown.isLibrary() ? null : frame.find(variable);
        if (found == null) {
            throw unknown.failure(variable, place, inputs::names);
        }
        return found;
    }
}
