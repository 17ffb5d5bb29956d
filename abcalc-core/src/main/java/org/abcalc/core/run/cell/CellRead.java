package org.abcalc.core.run.cell;

import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.error.Span;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Slot;

/**
 * Reads a cell of a model: the value of another formula, which runs now if it has not yet, or that of an input.
 *
 * @param cell the cell's index
 * @param levels the {@link StackLevels} between the start of the running function and this node
 * @param fetch what gets it from the host if it is an input
 */
public record CellRead(int cell, int levels, Fetch fetch) implements Node {
    @Override
    public long run(Frame frame) {
        return ((CellRunner) frame.inputs).read(this);
    }

    /** Gives the cell's value if it has one already, and otherwise {@link Packed#UNSET}. */
    public long known(Frame frame) {
        return ((CellRunner) frame.inputs).known(cell);
    }

    /** Gives the cell a value or a failure, as reading it would. */
    public void settle(Frame frame) {
        ((CellRunner) frame.inputs).settle(this);
    }

    /** Returns the name. */
    public Variable variable() {
        return fetch.variable();
    }

    /** Returns where the name stands. */
    public Span place() {
        return fetch.place();
    }

    /** A variable that a formula assigns. Until then it has the cell's value, and the cell never changes. */
    public record Shadowed(Slot slot, CellRead cell) implements Node {
        @Override
        public long run(Frame frame) {
            long packed = slot.run(frame);
            return packed == Packed.UNSET ? cell.run(frame) : packed;
        }
    }
}
