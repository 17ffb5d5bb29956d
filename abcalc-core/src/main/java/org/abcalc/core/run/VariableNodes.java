package org.abcalc.core.run;

import java.util.AbstractMap;
import java.util.HashMap;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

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
    public record Fetch(Variable variable, String name, int position, Slot slot, HostVariables host, Span place)
            implements Node {
        @Override
        public long run(Frame frame) {
            Object found = ask(frame);
            found = found == HostVariables.NOT_ASKED ? askOthers(frame) : found;
            long packed = frame.packPlain(found);
            packed = packed == Packed.UNSET ? finish(found, frame) : packed;
            return variable.mayBeReadAgain() ? keep(packed, frame) : packed;
        }

        /** Asks the two commonest holders of variables. With a call of its own, a hash map is always inlined. */
        @Nullable
        Object ask(Frame frame) {
            if (frame.variables instanceof HashMap<?, ?> map && host.allowsShortcuts() && frame.extension() == null) {
                try {
                    return map.get(name);
                } catch (Exception e) {
                    throw failed(e);
                }
            }
            return position >= 0 && frame.variables instanceof Object[] arguments
                    ? arguments[position]
                    : HostVariables.NOT_ASKED;
        }

        /** Asks the other holders that need no more than one question. */
        @Nullable
        Object askOthers(Frame frame) {
            if (!host.allowsShortcuts() || frame.extension() != null) {
                return HostVariables.NOT_ASKED;
            }
            try {
                if (frame.variables instanceof AbstractMap<?, ?> map) {
                    return map.get(name);
                }
                return frame.variables instanceof Inputs inputs ? inputs.find(variable) : HostVariables.NOT_ASKED;
            } catch (Exception e) {
                throw failed(e);
            }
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

        long keep(long packed, Frame frame) {
            frame.keep(slot.index(frame), packed);
            return packed;
        }

        private Failure failed(Exception cause) {
            return HostVariables.failed(name, cause).at(place);
        }
    }

    /** An assignment to a variable. */
    public record Assign(Slot slot, Node operand) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? finish(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            if (a == Packed.BOXED) {
                return Packed.UNSET;
            }
            frame.slots[slot.index(frame)] = a;
            return a;
        }

        @Override
        public long finish(long a, Frame frame) {
            frame.store(slot.index(frame), a);
            return a;
        }
    }

    /** Empties local slots after its operand, so that what is out of scope stops counting toward the memory limit. */
    public record Forget(Node operand, int first, int count) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            for (int i = 0; i < count; i++) {
                frame.slots[frame.base + first + i] = Packed.UNSET;
            }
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
