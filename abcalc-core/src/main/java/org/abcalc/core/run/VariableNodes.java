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

    /** A variable that may be in its slot already, and otherwise is fetched. */
    public record Recall(Slot left, Fetch right) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return goesOn(a, frame) ? right.run(frame) : a;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            return a == Packed.UNSET;
        }
    }

    /** Gets a variable from the host, and keeps it if it may be read again. A map is asked for the name. */
    public record Fetch(Variable variable, String name, Slot slot, HostVariables host, Span place) implements Node {
        @Override
        public long run(Frame frame) {
            return take(find(frame), frame);
        }

        Object find(Frame frame) {
            try {
                // With a call of its own, the commonest map is inlined however many kinds an application has.
                Object found =
                        !host.isLibrary() && frame.variables instanceof HashMap<?, ?> map && frame.extension() == null
                                ? map.get(name)
                                : HostVariables.NOT_ASKED;
                return found == null || found == HostVariables.NOT_ASKED
                        ? host.search(variable, found == null, place, frame)
                        : found;
            } catch (Exception e) {
                throw HostVariables.failed(name, e).at(place);
            }
        }

        long take(Object found, Frame frame) {
            try {
                long packed = frame.packObject(found, 1);
                if (variable.mayBeReadAgain()) {
                    frame.keep(slot.index(frame), packed);
                }
                return packed;
            } catch (CalculatorException e) {
                throw Failure.from(e).at(place);
            }
        }
    }

    /** An assignment to a variable. */
    public record Assign(Slot slot, Node operand) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            frame.store(slot.index(frame), a);
            return a;
        }
    }

    /** {@code @}. */
    public record Previous() implements Node {
        @Override
        public long run(Frame frame) {
            Inputs inputs = HostVariables.inputs(frame);
            return frame.pack(inputs == null ? Null.VALUE : inputs.previous());
        }
    }
}
