package org.abcalc.core.eval;

import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;

/** The nodes that read and write variables. */
final class VariableNodes {
    private VariableNodes() {}

    /** A name that can be assigned. */
    abstract static class Cell extends PlacedNode {
        Cell(Span place, int slot) {
            super(place, slot);
        }

        /** Returns the index of its slot in the frame. */
        abstract int index(Frame frame);
    }

    /** A parameter or a loop variable, which always has a value. */
    static final class Local extends Cell {
        private final int slot;

        Local(Span place, int slot) {
            super(place, slot);
            this.slot = slot;
        }

        @Override
        int index(Frame frame) {
            return frame.base + slot;
        }

        @Override
        long run(Frame frame) {
            return frame.load(frame.base + slot);
        }
    }

    /** A variable of the memory. Until it is assigned, it is the host's. */
    static final class Shared extends Cell {
        private final Variable variable;
        private final HostVariables host;

        /** At the top level the memory is the frame, so the parent can read the slot itself. */
        Shared(Span place, Variable variable, HostVariables host, boolean topLevel) {
            super(place, topLevel ? variable.slot() : COMPUTED);
            this.variable = variable;
            this.host = host;
        }

        @Override
        int index(Frame frame) {
            return frame.memoryBase() + variable.slot();
        }

        @Override
        long run(Frame frame) {
            int index = index(frame);
            long packed = frame.load(index);
            if (packed == Packed.UNSET) {
                packed = host.fetch(variable, place, frame);
                if (variable.mayBeReadAgain()) {
                    frame.slots[index] = packed;
                    if (packed == Packed.BOXED) {
                        frame.keep(index);
                    }
                }
            }
            return packed;
        }
    }

    /** An assignment to a slot of the running function's frame, or of the memory at the top level. */
    static final class AssignSlot extends Node {
        private final int slot;
        private final Node value;

        AssignSlot(int slot, Node value) {
            this.slot = slot;
            this.value = value;
        }

        @Override
        long run(Frame frame) {
            long packed = value.get(frame);
            frame.store(frame.base + slot, packed);
            return packed;
        }
    }

    /** Adds to a slot, as in {@code i += 1}: the step of most loops, in one node. */
    static final class AddToSlot extends Node {
        private final int slot;
        private final Node addend;
        private final OperatorNodes.Add add;

        AddToSlot(int slot, OperatorNodes.Add add) {
            this.slot = slot;
            this.addend = add.right;
            this.add = add;
        }

        @Override
        long run(Frame frame) {
            int index = frame.base + slot;
            long a = frame.slots[index];
            if (!Packed.isNumber(a)) {
                return stored(index, add.run(frame), frame);
            }
            long b = addend.get(frame);
            long sum = Packed.add(a, b);
            if (sum == Packed.BOXED) {
                return stored(index, add.general(a, b, frame), frame);
            }
            frame.slots[index] = sum;
            return sum;
        }

        private static long stored(int index, long packed, Frame frame) {
            frame.store(index, packed);
            return packed;
        }
    }

    /** An assignment to the memory from inside a function. */
    static final class AssignShared extends Node {
        private final Cell cell;
        private final Node value;

        AssignShared(Cell cell, Node value) {
            this.cell = cell;
            this.value = value;
        }

        @Override
        long run(Frame frame) {
            long packed = value.get(frame);
            frame.store(cell.index(frame), packed);
            return packed;
        }
    }

    /** {@code @}. */
    static final class Previous extends Node {
        @Override
        long run(Frame frame) {
            Inputs inputs = frame.inputs();
            return frame.pack(inputs == null ? Null.VALUE : inputs.previous());
        }
    }
}
