package org.abcalc.core.run;

import org.abcalc.core.value.Null;

/** The nodes that read and write variables. */
public final class VariableNodes {
    private VariableNodes() {}

    /** Tells whether a node does nothing but read a variable or a local name. */
    public static boolean readsName(Node node) {
        return node instanceof Slot || node instanceof Fetch || node instanceof Recall;
    }

    /**
     * Where a variable lies, and the node that reads it if it is sure to have a value.
     *
     * @param slot its index in the running function's frame, or in the memory
     * @param origin what the index counts from
     */
    public record Slot(int slot, Origin origin) implements Node {
        int index(Frame frame) {
            if (origin == Origin.START) {
                return slot;
            }
            return (origin == Origin.MEMORY ? frame.memoryBase() : frame.base) + slot;
        }

        /** Stores a value that is not boxed, and returns it. */
        long keepPacked(long packed, Frame frame) {
            frame.slots[index(frame)] = packed;
            return packed;
        }

        /** Stores the last result without counting it toward the memory limit, and returns it. */
        long keepBoxed(long boxed, Frame frame) {
            frame.keepResult(index(frame));
            return keepPacked(boxed, frame);
        }

        @Override
        public long run(Frame frame) {
            return frame.load(index(frame));
        }
    }

    /** What the index of a slot counts from. */
    public enum Origin {
        /** The first slot of all, which is where the top level of a text has its frame. */
        START,
        /** The frame of the running function, or of a model's formula. */
        FRAME,
        /** The memory that the running function shares. */
        MEMORY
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
            return a == Packed.BOXED ? Packed.UNSET : slot.keepPacked(a, frame);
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
