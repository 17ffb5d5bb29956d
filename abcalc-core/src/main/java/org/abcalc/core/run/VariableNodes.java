package org.abcalc.core.run;

import java.util.HashMap;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;

/** The nodes that read and write variables. */
public final class VariableNodes {
    private VariableNodes() {}

    /**
     * Where a variable lies, and the node that reads it if it is sure to have a value.
     *
     * @param slot its index in the running function's frame, or in the memory
     * @param inMemory whether a function reaches it in the memory; at the top level, the frame is the memory
     */
    public record Slot(int slot, boolean inMemory) implements Node {
        int index(Frame frame) {
            return (inMemory ? frame.memoryBase() : frame.base) + slot;
        }

        @Override
        public long run(Frame frame) {
            return frame.load(index(frame));
        }
    }

    /** A variable that is the host's until it is assigned. The name is the one that a map is asked for. */
    public record Fetch(Variable variable, String name, Slot slot, HostVariables host, Span place) implements Node {
        @Override
        public long run(Frame frame) {
            boolean isKept = variable.mayBeReadAgain();
            long packed = isKept ? slot.run(frame) : Packed.UNSET;
            if (packed == Packed.UNSET) {
                try {
                    Object found = null;
if (!host.isLibrary()) {
// With a call of its own, the commonest map is inlined however many kinds an application has.
found = frame.variables instanceof HashMap<?, ?> map && frame.extension() == null ? map.get(name) : HostVariables.lookUp(variable, frame); }
packed = frame.packObject(found == null ? host.search(variable, place, frame) : found, 1); } catch (Exception e) { throw HostVariables.failed(name, e).at(place); }
                if (isKept) {
                    frame.keep(slot.index(frame), packed);
                }
            }
            return packed;
        }
    }

    /** An assignment to a variable. */
    public record Assign(Slot slot, Node value) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = value.run(frame);
            frame.store(slot.index(frame), packed);
            return packed;
        }
    }

    /** {@code @}. */
    public record Previous() implements Node {
        @Override
        public long run(Frame frame) {
            Inputs inputs = HostVariables.inputs(frame); return frame.pack(inputs == null ? Null.VALUE : inputs.previous());
        }
    }
}
